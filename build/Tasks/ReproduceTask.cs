using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Pipeline.Audit.Diffs;
using RseReports.Pipeline.Audit.Reproduce;
using RseReports.Pipeline.Runs;

namespace RseReports.Build.Tasks;

[TaskName("Reproduce")]
[TaskDescription("Rebuilds the output folder --report from its manifest and compares bytes, or with --numbers values")]
public sealed class ReproduceTask : RseTask
{
    internal override string Example => "--report=report --data=my-data";

    internal override IReadOnlyList<Option> Options =>
    [
        Option.Report, Option.Data.Meaning("The report's raw files, as a folder or a zip"), Option.Numbers,
        Option.Out.Meaning("The folder for differences.csv (default: artifacts/reproduce)"),
    ];

    internal override string WhenStopped(int reportsWritten) => "The report is as it was, and has not been checked.";

    internal override int Run(CommandLine line, ConsoleLog log)
    {
        var options = line.RunOptions();
        var verdict = Reproduction.Check(line.RequiredPath(Option.Report), options, line.Switch(Option.Numbers), log);
        log.Info(verdict.ToString());
        if (verdict.Differences.Count > 0)
        {
            var file = Path.Combine(
                options.OutFolder ?? Path.Combine(options.ArtifactsFolder, "reproduce"), "differences.csv");
            DataSource.RefuseWritingInside(options, file, "--out");
            ChangesCsv.Write(verdict.Differences, file);
            log.Info($"Every difference, with the report's value as old, is in\n{file}");
        }

        return verdict.IsReproduced ? Invocation.Succeeded : Invocation.Different;
    }
}
