namespace RseReports.Metrics.Uncertainty;

/// <summary>Numbers kept in order as a window slides, so that a percentile needs no sort.</summary>
internal sealed class SortedWindow(int capacity)
{
    private readonly double[] values = new double[capacity];

    public int Count { get; private set; }

    /// <summary>The number that has this many before it.</summary>
    public double this[int rank] => values[rank];

    /// <summary>Adds numbers, or takes out one copy of each of some that were added.</summary>
    public void Update(ReadOnlySpan<double> numbers, bool entering)
    {
        foreach (var number in numbers)
        {
            var place = Place(number);
            if (entering)
            {
                Array.Copy(values, place, values, place + 1, Count++ - place);
                values[place] = number;
            }
            else
            {
                Array.Copy(values, place + 1, values, place, --Count - place);
            }
        }
    }

    /// <summary>Interpolates linearly between order statistics (R's type 7). The window must not be empty.</summary>
    public double Percentile(double share)
    {
        var rank = share * (Count - 1);
        var below = (int)rank;
        return values[below] + ((rank - below) * (values[Math.Min(below + 1, Count - 1)] - values[below]));
    }

    /// <summary>The first place whose value is not less.</summary>
    private int Place(double value)
    {
        var first = 0;
        for (var length = Count; length > 0; length /= 2)
        {
            // Arithmetic in place of a branch, which would be mispredicted half of the time.
            first += (values[first + (length / 2)] < value ? 1 : 0) * (length - (length / 2));
        }

        return first;
    }
}
