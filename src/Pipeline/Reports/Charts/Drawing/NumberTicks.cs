using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Charts.Drawing;

/// <summary>Ticks at 1, 2 or 5 times a power of ten.</summary>
internal static class NumberTicks
{
    private const double Epsilon = 1e-9;

    /// <summary>How far past a tick, in steps, data may go unseen: rounded shares add up to just over 100.</summary>
    private const double IgnoredOvershoot = 1e-3;

    private static readonly decimal[] Multiples = [1, 2, 5];

    /// <summary>For an axis from 0 to 24, which would otherwise run on to 25 hours.</summary>
    private static readonly decimal[] HourSteps = [3, 6, 12, 24];

    /// <summary>Candidates from fine to coarse. The first has about this many ticks.</summary>
    public static IEnumerable<AxisLayout> Choices(Axis axis, double ticks)
    {
        // A single value has no scale of its own, so it is drawn half way from zero to the axis's end.
        var (min, max) = axis.Max - axis.Min > Epsilon
            ? (axis.Min, axis.Max)
            : Math.Abs(axis.Min) < Epsilon ? (0, 1) : (Math.Min(0, 2 * axis.Min), Math.Max(0, 2 * axis.Max));
        var finest = Math.Max((max - min) / Math.Max(ticks, 2.5), axis.IsWhole ? 1 : 0);
        var steps = (min, max) == (0, 24) ? HourSteps : Enumerable.Range(-ValueFormat.MostDecimals, 28)
            .SelectMany(power => Multiples, (power, multiple) => multiple * (decimal)Math.Pow(10, power));
        return steps
            .Where(step => (double)step >= finest * (1 - IgnoredOvershoot))
            .Take(4)
            .Select(step => WithStep(min, max, step));
    }

    private static AxisLayout WithStep(double min, double max, decimal step)
    {
        // An end moves out to the next tick, unless that would leave much of the plot empty.
        var size = (double)step;
        var low = Math.Floor((min / size) + IgnoredOvershoot) * size;
        var high = Math.Ceiling((max / size) - IgnoredOvershoot) * size;
        var spare = (max - min) * 0.12;
        (low, high) = (min - low > spare ? min - (spare / 3) : low, high - max > spare ? max + (spare / 3) : high);
        var (first, last) = ((long)Math.Ceiling((low / size) - Epsilon), (long)Math.Floor((high / size) + Epsilon));
        if (last <= first)
        {
            (first, last) = ((long)Math.Floor((min / size) + Epsilon), (long)Math.Ceiling((max / size) - Epsilon));
            (low, high) = (first * size, last * size);
        }

        var format = new ValueFormat(ValueStyle.Number, Math.Max(0, (int)Math.Ceiling(-Math.Log10(size) - Epsilon)));
        var ticks = Enumerable.Range(0, (int)(last - first + 1)).Select(index => (first + index) * step);
        return new AxisLayout(Math.Min(low, min), Math.Max(high, max),
            [.. ticks.Select(value => new Tick((double)value, format.Write(value)))]);
    }
}
