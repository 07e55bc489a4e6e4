using RseReports.Build.Options;
using RseReports.Pipeline.Runs;

namespace RseReports.Build.Tasks;

public abstract class ReportTask : RseTask
{
    internal abstract ReportKind Kind { get; }

    internal sealed override int Run(CommandLine line, ConsoleLog log)
    {
        log.Info(ReportRun.Run(Kind, Fetching.First(line, Kind, log), log).MainFile);
        return Invocation.Succeeded;
    }
}
