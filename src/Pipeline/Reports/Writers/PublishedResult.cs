using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;

namespace RseReports.Pipeline.Reports.Writers;

/// <param name="read">Called when the rows are first wanted, on the thread that wants them.</param>
internal sealed class PublishedResult(SqlMetric metric, Func<ResultTable> read)
{
    public SqlMetric Metric => metric;

    public ResultTable Table => field ??= read();

    /// <summary>All the metrics that it is computed from.</summary>
    public IReadOnlyList<Metric> RestsOn { get; init; } = [];

    public string CsvPath => $"results/{Metric.ResultName}.csv";
}
