using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Pipeline.Oasis;
using RseReports.Pipeline.Runs;

namespace RseReports.Build.Tasks;

[TaskName("Fetch")]
[TaskDescription("Downloads --period from OASIS into the data folder")]
public sealed class FetchTask : RseTask
{
    internal override string Example => "--period=2026-09";

    internal override IReadOnlyList<Option> Options =>
    [
        Option.Period.Meaning("2026-Q3, 2026-09 or 2026-09-08..2026-09-10"),
        Option.Data.Meaning("Where the downloads go"), .. Option.OfDownloads, Option.Probe,
        Option.Out.Meaning("The folder for the findings of --probe (default: artifacts)"), Option.Rules, Option.Method,
    ];

    internal override string WhenStopped(int reportsWritten) =>
        "Whole downloads are kept, and the same command asks only for the rest.";

    internal override int Run(CommandLine line, ConsoleLog log)
    {
        if (line.Switch(Option.Probe))
        {
            var options = line.RunOptions();
            var folder = options.OutFolder ?? options.ArtifactsFolder;
            DataSource.RefuseWritingInside(options, folder, "--out");
            var request = Fetching.Request(
                line, line.IsGiven(Option.Period) ? line.FixedPeriod() : OasisProbe.UsualDay(Fetching.Today));
            OasisProbe.Run(request, Path.Combine(folder, OasisProbe.FileName), log);
        }
        else
        {
            OasisFetcher.Run(Fetching.Request(line, line.FixedPeriod()), log).Whole();
        }

        return Invocation.Succeeded;
    }
}
