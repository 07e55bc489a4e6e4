using System.Numerics;

namespace RseReports.Metrics.Uncertainty.Regression;

/// <summary>Sums over all points of w, w·u and w·u², where u is x from the first corner.</summary>
/// <remarks>The weight w is the quantile for a point above the curve and one less for a point below, in thousandths.</remarks>
internal readonly record struct Moments<T>(T Zeroth, T First, T Second)
    where T : INumber<T>
{
    public Moments<T> Add(T weight, T offset) => new(Zeroth + weight, First + (weight * offset), Second + (weight * offset * offset));
}

/// <summary>Which side of a vertex's curve every point is on. Signs are exact; sizes are approximate.</summary>
internal sealed class Residuals(int capacity)
{
    /// <summary>Far below any true residual, so a point that is on the curve is met before all others.</summary>
    private const double Infinitesimal = 1e-100;

    private readonly double[] values = new double[capacity];
    private readonly int[] close = new int[capacity];
    private int closeCount;

    /// <summary>Never zero: corners have infinity, and other points on the curve an infinitesimal of either sign.</summary>
    public ReadOnlySpan<double> Values => values;

    /// <summary>The positions of the points that lie exactly on the curve, corners included.</summary>
    public ReadOnlySpan<int> OnCurve => close.AsSpan(0, closeCount);

    public Moments<double> Measure(in Points points, Vertex vertex)
    {
        var doubt = Doubt(vertex, points.Spread);
        var moments = Scan(points, vertex.Curve, doubt);
        var x = vertex.X;
        var scale = x.Length == 1 ? 1 : x.Length == 2 ? x[1] - x[0] : (x[1] - x[0]) * (x[2] - x[0]) * (x[2] - x[1]);
        return Exact.FitsInt128(2 * doubt * scale)
            ? Settle<Int128>(points, vertex, scale, moments)
            : Settle<BigInteger>(points, vertex, scale, moments);
    }

    /// <summary>The most that rounding can move a residual that is near zero.</summary>
    private static double Doubt(Vertex vertex, double spread)
    {
        ReadOnlySpan<double> x = vertex.X, y = vertex.Y;
        var first = x.Length < 2 ? 0 : Math.Abs((y[1] - y[0]) / (x[1] - x[0]));
        var bend = x.Length < 3 ? 0 : (first + Math.Abs((y[2] - y[1]) / (x[2] - x[1]))) / (x[2] - x[0]);
        return 16 * Exact.Rounding * spread * (first + (spread * bend));
    }

    /// <summary>A number from 0 to 1 that looks random and stays with its point (the SplitMix64 finaliser).</summary>
    private static double Jitter(int id)
    {
        var bits = (ulong)(id + 1) * 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return (long)(bits >> 12) * Exact.Rounding;
    }

    /// <summary>The one pass over all points. Those within doubt of the curve are listed, and count as above for now.</summary>
    private Moments<double> Scan(in Points points, Curve curve, double doubt)
    {
        ReadOnlySpan<Vector<double>> x = Lanes.Of(points.X), y = Lanes.Of(points.Y);
        var residuals = Lanes.Into(values);
        Vector<double> above = new(points.PerMille), below = new(points.PerMille - Points.Mille), margin = new(doubt);
        Vector<double> zeroth = default, first = default, second = default;
        var count = 0;
        for (var block = 0; block < x.Length; block++)
        {
            var residual = y[block] - new Vector<double>(curve.Y0) - curve.Rise(x[block]);
            var weight = Vector.ConditionalSelect(Vector.LessThan(residual, -margin), below, above);
            var offset = x[block] - new Vector<double>(curve.X0);
            zeroth += weight;
            first += weight * offset;
            second += weight * offset * offset;
            residuals[block] = residual;
            if (Vector.LessThanOrEqualAny(Vector.Abs(residual), margin))
            {
                for (var position = block * Lanes.Width; position < (block + 1) * Lanes.Width; position++)
                {
                    close[count] = position;
                    count += Math.Abs(values[position]) <= doubt ? 1 : 0;
                }
            }
        }

        var moments = new Moments<double>(Vector.Sum(zeroth), Vector.Sum(first), Vector.Sum(second));
        for (var position = x.Length * Lanes.Width; position < points.Count; position++)
        {
            var residual = values[position] = points.Y[position] - curve.Y0 - curve.Rise(points.X[position]);
            moments = moments.Add(points.PerMille - (residual < -doubt ? Points.Mille : 0), points.X[position] - curve.X0);
            close[count] = position;
            count += Math.Abs(residual) <= doubt ? 1 : 0;
        }

        closeCount = count;
        return moments;
    }

    /// <summary>
    /// Decides the listed points exactly. A point on the curve may count on either side without weakening the
    /// certificate; taking the side that it would have if every y were jittered keeps the descent from cycling.
    /// </summary>
    private Moments<double> Settle<T>(in Points points, Vertex vertex, double scale, Moments<double> moments)
        where T : IBinaryInteger<T>
    {
        Three<double> jitters = default;
        for (var corner = 0; corner < vertex.Count; corner++)
        {
            jitters[corner] = Jitter(points.Ids[vertex.Positions[corner]]);
        }

        var (jittered, exact) = (Curve.Through(vertex.X, jitters), new ExactCurve<T>(vertex));
        var kept = 0;
        foreach (var position in OnCurve)
        {
            var (x, y) = (points.X[position], points.Y[position]);
            var corner = vertex.CornerAt(x);
            var residual = corner >= 0 ? y - vertex.Y[corner] : exact.ScaledResidual(x, y) / scale;
            if (residual == 0)
            {
                close[kept++] = position;
                var lean = Jitter(points.Ids[position]) - jittered.At(x);
                residual = corner >= 0 && vertex.Positions[corner] == position ? double.PositiveInfinity
                    : Infinitesimal * (lean == 0 ? Exact.Rounding : lean);
            }

            values[position] = residual;
            moments = residual < 0 ? moments.Add(-Points.Mille, x - vertex.X[0]) : moments;
        }

        closeCount = kept;
        return moments;
    }
}
