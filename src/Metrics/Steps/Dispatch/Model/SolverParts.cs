using System.Diagnostics.CodeAnalysis;
using Google.OrTools.LinearSolver;

namespace RseReports.Metrics.Steps.Dispatch.Model;

/// <summary>
/// Makes variables and rows. The solver owns their memory, so their wrappers' finalisers have nothing to free, and
/// queueing them all would lengthen the pauses of the garbage collector.
/// </summary>
internal static class SolverParts
{
    /// <summary>A variable from zero to its most, with its cost.</summary>
    public static Variable AddVariable(this Solver solver, double most, Objective cost, double price)
    {
        var variable = Unfinalised(solver.MakeNumVar(0, most, ""));
        cost.SetCoefficient(variable, price);
        return variable;
    }

    public static Constraint AddRow(
        this Solver solver, double least = double.NegativeInfinity, double most = double.PositiveInfinity) =>
        Unfinalised(solver.MakeConstraint(least, most));

    [SuppressMessage("Usage", "CA1816", Justification = "The wrapper is a library's, and owns nothing.")]
    private static T Unfinalised<T>(T wrapper)
        where T : class
    {
        GC.SuppressFinalize(wrapper);
        return wrapper;
    }
}
