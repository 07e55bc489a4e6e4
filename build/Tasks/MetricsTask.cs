using Cake.Frosting;
using RseReports.Pipeline.Runs;

namespace RseReports.Build.Tasks;

[TaskName("Metrics")]
[TaskDescription("Writes every result file that the data supports, and renders nothing")]
public sealed class MetricsTask : ReportTask
{
    internal override ReportKind Kind => ReportKind.Metrics;
}
