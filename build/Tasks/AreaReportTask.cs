using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Runs;

namespace RseReports.Build.Tasks;

[TaskName("AreaReport")]
[TaskDescription("One area's own report: why it failed, what would have avoided it, and what opting in costs")]
public sealed class AreaReportTask : ReportTask
{
    private static readonly Option Area =
        Option.Area.Meaning("A code, a name or all (default: the only area, or the ISO)");

    internal override ReportKind Kind => ReportKind.Area;

    internal override string Example => "--area=IPCO --period=2025-03";

    internal override IReadOnlyList<Option> Options =>
    [
        .. base.Options.Select(option => option == Option.Area ? Area : option),
    ];

    internal override string Make(RunOptions options, ConsoleLog log) =>
        AreaReports.AreAskedFor(options) ? AreaReports.Run(options, log).Folder : base.Make(options, log);
}
