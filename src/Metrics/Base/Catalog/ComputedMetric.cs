namespace RseReports.Metrics.Base.Catalog;

/// <summary>
/// A metric that SQL cannot express. Every subclass is found by the catalogue. It must mention each table it reads,
/// and the setting tables (<c>report_period</c>, <c>method_settings</c>, <c>market_rules</c>) for what it reads from
/// <see cref="MetricSettings"/>, or it will not rerun when they change. It also mentions each such setting by name, so
/// that it is tried under an <see cref="OtherReading"/>.
/// </summary>
internal abstract class ComputedMetric : Metric
{
    /// <summary>Creates every table of <see cref="Metric.Outputs"/>, also when there is no data.</summary>
    public abstract void Compute(IMetricStore store, MetricSettings settings);
}
