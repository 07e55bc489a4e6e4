using RseReports.Metrics.Base;
using RseReports.Metrics.Steps.Uncertainty;
using RseReports.Pipeline.Engine;

namespace RseReports.Pipeline.Oasis;

/// <summary>What a report looks back on.</summary>
[Flags]
internal enum History
{
    None = 0,

    /// <summary>Test results, for the 15-month trends and the comparison with a year before.</summary>
    Trends = 1,

    /// <summary>Forecasts, for the samples behind the uncertainty requirements.</summary>
    Samples = 2,

    All = Trends | Samples,
}

internal static class HistoryDays
{
    /// <summary>The days before the period that one kind of history needs, in order.</summary>
    public static IEnumerable<DateOnly> Of(History kind, MetricSettings settings) =>
        (kind == History.Trends ? Trends(settings.Period) : Samples(new UncertaintyPlan(settings)))
        .Where(day => day < settings.Period.FirstDay).Distinct().Order();

    private static IEnumerable<DateOnly> Trends(Period period)
    {
        var trendStart = SettingTables.TrendStart(period);
        var yearBefore = period.FirstDay.AddYears(-1);
        return new Period(trendStart < yearBefore ? trendStart : yearBefore, period.LastDay).Days;
    }

    private static IEnumerable<DateOnly> Samples(UncertaintyPlan plan)
    {
        var start = plan.Period.FirstDay.AddDays(-plan.Timeline.Day(plan.Period.FirstDay));
        return plan.Days
            .SelectMany(day => (int[])[day.Day, .. day.Histogram.Days, .. day.Mosaic.Days, .. day.Seasonal.Days])
            .Select(start.AddDays);
    }
}
