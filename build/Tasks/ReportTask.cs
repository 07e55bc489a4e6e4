using RseReports.Build.Options;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Runs;

namespace RseReports.Build.Tasks;

public abstract class ReportTask : RseTask
{
    internal abstract ReportKind Kind { get; }

    internal override IReadOnlyList<Option> Options =>
    [
        Option.Data, Option.Out, Option.Warehouse, .. Option.OfMetrics, .. Option.OfPages,
        Option.Old.Meaning("An earlier edition to correct, or an earlier period's report: its folder or zip"),
        Option.Reason, Option.Fetch, .. Option.OfDownloads,
    ];

    internal sealed override string WhenStopped(int reportsWritten) => reportsWritten switch
    {
        0 => "No output was written, and any earlier report is as it was.",
        1 => "One report was written in full, and no other was touched.",
        _ => $"{reportsWritten} reports were written in full, and no other was touched.",
    } + " The next run reuses the steps that were finished.";

    internal sealed override int Run(CommandLine line, ConsoleLog log)
    {
        var options = Fetching.First(line, Kind, log);
        log.HoldWarnings();
        var path = Make(options, log);
        log.ReleaseWarnings();
        log.Info(path);
        return Invocation.Succeeded;
    }

    /// <summary>Returns the path that ends the run's output.</summary>
    internal virtual string Make(RunOptions options, ConsoleLog log) => ReportRun.Run(Kind, options, log).MainFile;
}
