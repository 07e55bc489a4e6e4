using RseReports.Metrics.Steps.Uncertainty.Calibrated;
using RseReports.Metrics.Steps.Uncertainty.History;

namespace RseReports.Metrics.Steps.Uncertainty;

/// <summary>
/// The method <c>calibrated</c>, which is this project's and not the market's. It predicts each error's range,
/// then stretches that as far as recent days show that 95% coverage takes, for each interval of the hour apart
/// (conformal calibration). Every step looks back a fixed number of days, so the first day computed has no influence.
/// </summary>
internal sealed class Calibration
{
    /// <summary>About how many mean absolute deviations either side hold 95% of heavy-tailed errors.</summary>
    private const double Deviations = 3;

    /// <summary>One kilowatt, so that a run of perfect forecasts does not divide by zero.</summary>
    private const double LeastSpread = 1000;

    private readonly AreaRequirements market;
    private readonly UncertaintyPlan plan;
    private readonly ErrorPattern load;
    private readonly ErrorPattern solar;
    private readonly ErrorPattern wind;
    private readonly Band[] bands;

    public Calibration(AreaRequirements market, UncertaintyPlan plan)
    {
        (this.market, this.plan) = (market, plan);
        var (forecasts, firstDay) = (market.Forecasts, plan.Days[0].Day);
        using var pool = new SeriesPool(plan.Timeline);
        load = new ErrorPattern(forecasts, pool, firstDay, forecast => forecast.Load);
        solar = new ErrorPattern(forecasts, pool, firstDay, forecast => forecast.Solar);
        wind = new ErrorPattern(forecasts, pool, firstDay, forecast => forecast.Wind);
        bands = new Band[plan.Timeline.Count];

        // Errors of advisory forecasts say nothing about the test's longer horizons, so each source has its own scores.
        foreach (var source in plan.Days.Select(day => day.Day).GroupBy(forecasts.TestedOn))
        {
            for (var intervalOfHour = 0; intervalOfHour < Timeline.IntervalsPerHour; intervalOfHour++)
            {
                Calibrate(source.Key, source, intervalOfHour);
            }
        }
    }

    /// <summary>The requirement of an interval of the period.</summary>
    public Band this[int interval] => bands[interval];

    private void Calibrate(Forecast[] tested, IEnumerable<int> days, int intervalOfHour)
    {
        var scores = new ConformalScores();
        var today = new double[ConformalScores.MostInADay];
        foreach (var day in days)
        {
            var (low, high) = scores.BoundsOn(day);
            var (count, first, end) = (0, plan.Timeline.FirstOf(day), plan.Timeline.FirstOf(day + 1));
            for (var interval = first + intervalOfHour; interval < end; interval += Timeline.IntervalsPerHour)
            {
                var (centre, spread) = Predict(day, interval);
                bands[interval] = new Band(centre + (high * spread), -(centre + (low * spread))).AtLeast(plan.Floor);
                foreach (var rtd in market.Forecasts.Rtd(interval))
                {
                    var score = (rtd.NetLoad - tested[interval].NetLoad - centre) / spread;
                    if (!double.IsNaN(score))
                    {
                        today[count++] = score;
                    }
                }
            }

            scores.Add(day, today.AsSpan(0, count));
        }
    }

    /// <summary>
    /// Halfway between the mosaic band and what similar intervals suggest; mosaic alone if there are none.
    /// </summary>
    private (double Centre, double Spread) Predict(int day, int interval)
    {
        var mosaic = market.Mosaic(day, interval);
        var (centre, spread) = ((mosaic.Up - mosaic.Down) / 2, (mosaic.Up + mosaic.Down) / 2);
        var (a, b, c) = (load.Deviation[interval], solar.Deviation[interval], wind.Deviation[interval]);
        var usualSpread = Deviations * Math.Sqrt((a * a) + (b * b) + (c * c));
        var usualCentre = load.Mean[interval] - solar.Mean[interval] - wind.Mean[interval];
        if (!double.IsNaN(usualCentre + usualSpread))
        {
            (centre, spread) = ((centre + usualCentre) / 2, (spread + usualSpread) / 2);
        }

        return (centre, Math.Max(LeastSpread, spread));
    }
}
