using System.Runtime.InteropServices;
using RseReports.Metrics.Steps.Uncertainty.History;

namespace RseReports.Metrics.Steps.Uncertainty;

/// <summary>An upward and a downward amount in watts, both positive in the usual case. NaN is unknown.</summary>
internal readonly record struct Band(double Up, double Down)
{
    public static Band Unknown { get; } = new(double.NaN, double.NaN);

    public bool IsKnown => !double.IsNaN(Up);

    public Band AtLeast(double floor) => new(Math.Max(Up, floor), Math.Max(Down, floor));
}

/// <summary>Percentiles of one hour's net load errors, updated by the days that enter and leave the sample.</summary>
internal sealed class SlidingHistogram
{
    private static readonly ErrorColumn[] Greatest = [ErrorColumn.GreatestNetLoad];

    private readonly HourErrors errors;
    private readonly ErrorColumn[] ofLows;
    private readonly List<double> batch = [];
    private readonly SortedWindow lows = new(2 * HourErrors.LargestSample);
    private readonly SortedWindow highs;
    private int[] held = [];

    /// <param name="pooled">Whether both directions draw on both the least and the greatest errors.</param>
    public SlidingHistogram(HourErrors errors, bool pooled)
    {
        this.errors = errors;
        ofLows = pooled ? [ErrorColumn.LeastNetLoad, .. Greatest] : [ErrorColumn.LeastNetLoad];
        highs = pooled ? lows : new SortedWindow(HourErrors.LargestSample);
    }

    /// <summary>The errors that leave a share in each tail; unknown if the sample has too few days.</summary>
    public Band Tails(SampleDays sample, double share)
    {
        if (!errors.Supports(sample))
        {
            return Band.Unknown;
        }

        if (held != sample.Days)
        {
            lows.Remove(Gather(held, sample.Days, ofLows));
            lows.Add(Gather(sample.Days, held, ofLows));
            if (highs != lows)
            {
                highs.Remove(Gather(held, sample.Days, Greatest));
                highs.Add(Gather(sample.Days, held, Greatest));
            }

            held = sample.Days;
        }

        return new Band(highs.Percentile(1 - share), -lows.Percentile(share));
    }

    /// <summary>The errors of the days in one ascending list and not in another.</summary>
    private Span<double> Gather(ReadOnlySpan<int> days, ReadOnlySpan<int> except, ErrorColumn[] columns)
    {
        batch.Clear();
        var next = 0;
        foreach (var day in days)
        {
            while (next < except.Length && except[next] < day)
            {
                next++;
            }

            if (next == except.Length || except[next] != day)
            {
                foreach (var column in columns)
                {
                    batch.AddRange(errors[column][errors.FirstOf(day)..errors.FirstOf(day + 1)]);
                }
            }
        }

        return CollectionsMarshal.AsSpan(batch);
    }
}
