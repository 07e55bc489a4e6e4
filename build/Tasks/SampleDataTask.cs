using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Pipeline.Runs;
using RseReports.Sample;

namespace RseReports.Build.Tasks;

[TaskName("SampleData")]
[TaskDescription("Writes the synthetic market into --data")]
public sealed class SampleDataTask : RseTask
{
    internal override string Example => "--data=artifacts/sample --areas=23";

    internal override IReadOnlyList<Option> Options =>
    [
        Option.Data.Meaning("Where the files go"), Option.Areas, Option.Months, Option.Seed,
    ];

    internal override string WhenStopped(int reportsWritten) =>
        "Run again before you use --data: it may not hold the whole market.";

    internal override int Run(CommandLine line, ConsoleLog log)
    {
        var defaults = new SampleOptions();
        var folder = line.RequiredPath(Option.Data);
        SampleFolder.Write(
            folder,
            new SampleOptions(
                line.WholeNumber(Option.Areas) ?? defaults.Areas,
                line.WholeNumber(Option.Months) ?? defaults.Months,
                line.WholeNumber(Option.Seed) ?? defaults.Seed),
            log);
        log.Info(folder);
        return Invocation.Succeeded;
    }
}
