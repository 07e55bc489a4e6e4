using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Pipeline.Audit;
using RseReports.Pipeline.Audit.Sources;
using RseReports.Pipeline.Outputs;

namespace RseReports.Build.Tasks;

[TaskName("FindSource")]
[TaskDescription("Names the commit that made the output folder --report (in a git clone)")]
public sealed class FindSourceTask : RseTask
{
    internal override string Example => "--report=report";

    internal override IReadOnlyList<Option> Options => [Option.Report];

    internal override int Run(CommandLine line, ConsoleLog log)
    {
        using var report = ReportFolder.Open(line.RequiredPath(Option.Report));
        var program = ProgramCheck.Name(report.Manifest.Program);
        var commits = SourceSearch.Find(report.Manifest, line.WorkingFolder);
        if (commits.Count == 0)
        {
            log.Info($"""
                No commit of this clone holds the source of {program} and the report's built-in templates.
                Fetch every branch and tag, and in a shallow clone the history too (git fetch --unshallow).
                If there is still none, the report was made from changes that were not published.
                """);
            return Invocation.Different;
        }

        log.Info($"""
            The report was made by {program}. Each of these commits holds that source:
            {string.Join('\n', commits.Select(commit => $"  {commit.Id[..12]} {commit.Title}"))}
            To use the latest of them:
            git checkout {commits[0].Id}
            """);
        return Invocation.Succeeded;
    }
}
