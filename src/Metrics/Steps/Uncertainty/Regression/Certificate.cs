using System.Numerics;

namespace RseReports.Metrics.Steps.Uncertainty.Regression;

/// <summary>Moving one corner up (+1) or down (-1) lowers the loss by <paramref name="Gain"/> for each unit.</summary>
internal readonly record struct Descent(int Corner, int Step, double Gain);

/// <summary>
/// The proof of optimality. Each corner has a dual value: lowering the corner changes the loss at that rate, and
/// raising it at one less that rate. A vertex is optimal if all lie from 0 to 1, and these comparisons are exact.
/// </summary>
internal static class Certificate
{
    /// <summary>
    /// The steepest descent, or null at the optimum. A level edge counts as a descent if it lowers the coefficient of
    /// the highest power. Every edge changes that coefficient, so exactly one curve is left.
    /// </summary>
    public static Descent? Refute(
        in Points points, Vertex vertex, Moments<double> moments, ReadOnlySpan<double> residuals)
    {
        var reach = vertex.Count == 1 ? 1 : vertex.Count == 2 ? points.Spread : points.Spread * points.Spread;
        var doubt = 16 * Exact.Rounding * (points.Count + 8.0) * points.Count * Points.Mille * reach;
        Descent? steepest = null;
        for (var corner = 0; corner < vertex.Count; corner++)
        {
            var (lowering, raising) = Rates(vertex, corner, moments);
            var unit = Unit<double>(vertex, corner);
            if (Math.Abs(lowering) <= doubt || Math.Abs(raising) <= doubt)
            {
                (lowering, raising) = Exact.FitsInt128((2 * doubt) + (Points.Mille * reach))
                    ? ExactRates<Int128>(points, vertex, corner, residuals)
                    : ExactRates<BigInteger>(points, vertex, corner, residuals);
            }

            var levelStep = RaisesHighestPower(vertex, corner) ? -1 : 1;
            var (step, rate) = lowering < raising ? (-1, lowering) : (1, raising);
            if ((rate < 0 || (rate == 0 && step == levelStep)) && !(steepest?.Gain >= -rate / unit))
            {
                steepest = new Descent(corner, step, -rate / unit);
            }
        }

        return steepest;
    }

    /// <summary>True if an even number of corners lie to the right of this one.</summary>
    private static bool RaisesHighestPower(Vertex vertex, int corner) => (vertex.Count - 1 - corner) % 2 == 0;

    private static (double Lowering, double Raising) ExactRates<T>(
        in Points points, Vertex vertex, int corner, ReadOnlySpan<double> residuals)
        where T : IBinaryInteger<T>
    {
        var moments = new Moments<T>(T.Zero, T.Zero, T.Zero);
        for (var position = 0; position < points.Count; position++)
        {
            var weight = T.CreateTruncating(points.PerMille - (residuals[position] < 0 ? Points.Mille : 0));
            moments = moments.Add(weight, Exact.Difference<T>(points.X[position], vertex.X[0]));
        }

        var (lowering, raising) = Rates(vertex, corner, moments);
        return (double.CreateTruncating(lowering), double.CreateTruncating(raising));
    }

    /// <summary>
    /// The two rates of change of the loss, times the <see cref="Unit"/> that clears their denominator.
    /// </summary>
    private static (T Lowering, T Raising) Rates<T>(Vertex vertex, int corner, Moments<T> moments)
        where T : INumber<T>
    {
        // Multiplies out the weighted sum of (u - a)(u - b), where a and b are the corners that stay.
        var (sum, next) = (moments.Zeroth, moments.First);
        for (var other = 0; other < vertex.Count; other++)
        {
            if (other != corner)
            {
                var root = vertex.Offset<T>(other);
                (sum, next) = (next - (root * sum), moments.Second - (root * next));
            }
        }

        var lowering = RaisesHighestPower(vertex, corner) ? sum : -sum;
        return (lowering, Unit<T>(vertex, corner) - lowering);
    }

    private static T Unit<T>(Vertex vertex, int corner)
        where T : INumber<T>
    {
        var unit = T.CreateTruncating(Points.Mille);
        for (var other = 0; other < vertex.Count; other++)
        {
            unit *= other == corner ? T.One : T.Abs(Exact.Difference<T>(vertex.X[corner], vertex.X[other]));
        }

        return unit;
    }
}
