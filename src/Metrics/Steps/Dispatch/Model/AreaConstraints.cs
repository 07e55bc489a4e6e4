using Google.OrTools.LinearSolver;

namespace RseReports.Metrics.Steps.Dispatch.Model;

/// <summary>The constraint families of the areas in one interval. docs/reruns.md has the equation of each.</summary>
internal static class AreaConstraints
{
    /// <summary>A flow within each tie's limit. Gives a row for each area that sums its net transfer.</summary>
    public static Constraint[] TieLimits(
        Solver solver, Objective cost, IReadOnlyList<Tie> ties, IReadOnlyList<Constraint> balances, double flowCost)
    {
        Constraint[] transfers = [.. balances.Select(_ => solver.AddRow())];
        foreach (var tie in ties)
        {
            var flow = solver.AddVariable(tie.LimitMw, cost, flowCost);
            foreach (var rows in (ReadOnlySpan<IReadOnlyList<Constraint>>)[balances, transfers])
            {
                rows[tie.To].SetCoefficient(flow, 1);
                rows[tie.From].SetCoefficient(flow, -1);
            }
        }

        return transfers;
    }

    /// <summary>The net transfer stays within the limits that a failed test or a scenario sets.</summary>
    public static void FailureLimits(Constraint transfer, AreaInterval area) =>
        transfer.SetBounds(area.LeastTransferMw, area.MostTransferMw);

    /// <summary>Lets a balance be missed, at a price: 1 for undersupply, -1 for oversupply.</summary>
    public static Variable Relaxation(Solver solver, Objective cost, Constraint balance, int direction, double price)
    {
        var missed = solver.AddVariable(double.PositiveInfinity, cost, price);
        balance.SetCoefficient(missed, direction);
        return missed;
    }

    /// <summary>
    /// Supply less exports, plus transfers and relaxation, meets demand. The row's dual is the price.
    /// </summary>
    /// <param name="fixedSupplyMw">The part of the net supply that has no variable.</param>
    public static void PowerBalance(Constraint balance, AreaInterval area, double fixedSupplyMw)
    {
        var remaining = area.DemandMw + area.ConformanceMw - fixedSupplyMw;
        balance.SetBounds(remaining, remaining);
    }
}
