using RseReports.Metrics.Base;
using RseReports.Metrics.Steps.Uncertainty.History;

namespace RseReports.Metrics.Steps.Uncertainty;

/// <summary>
/// Every area's forecasts and regressions. A report computes the requirements a second time under the other reading of
/// percentile_sample, which does not change the regressions.
/// </summary>
internal sealed class FitCache(ForecastBasis basis, MetricSettings settings)
{
    private readonly object[] madeFrom =
    [
        basis, settings.Period, $"{settings.RulesDate:O}",
        .. settings.Method.Values.Where(setting => setting.Key != "percentile_sample")
            .Select(setting => $"{setting.Key}={setting.Value}").Order(StringComparer.Ordinal),
    ];

    public OrderedDictionary<AreaForecasts, AreaRequirements> Areas { get; } = [];

    public bool HasSameInputsAs(FitCache other) => madeFrom.SequenceEqual(other.madeFrom);
}
