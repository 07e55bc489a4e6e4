using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Results;

namespace RseReports.Pipeline.Reports.Writers;

internal sealed record PublishedResult(SqlMetric Metric, ResultTable Table)
{
    public string CsvPath => $"results/{Metric.ResultName}.csv";
}
