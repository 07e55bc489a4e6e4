using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Pipeline.Runs;

namespace RseReports.Build.Tasks;

[TaskName("AreaReport")]
[TaskDescription("One area's own report: why it failed, what would have avoided it, and what opting in costs")]
public sealed class AreaReportTask : RseTask
{
    internal override int Run(CommandLine line, ConsoleLog log)
    {
        var options = Fetching.First(line, ReportKind.Area, log);
        log.Info(AreaReports.AreAskedFor(options)
            ? AreaReports.Run(options, log).Folder
            : ReportRun.Run(ReportKind.Area, options, log).MainFile);
        return Invocation.Succeeded;
    }
}
