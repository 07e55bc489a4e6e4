using System.Numerics;
using System.Runtime.CompilerServices;

namespace RseReports.Metrics.Steps.Uncertainty.Regression;

/// <summary>Where the next day's regression starts. It affects the speed, never the answer.</summary>
internal struct WarmStart
{
    public Three<int> Ids;
    public int Count;
    public Curve Curve;
}

/// <summary>
/// Counts of fits and pivots. They depend on warm starts, so they belong in a log and never in a result.
/// </summary>
internal readonly record struct SolverEffort(long Fits, long Pivots)
{
    public static SolverEffort operator +(SolverEffort left, SolverEffort right) =>
        new(left.Fits + right.Fits, left.Pivots + right.Pivots);
}

/// <summary>
/// Exact quadratic quantile regression by descent from vertex to vertex. The steps are chosen in floating point, but
/// the descent ends only on an exact <see cref="Certificate"/>, so the answer depends on the points alone.
/// Use one solver for each thread.
/// </summary>
/// <param name="capacity">The most points that a fit may have.</param>
internal sealed class QuantileSolver(int capacity)
{
    // A fit takes a few pivots. The limit only keeps a fault from hanging the run.
    private const int PivotLimit = 20_000;

    private readonly Vertex vertex = new();
    private readonly Residuals residuals = new(capacity);
    private readonly double[] closing = new double[capacity];

    public SolverEffort Effort { get; private set; }

    /// <summary>
    /// The curve of least check loss; of several, the one with the least coefficient of the highest power.
    /// </summary>
    public Curve Fit(in Points points, ref WarmStart start)
    {
        Effort += new SolverEffort(Fits: 1, 0);
        var (least, greatest) = Lanes.Range(points.Y);
        if (least == greatest)
        {
            return Curve.Constant(least);
        }

        vertex.Clear();
        foreach (var id in start.Ids[..start.Count])
        {
            if (points.Ids.BinarySearch(id) is >= 0 and var position)
            {
                vertex.Offer(points, position);
            }
        }

        var nearestEdge = Curve.Constant(2 * points.PerMille > Points.Mille ? greatest : least);
        vertex.CompleteNear(points, start.Count > 0 ? start.Curve : nearestEdge);
        if (!Descend(points))
        {
            throw new InvalidOperationException($"A quantile regression of {points.Count} points found no optimum.");
        }

        for (start.Count = 0; start.Count < vertex.Count; start.Count++)
        {
            start.Ids[start.Count] = points.Ids[vertex.Positions[start.Count]];
        }

        return start.Curve = CanonicalCurve(points);
    }

    private bool Descend(in Points points)
    {
        for (var pivots = 0; ; pivots++)
        {
            var moments = residuals.Measure(points, vertex);
            if (Certificate.Refute(points, vertex, moments, residuals.Values) is not { } descent)
            {
                return true;
            }

            if (pivots == PivotLimit || Follow(points, descent) is not (>= 0 and var entering))
            {
                return false;
            }

            Effort += new SolverEffort(0, Pivots: 1);
            vertex.Remove(descent.Corner);
            vertex.Offer(points, entering);
        }
    }

    /// <summary>
    /// Moves along an edge, crossing points for as long as the loss falls, and returns the last one met.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Follow(in Points points, Descent descent)
    {
        // The share of its distance that the curve closes on each point in a unit step: the largest is met first.
        var edge = vertex.Edge(descent.Corner, descent.Step);
        var shares = closing.AsSpan(0, points.Count);
        ReadOnlySpan<Vector<double>> x = Lanes.Of(points.X), distances = Lanes.Of(residuals.Values);
        var blocks = Lanes.Into(shares);
        for (var block = 0; block < x.Length; block++)
        {
            blocks[block] = edge.At(x[block]) / distances[block];
        }

        for (var position = x.Length * Lanes.Width; position < shares.Length; position++)
        {
            shares[position] = edge.At(points.X[position]) / residuals.Values[position];
        }

        var (met, gain) = (-1, descent.Gain);
        while ((met < 0 || gain > 0) && Lanes.Range(shares).Greatest is > 0 and var soonest)
        {
            met = Lanes.IndexOf(shares, soonest);
            shares[met] = 0;
            gain -= Math.Abs(edge.At(points.X[met]));
        }

        return met;
    }

    /// <summary>
    /// Where more points lie on the curve than define it, each choice of them rounds differently. This keeps the
    /// leftmost, the rightmost and the second from the left, whichever the descent ended on.
    /// </summary>
    private Curve CanonicalCurve(in Points points)
    {
        foreach (var position in residuals.OnCurve)
        {
            var x = points.X[position];
            var (second, last) = (vertex.Count - 2, vertex.Count - 1);
            if ((x > vertex.X[last] || x < vertex.X[second]) && vertex.CornerAt(x) < 0)
            {
                vertex.Remove(x > vertex.X[last] ? last : second);
                vertex.Offer(points, position);
            }
        }

        return vertex.Curve;
    }
}
