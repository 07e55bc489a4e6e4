using Google.OrTools.LinearSolver;
using RseReports.Metrics;
using RseReports.Metrics.Steps.Uncertainty.Regression;

namespace RseReports.Tests.Metrics.Uncertainty;

/// <summary>
/// Quantile regression as a general linear programme: an independent check of <see cref="QuantileSolver"/>.
/// </summary>
internal static class GlopRegression
{
    /// <summary>Maximises y·d with X'd = 0 and τ - 1 ≤ d ≤ τ. The duals of the rows are the coefficients.</summary>
    public static Curve Fit(in Points points)
    {
        var (centre, width) = Frame(points.X);
        var (level, height) = Frame(points.Y);
        var quantile = (double)points.PerMille / Points.Mille;

        using var solver = LinearSolver.CreateGlop();
        solver.SetSolverSpecificParametersAsString("use_preprocessing:false use_dual_simplex:true");
        var rows = Enumerable.Range(0, points.Terms).Select(_ => solver.MakeConstraint(0, 0)).ToArray();
        var objective = solver.Objective();
        objective.SetMaximization();
        for (var position = 0; position < points.Count; position++)
        {
            var weight = solver.MakeNumVar(quantile - 1, quantile, "");
            objective.SetCoefficient(weight, (points.Y[position] - level) / height);
            var power = 1.0;
            foreach (var row in rows)
            {
                row.SetCoefficient(weight, power);
                power *= (points.X[position] - centre) / width;
            }
        }

        if (solver.Solve() is var status and not Solver.ResultStatus.OPTIMAL)
        {
            throw new InvalidOperationException($"GLOP ended a quantile regression as {status}.");
        }

        return new Curve(
            centre, centre, level + Coefficient(0), Coefficient(1) / width, Coefficient(2) / (width * width));

        double Coefficient(int power) => power < rows.Length ? height * rows[power].DualValue() : 0;
    }

    /// <summary>The centre and scale that bring values between -1 and 1.</summary>
    private static (double Centre, double Scale) Frame(ReadOnlySpan<double> values)
    {
        var (least, greatest) = Lanes.Range(values);
        return ((least + greatest) / 2, least == greatest ? 1 : (greatest - least) / 2);
    }
}
