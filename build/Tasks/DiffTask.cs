using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Pipeline.Audit.Diffs;

namespace RseReports.Build.Tasks;

[TaskName("Diff")]
[TaskDescription("Compares the output folders --old and --new")]
public sealed class DiffTask : RseTask
{
    internal override string Example => "--old=first --new=second";

    internal override IReadOnlyList<Option> Options => [Option.Old, Option.New, Option.Tolerance, Option.Out];

    internal override string WhenStopped(int reportsWritten) => "Both reports are as they were.";

    internal override int Run(CommandLine line, ConsoleLog log)
    {
        var comparison = FolderComparison.Of(
            line.RequiredPath(Option.Old), line.RequiredPath(Option.New), line.Amount(Option.Tolerance));
        var folder = line.FullPath(Option.Out) ?? Path.Combine(line.ArtifactsFolder(), "diff");
        DiffReport.Write(comparison, folder);
        log.Info(string.Join('\n', [.. DiffReport.Summary(comparison), Path.Combine(folder, DiffReport.MarkdownFile)]));
        return comparison.IsEqual ? Invocation.Succeeded : Invocation.Different;
    }
}
