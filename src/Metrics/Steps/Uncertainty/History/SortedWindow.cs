namespace RseReports.Metrics.Steps.Uncertainty.History;

/// <summary>Numbers kept in order as a window slides, so that a percentile needs no sort.</summary>
internal sealed class SortedWindow(int capacity)
{
    private readonly double[] values = new double[capacity];
    private readonly int[] places = new int[capacity];

    public int Count { get; private set; }

    /// <summary>The number of this rank, counted from 0.</summary>
    public double this[int rank] => values[rank];

    /// <summary>Adds a batch of numbers, moving each old one at most once. The batch is left sorted.</summary>
    public void Add(Span<double> batch)
    {
        var (found, end) = (Find(batch), Count);
        for (var next = batch.Length - 1; next >= 0; next--)
        {
            values.AsSpan(found[next]..end).CopyTo(values.AsSpan(found[next] + next + 1));
            (values[found[next] + next], end) = (batch[next], found[next]);
        }

        Count += batch.Length;
    }

    /// <summary>Takes out one copy of each of some numbers that were added. The batch is left sorted.</summary>
    public void Remove(Span<double> batch)
    {
        var (found, kept) = (Find(batch), 0);
        for (var next = 0; next < batch.Length; next++)
        {
            var place = Math.Max(found[next], kept);
            if (next > 0)
            {
                values.AsSpan(kept..place).CopyTo(values.AsSpan(kept - next));
            }

            kept = place + 1;
        }

        values.AsSpan(kept..Count).CopyTo(values.AsSpan(kept - batch.Length));
        Count -= batch.Length;
    }

    /// <summary>Interpolates linearly between order statistics (R's type 7). The window must not be empty.</summary>
    public double Percentile(double share)
    {
        var rank = share * (Count - 1);
        var below = (int)rank;
        return values[below] + ((rank - below) * (values[Math.Min(below + 1, Count - 1)] - values[below]));
    }

    /// <summary>Sorts a batch, and finds for each number the first place whose value is not less.</summary>
    private int[] Find(Span<double> batch)
    {
        // The binary searches advance together and without branches, so the processor can overlap them.
        batch.Sort();
        var found = places.AsSpan(0, batch.Length);
        found.Clear();
        for (var length = Count; length > 0; length /= 2)
        {
            var half = length / 2;
            for (var next = 0; next < found.Length; next++)
            {
                found[next] += (values[found[next] + half] < batch[next] ? 1 : 0) * (length - half);
            }
        }

        return places;
    }
}
