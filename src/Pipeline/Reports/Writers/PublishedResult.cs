using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Results;

namespace RseReports.Pipeline.Reports.Writers;

internal sealed record PublishedResult(SqlMetric Metric, ResultTable Table)
{
    /// <summary>All the metrics that it is computed from.</summary>
    public IReadOnlyList<Metric> RestsOn { get; init; } = [];

    public string CsvPath => $"results/{Metric.ResultName}.csv";
}
