using System.Numerics;
using System.Runtime.CompilerServices;

namespace RseReports.Metrics.Steps.Uncertainty.Regression;

/// <summary>
/// A constant, line or parabola in Newton's form. It is centred on points that it passes through, so a regressor
/// of 30,000 ± 500 MW loses no digits to its square.
/// </summary>
internal readonly record struct Curve(double X0, double X1, double Y0, double Slope, double Curvature)
{
    public static Curve Constant(double y) => new(0, 0, y, 0, 0);

    /// <summary>The curve through one, two or three points with different x.</summary>
    public static Curve Through(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        if (x.Length == 1)
        {
            return new Curve(x[0], x[0], y[0], 0, 0);
        }

        var slope = (y[1] - y[0]) / (x[1] - x[0]);
        var curvature = x.Length == 2 ? 0 : (((y[2] - y[1]) / (x[2] - x[1])) - slope) / (x[2] - x[0]);
        return new Curve(x[0], x[1], y[0], slope, curvature);
    }

    public double At(double x) => Y0 + Rise(x);

    /// <summary>The height above <see cref="Y0"/>.</summary>
    public double Rise(double x) => (x - X0) * (Slope + ((x - X1) * Curvature));

    /// <summary>The same operations in the same order, none fused, so every vector width gives the same bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Rise(Vector<double> x) =>
        (x - new Vector<double>(X0)) * (new Vector<double>(Slope) + ((x - new Vector<double>(X1)) * Curvature));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> At(Vector<double> x) => new Vector<double>(Y0) + Rise(x);
}
