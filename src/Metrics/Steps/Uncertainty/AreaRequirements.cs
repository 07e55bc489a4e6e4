using RseReports.Metrics.Steps.Uncertainty.History;
using RseReports.Metrics.Steps.Uncertainty.Regression;

namespace RseReports.Metrics.Steps.Uncertainty;

/// <summary>What the methods give for one interval, before the thresholds and the floor.</summary>
internal readonly record struct IntervalBands(Band Histogram, Band Regression, Band HistogramThreshold);

/// <summary>The market's two methods for one area, on every day of a plan.</summary>
internal sealed class AreaRequirements
{
    private const double RequirementTail = 0.025;
    private const double ThresholdTail = 0.01;

    private readonly UncertaintyPlan plan;
    private readonly IntervalBands[] bands;
    private readonly int firstInterval;
    private readonly Band[] seasonal;

    /// <param name="fitted">The same under the other sample of percentiles, whose regression need not be redone.</param>
    public AreaRequirements(
        AreaForecasts forecasts, UncertaintyPlan plan, ParallelOptions threads, AreaRequirements? fitted = null)
    {
        (Forecasts, this.plan) = (forecasts, plan);
        firstInterval = plan.Timeline.FirstOf(plan.Days[0].Day);
        bands = new IntervalBands[plan.Timeline.Count - firstInterval];
        Array.Fill(bands, new IntervalBands(Band.Unknown, Band.Unknown, Band.Unknown));
        var tested = plan.Days.Select(day => forecasts.TestedOn(day.Day)).ToArray();
        var hours = new (Band[] Seasonal, SolverEffort Effort)[Timeline.ClockHours];
        Parallel.For(0, hours.Length, threads, hour => hours[hour] = ComputeHour(hour, tested, fitted));

        Effort = hours.Aggregate(default(SolverEffort), (sum, hour) => sum + hour.Effort);
        seasonal = [.. plan.Days.Select((_, index) => hours.Aggregate(Band.Unknown, (widest, hour) => new Band(
            double.MaxNumber(widest.Up, hour.Seasonal[index].Up),
            double.MaxNumber(widest.Down, hour.Seasonal[index].Down))))];
    }

    public AreaForecasts Forecasts { get; }

    public SolverEffort Effort { get; }

    public IntervalBands this[int interval] => bands[interval - firstInterval];

    /// <summary>
    /// The most extreme threshold of any hour before the quarter; unknown if that season has no data.
    /// </summary>
    public Band SeasonalThreshold(int day) => seasonal[day - plan.Days[0].Day];

    /// <summary>The regression, capped by the thresholds that are known and then floored.</summary>
    public Band Mosaic(int day, int interval)
    {
        var ((_, regression, daily), season) = (this[interval], SeasonalThreshold(day));
        return new Band(
            Math.Min(regression.Up, double.MinNumber(daily.Up, season.Up)),
            Math.Min(regression.Down, double.MinNumber(daily.Down, season.Down))).AtLeast(plan.Floor);
    }

    private (Band[] Seasonal, SolverEffort Effort) ComputeHour(
        int clockHour, Forecast[][] tested, AreaRequirements? fitted)
    {
        var errors = new HourErrors(Forecasts, clockHour);
        var regression = new MosaicRegression(errors);
        SlidingHistogram recent = new(errors, plan.Pooled), season = new(errors, plan.Pooled);
        var byDayType = new SlidingHistogram?[2];
        var seasonalOfHour = new Band[plan.Days.Count];
        foreach (var (index, day) in plan.Days.Index())
        {
            seasonalOfHour[index] = season.Tails(day.Seasonal, ThresholdTail);
            var window = day.Histogram == day.Mosaic
                ? recent
                : byDayType[day.IsWeekend ? 1 : 0] ??= new(errors, plan.Pooled);
            var histogram = window.Tails(day.Histogram, RequirementTail);
            var threshold = recent.Tails(day.Mosaic, ThresholdTail);
            var (up, down) = threshold.IsKnown && fitted is null ? regression.Fit(day.Mosaic) : default;
            var (first, count) = plan.Timeline.Hour(day.Day, clockHour);
            for (var interval = first; interval < first + count; interval++)
            {
                if (tested[index][interval] is { IsKnown: true } forecast)
                {
                    var band = fitted?[interval].Regression
                        ?? (threshold.IsKnown ? new Band(up.At(forecast), -down.At(forecast)) : Band.Unknown);
                    bands[interval - firstInterval] = new IntervalBands(histogram, band, threshold);
                }
            }
        }

        return (seasonalOfHour, regression.Effort);
    }
}
