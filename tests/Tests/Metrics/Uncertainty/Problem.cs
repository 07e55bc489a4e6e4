using System.Numerics;
using CsCheck;
using RseReports.Metrics.Steps.Uncertainty.Regression;

namespace RseReports.Tests.Metrics.Uncertainty;

/// <summary>A quantile regression on whole numbers.</summary>
internal sealed record Problem(double[] X, double[] Y, int PerMille, bool Straight = false)
{
    private static readonly int[] Quantiles = [25, 975, 250, 500];

    public Points Points => new(X, Y, Enumerable.Range(0, X.Length).ToArray(), PerMille, Straight);

    /// <summary>Problems of every shape that forecast errors take, most of them degenerate.</summary>
    public static Gen<Problem> Any(int mostPoints) =>
        Gen.Select(Gen.Int[1, mostPoints], Gen.Int[0, 8], Gen.Int[0, 3], Gen.Int, (count, shape, quantile, seed) =>
        {
            var random = new Random(seed);
            var points = Enumerable.Range(0, count).Select(_ => Draw(shape, random)).ToArray();
            return new Problem(
                [.. points.Select(point => point.X)], [.. points.Select(point => point.Y)], Quantiles[quantile]);
        });

    public Curve Solve()
    {
        WarmStart cold = default;
        return new QuantileSolver(X.Length).Fit(Points, ref cold);
    }

    public double Loss(Curve curve) => X.Zip(Y, (x, y) => y - curve.At(x))
        .Sum(residual => residual * (PerMille - (residual < 0 ? 1000 : 0)) / 1000);

    /// <summary>Tries every vertex in exact fractions: the least loss, then the least highest coefficient.</summary>
    public double[] FittedByBruteForce()
    {
        var best = Subsets(0, Math.Min(3, X.Distinct().Count())).Select(Measure).Aggregate((left, right) =>
        {
            var byLoss = (left.Loss * right.Scale).CompareTo(right.Loss * left.Scale);
            var leftWins = byLoss < 0 || (byLoss == 0 && left.Highest * right.Scale <= right.Highest * left.Scale);
            return leftWins ? left : right;
        });
        return [.. best.Fitted.Select(value => (double)value / (double)best.Scale)];
    }

    public override string ToString() => $"{PerMille}/1000: {string.Join(" ", X.Zip(Y))}";

    private static (double X, double Y) Draw(int shape, Random random)
    {
        double few = random.Next(5);
        double many = random.NextInt64(2_000_000_000);
        double noise = random.Next(-500_000_000, 500_000_000);
        return shape switch
        {
            0 => (30e9 + many, noise),
            1 => (few, random.Next(3)), // repeated points
            2 => random.Next(10) == 0 ? (many, noise) : (0, 0), // solar that is mostly zero
            3 => (many, random.Next(10) == 0 ? noise : 7), // equal errors
            4 => (12, few), // a constant regressor
            5 => (random.Next(2) * 1e9, few),
            6 => (many, random.Next(4) == 0 ? Math.Abs(noise) : -many), // solar that was forecast and never came
            7 => (30e9 + (few * few), (few * few * few * few) + random.Next(2)), // close to one parabola
            _ => (Math.Round(many * 1e9), Math.Round(many * 1e9) * random.Next(1, 3)), // too large for 128 bits
        };
    }

    private IEnumerable<int[]> Subsets(int from, int size) => size == 0 ? [[]] : Enumerable.Range(from, X.Length - from)
        .SelectMany(first => Subsets(first + 1, size - 1).Where(rest => rest.All(other => X[other] != X[first])),
            (first, rest) => (int[])[first, .. rest]);

    private (BigInteger Scale, BigInteger Loss, BigInteger Highest, BigInteger[] Fitted) Measure(int[] corners)
    {
        var scale = BigInteger.Abs(
            corners.Aggregate(BigInteger.One, (product, corner) => product * Lagrange(corner, X[corner])));
        var weights = corners.Select(corner => (BigInteger)Y[corner] * scale / Lagrange(corner, X[corner])).ToArray();
        var fitted = X.Select(x =>
            corners.Zip(weights, (corner, weight) => weight * Lagrange(corner, x)).Aggregate(BigInteger.Add)).ToArray();
        var residuals = Y.Zip(fitted, (y, value) => ((BigInteger)y * scale) - value);
        var loss = residuals.Select(residual => residual * (PerMille - (residual < 0 ? 1000 : 0)))
            .Aggregate(BigInteger.Add);
        return (scale, loss, weights.Aggregate(BigInteger.Add), fitted);

        BigInteger Lagrange(int corner, double x) => corners.Where(other => other != corner)
            .Aggregate(BigInteger.One, (product, other) => product * ((BigInteger)x - (BigInteger)X[other]));
    }
}
