using System.Numerics;
using System.Runtime.CompilerServices;

namespace RseReports.Metrics.Steps.Uncertainty.Regression;

/// <summary>Sums over all points of w, w·u and w·u², where u is x from the first corner.</summary>
/// <remarks>
/// The weight w is the quantile for a point above the curve and one less for a point below, in thousandths.
/// </remarks>
internal readonly record struct Moments<T>(T Zeroth, T First, T Second)
    where T : INumber<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Moments<T> Add(T weight, T offset) =>
        new(Zeroth + weight, First + (weight * offset), Second + (weight * offset * offset));
}

/// <summary>Which side of a vertex's curve every point is on. Signs are exact; sizes are approximate.</summary>
/// <remarks>
/// A point on the curve may count on either side without weakening the certificate. Giving it the side that it would
/// have if every y were jittered keeps the descent from cycling.
/// </remarks>
internal sealed class Residuals
{
    /// <summary>Far below any true residual, so a point that is on the curve is met before all others.</summary>
    private const double Infinitesimal = 1e-100;

    private readonly double[] values;
    private readonly double[] jitterCycle;
    private readonly int[] close;
    private int closeCount;

    public Residuals(int capacity)
    {
        (values, close) = (new double[capacity], new int[capacity]);
        var random = new Random(1);
        double[] jitters = [.. values.Select(_ => Infinitesimal * random.NextDouble())];
        jitterCycle = [.. jitters, .. jitters];
    }

    /// <summary>
    /// Never zero: corners have infinity, and other points on the curve an infinitesimal of either sign.
    /// </summary>
    public ReadOnlySpan<double> Values => values;

    /// <summary>
    /// The positions of the points that lie exactly on the curve, apart from the corners and their copies.
    /// </summary>
    public ReadOnlySpan<int> OnCurve => close.AsSpan(0, closeCount);

    public Moments<double> Measure(in Points points, Vertex vertex)
    {
        // The cycle turns with a sliding window, so that a point keeps its jitter and the warm start stays good.
        var jitters = jitterCycle.AsSpan(points.Ids[0] % values.Length, points.Count);
        var bound = RoundingBound(vertex, points.Spread);
        var moments = Scan(points, vertex, jitters, bound);
        if (closeCount > 0)
        {
            moments = Exact.FitsInt128(2 * bound * Scale(vertex.X))
                ? Settle<Int128>(points, vertex, jitters, moments)
                : Settle<BigInteger>(points, vertex, jitters, moments);
        }

        foreach (var position in vertex.Positions)
        {
            values[position] = double.PositiveInfinity;
        }

        return moments;
    }

    private static double Scale(ReadOnlySpan<double> x) =>
        x.Length == 1 ? 1 : x.Length == 2 ? x[1] - x[0] : (x[1] - x[0]) * (x[2] - x[0]) * (x[2] - x[1]);

    /// <summary>The most that rounding can move a residual that is near zero.</summary>
    private static double RoundingBound(Vertex vertex, double spread)
    {
        ReadOnlySpan<double> x = vertex.X, y = vertex.Y;
        var first = x.Length < 2 ? 0 : Math.Abs((y[1] - y[0]) / (x[1] - x[0]));
        var bend = x.Length < 3 ? 0 : (first + Math.Abs((y[2] - y[1]) / (x[2] - x[1]))) / (x[2] - x[0]);
        return 16 * Exact.Rounding * spread * (first + (spread * bend));
    }

    /// <summary>
    /// The one pass over all points. Those within the bound of the curve are listed, and count as above for now.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Moments<double> Scan(in Points points, Vertex vertex, ReadOnlySpan<double> jitters, double bound)
    {
        ReadOnlySpan<Vector<double>> x = Lanes.Of(points.X), y = Lanes.Of(points.Y);
        var residuals = Lanes.Into(values);
        var curve = vertex.Curve;
        Vector<double> above = new(points.PerMille), below = new(points.PerMille - Points.Mille), margin = new(bound);
        Vector<double> zeroth = default, first = default, second = default;
        closeCount = 0;
        ReadOnlySpan<double> cornerX = vertex.X, cornerY = vertex.Y;
        var corners = vertex.Positions;
        var leans = Lanes.Of(jitters);
        for (var block = 0; block < x.Length; block++)
        {
            var residual = y[block] - new Vector<double>(curve.Y0) - curve.Rise(x[block]);
            var isBelow = Vector.LessThan(residual, -margin);
            var isClose = Vector.LessThanOrEqual(Vector.Abs(residual), margin);
            if (isClose != Vector<long>.Zero)
            {
                // Copies of a corner, such as hundreds of days without sun, need no exact arithmetic.
                for (var corner = 0; corner < corners.Length; corner++)
                {
                    var isCopy =
                        Vector.Equals(x[block], new(cornerX[corner])) & Vector.Equals(y[block], new(cornerY[corner]));
                    var lean = leans[block] - new Vector<double>(jitters[corners[corner]]);
                    residual = Vector.ConditionalSelect(isCopy, lean, residual);
                    isBelow |= isCopy & Vector.LessThan(lean, Vector<double>.Zero);
                    isClose &= ~isCopy;
                }

                for (var lane = 0; isClose != Vector<long>.Zero && lane < Lanes.Width; lane++)
                {
                    close[closeCount] = (block * Lanes.Width) + lane;
                    closeCount += isClose[lane] == 0 ? 0 : 1;
                }
            }

            var weight = Vector.ConditionalSelect(isBelow, below, above);
            var offset = x[block] - new Vector<double>(curve.X0);
            zeroth += weight;
            first += weight * offset;
            second += weight * offset * offset;
            residuals[block] = residual;
        }

        var moments = new Moments<double>(Vector.Sum(zeroth), Vector.Sum(first), Vector.Sum(second));
        for (var position = x.Length * Lanes.Width; position < points.Count; position++)
        {
            var residual = values[position] = points.Y[position] - curve.Y0 - curve.Rise(points.X[position]);
            var weight = points.PerMille - (residual < -bound ? Points.Mille : 0);
            moments = moments.Add(weight, points.X[position] - curve.X0);
            close[closeCount] = position;
            closeCount += Math.Abs(residual) <= bound ? 1 : 0;
        }

        return moments;
    }

    /// <summary>Decides the listed points exactly.</summary>
    private Moments<double> Settle<T>(
        in Points points, Vertex vertex, ReadOnlySpan<double> jitters, Moments<double> moments)
        where T : IBinaryInteger<T>
    {
        Three<double> ofCorners = default;
        for (var corner = 0; corner < vertex.Count; corner++)
        {
            ofCorners[corner] = jitters[vertex.Positions[corner]];
        }

        var (jittered, exact, scale) = (Curve.Through(vertex.X, ofCorners), new ExactCurve<T>(vertex), Scale(vertex.X));
        var kept = 0;
        foreach (var position in OnCurve)
        {
            var x = points.X[position];
            var residual = exact.ScaledResidual(x, points.Y[position]) / scale;
            if (residual == 0)
            {
                var corner = vertex.CornerAt(x);
                close[kept] = position;
                kept += corner < 0 ? 1 : 0;
                var lean = jitters[position] - (corner < 0 ? jittered.At(x) : ofCorners[corner]);
                residual = lean == 0 ? Infinitesimal : lean;
            }

            values[position] = residual;
            moments = residual < 0 ? moments.Add(-Points.Mille, x - vertex.X[0]) : moments;
        }

        closeCount = kept;
        return moments;
    }
}
