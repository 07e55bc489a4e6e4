using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Pipeline.Outputs;

namespace RseReports.Build.Tasks;

[TaskName("Metrics")]
[TaskDescription("Writes every result file that the data supports, and renders nothing")]
public sealed class MetricsTask : ReportTask
{
    internal override string Example => "--period=2025-Q1 --out=results";

    internal override IReadOnlyList<Option> Options =>
    [
        Option.Data, Option.Out, Option.Warehouse, .. Option.OfMetrics, Option.Date, Option.Fetch,
        .. Option.OfDownloads,
    ];

    internal override ReportKind Kind => ReportKind.Metrics;
}
