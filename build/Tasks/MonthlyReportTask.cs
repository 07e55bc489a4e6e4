using Cake.Frosting;
using RseReports.Pipeline.Outputs;

namespace RseReports.Build.Tasks;

[TaskName("MonthlyReport")]
[TaskDescription("The monthly report")]
public sealed class MonthlyReportTask : ReportTask
{
    internal override string Example => "--period=2025-03";

    internal override ReportKind Kind => ReportKind.Monthly;
}
