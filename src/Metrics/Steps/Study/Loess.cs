using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace RseReports.Metrics.Steps.Study;

internal readonly record struct CurvePoint(double X, double Fit, double Low, double High);

/// <summary>
/// Local quadratic regression with tricube weights and a 95% confidence band: R's <c>loess</c> with
/// <c>surface = "direct"</c> and <c>statistics = "exact"</c>. Points that share an x are worked as one group, since
/// conformance comes in coarse steps.
/// </summary>
internal sealed class Loess
{
    public const int LeastPoints = 10;

    private const int LeastGroups = 3;
    private const int MostCurvePoints = 60;

    // The exact degrees of freedom take cubic time. Past this size, the residual ones give the same band within 0.1%.
    private const int MostGroupsForExactFreedom = 300;

    private readonly Group[] groups;
    private readonly int neighbours;

    private Loess(Group[] groups, int neighbours) => (this.groups, this.neighbours) = (groups, neighbours);

    /// <summary>
    /// The curve at up to 60 observed values of x, so that it never guesses across a gap. It is empty with fewer than
    /// ten points or three values of x, or if the span is so narrow that the curve passes through every point.
    /// </summary>
    public static IReadOnlyList<CurvePoint> Curve(IReadOnlyCollection<(double X, double Y)> points, double span)
    {
        Group[] groups = [.. points.Order().GroupBy(point => point.X, point => point.Y).Select(Group.Of)];
        return points.Count < LeastPoints || groups.Length < LeastGroups
            ? []
            : new Loess(groups, Math.Max(1, (int)((points.Count * span) + 1e-5))).Fit();
    }

    private List<CurvePoint> Fit()
    {
        var (fits, spreads) = (new double[groups.Length], new double[groups.Length]);
        var exactFreedom = groups.Length <= MostGroupsForExactFreedom;
        List<double[]> residualRows = [];
        double withinGroups = groups.Sum(group => group.Count - 1), residualFreedom = withinGroups, squares = 0;
        foreach (var (at, group) in groups.Index())
        {
            var weights = Weights(group.X);
            fits[at] = Sum(other => weights[other] * groups[other].Mean);
            spreads[at] = Math.Sqrt(Sum(other => weights[other] * weights[other] / groups[other].Count));
            squares += group.Squares + (group.Count * (group.Mean - fits[at]) * (group.Mean - fits[at]));

            // A row of I - L, the matrix that turns observations into residuals, with each group folded into one entry.
            double[] row = [.. weights.Select((weight, other) =>
                (other == at ? 1 : 0) - (weight * Math.Sqrt((double)group.Count / groups[other].Count)))];
            residualFreedom += row.Sum(entry => entry * entry);
            residualRows.AddRange(exactFreedom ? [row] : []);
        }

        if (residualFreedom < 1)
        {
            return [];
        }

        var freedom = exactFreedom
            ? residualFreedom * residualFreedom / (withinGroups + SquaredTrace(residualRows))
            : residualFreedom;
        var margin = StudentT.InvCDF(0, 1, freedom, 0.975) * Math.Sqrt(squares / residualFreedom);
        var shown = Math.Min(groups.Length, MostCurvePoints);
        return [.. Enumerable.Range(0, shown).Select(step => step * (groups.Length - 1) / (shown - 1))
            .Select(at => new CurvePoint(
                groups[at].X, fits[at], fits[at] - (margin * spreads[at]), fits[at] + (margin * spreads[at])))];
    }

    private static double SquaredTrace(List<double[]> rows)
    {
        var residuals = Matrix<double>.Build.DenseOfRowArrays(rows);
        return residuals.TransposeAndMultiply(residuals).Enumerate().Sum(entry => entry * entry);
    }

    /// <summary>
    /// What each group's mean counts for in the fit at x. The degree drops where few groups have weight.
    /// </summary>
    private double[] Weights(double x)
    {
        var radius = Radius(x);
        double[] offsets = [.. groups.Select(group => group.X == x ? 0 : Math.Clamp((group.X - x) / radius, -1, 1))];
        double[] tricube = [.. offsets.Select((offset, at) => groups[at].Count * Cube(1 - Cube(Math.Abs(offset))))];
        var terms = Math.Min(3, tricube.Count(weight => weight > 0));

        // Polynomials that are orthogonal under the weights, by their three-term recurrence, need no matrix inverse.
        var (weights, lower) = (new double[groups.Length], new double[groups.Length]);
        double[] polynomial = [.. offsets.Select(_ => 1.0)];
        var (centre, lowerNorm) = (Array.IndexOf(offsets, 0), 1.0);
        for (var term = 0; term < terms; term++)
        {
            var norm = Sum(at => tricube[at] * polynomial[at] * polynomial[at]);
            var mean = Sum(at => tricube[at] * polynomial[at] * polynomial[at] * offsets[at]) / norm;
            for (var at = 0; at < weights.Length; at++)
            {
                weights[at] += tricube[at] * polynomial[at] * polynomial[centre] / norm;
                lower[at] = ((offsets[at] - mean) * polynomial[at]) - (norm / lowerNorm * lower[at]);
            }

            (lower, polynomial, lowerNorm) = (polynomial, lower, norm);
        }

        return weights;
    }

    /// <summary>The distance from x to the furthest of its neighbours.</summary>
    private double Radius(double x)
    {
        var distanceOfEachPoint = groups.Select(group => (Distance: Math.Abs(group.X - x), group.Count))
            .OrderBy(group => group.Distance)
            .SelectMany(group => Enumerable.Repeat(group.Distance, group.Count));
        return distanceOfEachPoint.ElementAt(neighbours - 1);
    }

    private static double Cube(double value) => value * value * value;

    private double Sum(Func<int, double> term) => Enumerable.Range(0, groups.Length).Sum(term);

    /// <param name="Squares">Of the differences from the mean.</param>
    private readonly record struct Group(double X, int Count, double Mean, double Squares)
    {
        public static Group Of(IGrouping<double, double> values)
        {
            var mean = values.Average();
            return new Group(values.Key, values.Count(), mean, values.Sum(y => (y - mean) * (y - mean)));
        }
    }
}
