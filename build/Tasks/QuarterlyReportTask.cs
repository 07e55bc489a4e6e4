using Cake.Frosting;
using RseReports.Pipeline.Outputs;

namespace RseReports.Build.Tasks;

[TaskName("QuarterlyReport")]
[TaskDescription("The quarterly report")]
public sealed class QuarterlyReportTask : ReportTask
{
    internal override string Example => "--period=2025-Q1";

    internal override ReportKind Kind => ReportKind.Quarterly;
}
