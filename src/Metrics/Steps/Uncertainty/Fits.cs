using RseReports.Metrics.Base;
using RseReports.Metrics.Steps.Uncertainty.History;

namespace RseReports.Metrics.Steps.Uncertainty;

/// <summary>
/// Every area's forecasts and regressions. The sample of percentiles has no part in them, and a report goes on to try
/// its other reading, so keeping them spares most of that work.
/// </summary>
internal sealed class Fits(ForecastBasis basis, MetricSettings settings)
{
    private readonly object[] madeFrom =
    [
        basis, settings.Period, $"{settings.RulesDate:O}",
        .. settings.Method.Values.Where(setting => setting.Key != "percentile_sample")
            .Select(setting => $"{setting.Key}={setting.Value}").Order(StringComparer.Ordinal),
    ];

    public OrderedDictionary<AreaForecasts, AreaRequirements> Areas { get; } = [];

    public bool Serves(Fits wanted) => madeFrom.SequenceEqual(wanted.madeFrom);
}
