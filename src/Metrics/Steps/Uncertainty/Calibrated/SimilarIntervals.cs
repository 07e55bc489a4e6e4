using System.Numerics;
using System.Runtime.CompilerServices;
using RseReports.Metrics.Steps.Uncertainty.History;
using RseReports.Metrics.Steps.Uncertainty.Regression;

namespace RseReports.Metrics.Steps.Uncertainty.Calibrated;

/// <summary>
/// Estimates a quantity as its weighted average in similar intervals of earlier days: recent ones, at about the same
/// time of day, with about the same forecast. A day is estimated before it is recorded, so it never sees itself.
/// </summary>
/// <param name="levels">The forecast of every interval, NaN where unknown.</param>
/// <param name="neighbours">How many intervals either side of the same time of day count.</param>
internal sealed class SimilarIntervals(Timeline timeline, SeriesPool pool, double[] levels, int neighbours)
{
    /// <summary>
    /// Days to record before the first estimate: those weighed, and a margin for neighbours and clock changes.
    /// </summary>
    public const int Reach = Days + 2;

    private const int Days = 28;
    private const int IntervalsPerDay = Timeline.ClockHours * Timeline.IntervalsPerHour;

    /// <summary>A forecast that differs by this share of the recent range has a quarter of the weight.</summary>
    private const double Bandwidth = 0.15;

    // Zero until recorded, and wherever unknown.
    private readonly double[] present = pool.Rent();
    private readonly double[] pastLevels = pool.Rent();
    private readonly double[] pastValues = pool.Rent();
    private readonly (double Least, double Greatest)[] ranges =
        [.. Enumerable.Repeat((double.PositiveInfinity, double.NegativeInfinity), timeline.Days)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Record(int day, int interval, double value)
    {
        if (!double.IsNaN(value))
        {
            (present[interval], pastLevels[interval], pastValues[interval]) = (1, levels[interval], value);
            ranges[day] =
                (Math.Min(ranges[day].Least, levels[interval]), Math.Max(ranges[day].Greatest, levels[interval]));
        }
    }

    /// <summary>
    /// Writes a day's estimates, NaN where nothing similar is known. It may spill into the next day's.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Estimate(int day, double[] estimates)
    {
        var recent = ranges[(day - Days)..day];
        var sharpness =
            1 / (Bandwidth * Math.Max(1, recent.Max(range => range.Greatest) - recent.Min(range => range.Least)));

        // Each lane adds up one interval in a fixed order, so the vector width cannot change a sum.
        for (var interval = timeline.FirstOf(day); interval < timeline.FirstOf(day + 1); interval += Lanes.Width)
        {
            Vector<double> level = new(levels, interval), sum = default, total = default;
            for (var age = 1; age <= Days; age++)
            {
                for (var shift = -neighbours; shift <= neighbours; shift++)
                {
                    var past = interval - (age * IntervalsPerDay) + shift;
                    var distance = (new Vector<double>(pastLevels, past) - level) * sharpness;
                    var unlikeness = Vector<double>.One + (distance * distance);
                    var nearness = (Days + 1 - age) * (neighbours + 1 - Math.Abs(shift));
                    var weight = new Vector<double>(present, past) * nearness / (unlikeness * unlikeness);
                    sum += weight * new Vector<double>(pastValues, past);
                    total += weight;
                }
            }

            (sum / total).CopyTo(estimates, interval);
        }
    }
}
