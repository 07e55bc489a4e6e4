using System.Numerics;
using System.Runtime.CompilerServices;

namespace RseReports.Metrics.Steps.Uncertainty.Regression;

[InlineArray(3)]
internal struct Three<T>
{
    private T first;
}

/// <summary>
/// A vertex of the linear programme: the points that a curve passes through, in ascending order of x.
/// </summary>
internal sealed class Vertex
{
    private Three<int> positions;
    private Three<double> x;
    private Three<double> y;

    public int Count { get; private set; }

    public ReadOnlySpan<int> Positions => positions[..Count];

    public ReadOnlySpan<double> X => x[..Count];

    public ReadOnlySpan<double> Y => y[..Count];

    public Curve Curve => Curve.Through(X, Y);

    public void Clear() => Count = 0;

    /// <summary>The corner that has this x, or -1.</summary>
    public int CornerAt(double value) =>
        Count > 0 && x[0] == value ? 0 : Count > 1 && x[1] == value ? 1 : Count > 2 && x[2] == value ? 2 : -1;

    /// <summary>Adds a point, unless the vertex is complete or has its x already.</summary>
    public void Offer(in Points points, int position)
    {
        if (Count == points.Terms || CornerAt(points.X[position]) >= 0)
        {
            return;
        }

        var corner = Count++;
        for (; corner > 0 && x[corner - 1] > points.X[position]; corner--)
        {
            Move(corner - 1, corner);
        }

        (positions[corner], x[corner], y[corner]) = (position, points.X[position], points.Y[position]);
    }

    public void Remove(int corner)
    {
        for (Count--; corner < Count; corner++)
        {
            Move(corner + 1, corner);
        }
    }

    /// <summary>Fills the vertex with the points that lie closest to a curve.</summary>
    public void CompleteNear(in Points points, Curve curve)
    {
        while (Count < points.Terms)
        {
            var (nearest, least) = (-1, double.PositiveInfinity);
            for (var position = 0; position < points.Count; position++)
            {
                var distance = Math.Abs(points.Y[position] - curve.At(points.X[position]));
                if (distance < least && CornerAt(points.X[position]) < 0)
                {
                    (nearest, least) = (position, distance);
                }
            }

            Offer(points, nearest);
        }
    }

    /// <summary>How the curve changes when one corner moves by <paramref name="step"/> and the others stay.</summary>
    public Curve Edge(int corner, double step)
    {
        // The corners that stay come first, so that the edge is exactly zero at their x.
        Three<double> order = default, heights = default;
        for (var place = 0; place < Count; place++)
        {
            order[place] = x[(corner + 1 + place) % Count];
        }

        heights[Count - 1] = step;
        return Curve.Through(order[..Count], heights);
    }

    /// <summary>A corner's distance from the first along x, in any arithmetic.</summary>
    public T Offset<T>(int corner)
        where T : INumber<T> => Exact.Difference<T>(x[corner], x[0]);

    private void Move(int from, int to) => (positions[to], x[to], y[to]) = (positions[from], x[from], y[from]);
}
