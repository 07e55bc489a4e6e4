using RseReports.Metrics.Steps.Uncertainty.History;

namespace RseReports.Metrics.Steps.Uncertainty.Calibrated;

/// <summary>
/// For one of load, solar and wind, the error to expect in each interval (RTD less the tested forecast) and the mean
/// absolute deviation from it, judged from <see cref="SimilarIntervals"/>. NaN where there are none.
/// </summary>
internal sealed class ErrorPattern
{
    // The mean follows ramps, so it stays close to its time of day. A deviation needs more data and changes slowly.
    private const int MeanNeighbours = 1;
    private const int DeviationNeighbours = 4;

    /// <param name="pool">Owns the arrays <see cref="Mean"/> and <see cref="Deviation"/>.</param>
    /// <param name="firstDay">
    /// The first day wanted. Its mosaic sample reaches further back than this class does.
    /// </param>
    public ErrorPattern(AreaForecasts forecasts, SeriesPool pool, int firstDay, Func<Forecast, double> component)
    {
        var timeline = forecasts.Timeline;
        using var working = new SeriesPool(timeline);
        var levels = working.Rent();
        (Mean, Deviation) = (pool.Rent(), pool.Rent());
        var means = new SimilarIntervals(timeline, working, levels, MeanNeighbours);
        var deviations = new SimilarIntervals(timeline, working, levels, DeviationNeighbours);
        for (var day = firstDay - (2 * SimilarIntervals.Reach); day < timeline.Days; day++)
        {
            var (tested, first, end) = (forecasts.TestedOn(day), timeline.FirstOf(day), timeline.FirstOf(day + 1));
            for (var interval = first; interval < end; interval++)
            {
                (levels[interval], Mean[interval]) = (component(tested[interval]), double.NaN);
            }

            if (day >= firstDay - SimilarIntervals.Reach)
            {
                means.Estimate(day, Mean);
            }

            if (day >= firstDay)
            {
                deviations.Estimate(day, Deviation);
            }

            for (var interval = first; interval < end; interval++)
            {
                double sum = 0, absolute = 0, count = 0;
                foreach (var rtd in forecasts.Rtd(interval))
                {
                    if (rtd.IsKnown)
                    {
                        var error = component(rtd) - levels[interval];
                        (sum, absolute, count) = (sum + error, absolute + Math.Abs(error - Mean[interval]), count + 1);
                    }
                }

                means.Record(day, interval, sum / count);
                deviations.Record(day, interval, absolute / count);
            }
        }
    }

    public double[] Mean { get; }

    public double[] Deviation { get; }
}
