using System.Numerics;

namespace RseReports.Metrics.Steps.Uncertainty.Regression;

/// <summary>
/// Integer arithmetic for the signs that floating point leaves in doubt. A doubtful value is a small one, and
/// wrapping 128-bit arithmetic gets a small value right however far the steps towards it overflow. So
/// <see cref="BigInteger"/>, which allocates, is needed only for absurdly large data.
/// </summary>
internal static class Exact
{
    /// <summary>Twice the largest relative error of one floating-point operation.</summary>
    public const double Rounding = 1.0 / (1L << 52);

    public static bool FitsInt128(double bound) => bound < 1e37;

    public static T Difference<T>(double left, double right)
        where T : INumber<T> =>
        typeof(T) == typeof(double)
            ? T.CreateTruncating(left - right)
            : T.CreateTruncating((long)left) - T.CreateTruncating((long)right);
}

/// <summary>The curve of a vertex with its denominators multiplied out.</summary>
internal readonly struct ExactCurve<T>
    where T : IBinaryInteger<T>
{
    private readonly double x0;
    private readonly double y0;
    private readonly T run;
    private readonly T scale = T.One;
    private readonly T slope = T.Zero;
    private readonly T curvature = T.Zero;

    public ExactCurve(Vertex vertex)
    {
        (x0, y0, run) = (vertex.X[0], vertex.Y[0], vertex.Offset<T>(Math.Min(1, vertex.Count - 1)));
        if (vertex.Count > 1)
        {
            (scale, slope) = (run, Exact.Difference<T>(vertex.Y[1], y0));
        }

        if (vertex.Count > 2)
        {
            var far = vertex.Offset<T>(2);
            curvature = (Exact.Difference<T>(vertex.Y[2], y0) * run) - (slope * far);
            (scale, slope) = (run * far * (far - run), slope * far * (far - run));
        }
    }

    /// <summary>A point's residual times the product of the distances between the corners, which is positive.</summary>
    public double ScaledResidual(double x, double y)
    {
        var offset = Exact.Difference<T>(x, x0);
        var value = (scale * Exact.Difference<T>(y, y0)) - (offset * (slope + ((offset - run) * curvature)));
        return T.IsZero(value) ? 0 : double.CreateTruncating(value);
    }
}
