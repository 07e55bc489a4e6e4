using RseReports.Metrics;

namespace RseReports.Pipeline.Reports.Charts.Marks;

/// <summary>Counts in evenly spaced bins, of which the empty ones may be absent.</summary>
internal sealed class Histogram
{
    private const int Levels = 60;

    private readonly List<(double Centre, double Count)> bins;
    private readonly double width;
    private readonly double total;

    public Histogram(IEnumerable<(double Centre, double Count)> counts)
    {
        bins = [.. counts.GroupBy(bin => bin.Centre, (centre, same) => (centre, same.Sum(bin => bin.Count))).Order()];
        width = SmallestGap(bins.Select(bin => bin.Centre));
        total = bins.Sum(bin => bin.Count);
    }

    /// <summary>Zero when all the values are the same.</summary>
    public static double SmallestGap(IEnumerable<double> values)
    {
        var sorted = values.Distinct().Order().ToList();
        return sorted.Zip(sorted.Skip(1), (lower, upper) => upper - lower).DefaultIfEmpty().Min();
    }

    /// <summary>
    /// The centre of the bin that holds the quantile, so that a spike at one value is shown at that value.
    /// </summary>
    public double Quantile(double share)
    {
        var below = 0.0;
        return bins.First(bin => (below += bin.Count) >= share * total).Centre;
    }

    /// <summary>
    /// A Gaussian kernel estimate from the lowest bin to the highest, with its peak at 1. Empty for a single bin.
    /// </summary>
    public List<(double Value, double Density)> Smooth()
    {
        if (width == 0)
        {
            return [];
        }

        // Silverman's rule on the quartiles, but never so narrow that the bins or the levels show.
        var (low, span) = (bins[0].Centre, bins[^1].Centre - bins[0].Centre);
        var silverman = 0.9 * (Quantile(0.75) - Quantile(0.25)) / 1.34 * PortableMath.Pow(total, -0.2);
        var bandwidth = Math.Max(silverman, Math.Max(Math.Min(0.7 * width, span / 8), span / Levels));
        var curve = Enumerable.Range(0, Levels + 1).Select(level => low + (span * level / Levels))
            .Select(value =>
                (Value: value, Density: bins.Sum(bin => bin.Count * Kernel((value - bin.Centre) / bandwidth))))
            .ToList();
        var peak = curve.Max(level => level.Density);
        return [.. curve.Select(level => (level.Value, Math.Round(level.Density / peak, 3)))];

        static double Kernel(double distance) => PortableMath.Exp(-0.5 * distance * distance);
    }
}
