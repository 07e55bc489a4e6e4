using Google.OrTools.LinearSolver;

namespace RseReports.Metrics.Steps.Dispatch.Model;

/// <summary>The constraint families of one resource. docs/reruns.md has the equation of each.</summary>
internal static class ResourceConstraints
{
    /// <summary>
    /// Stacks the offers on the minimum, cheapest first, and makes a variable of each part that lies within the range.
    /// Cutting the stack here spares the solver a row for the maximum and one for the first ramp.
    /// </summary>
    public static Level OfferSteps(
        Solver solver, Objective cost, ResourceInterval offered, LevelRange range, Func<Offer, double> costOf)
    {
        List<Variable> steps = [];
        var bottom = offered.MinMw;
        foreach (var offer in offered.Offers.OrderBy(costOf))
        {
            var width = Math.Min(bottom + offer.WidthMw, range.HighMw) - Math.Max(bottom, range.LowMw);
            if (width > 0)
            {
                steps.Add(solver.AddVariable(width, cost, costOf(offer)));
            }

            bottom += offer.WidthMw;
        }

        return new Level(range, [.. steps]);
    }

    /// <summary>A level moves by at most the ramp, unless its limits force it further.</summary>
    public static void RampLimits(Solver solver, IReadOnlyList<Level> levels, double rampMw)
    {
        for (var interval = 1; interval < levels.Count; interval++)
        {
            var (earlier, later) = (levels[interval - 1], levels[interval]);
            var widestMove = Math.Max(
                later.Range.HighMw - earlier.Range.LowMw, earlier.Range.HighMw - later.Range.LowMw);
            if (widestMove > rampMw && !later.Range.Forced)
            {
                LimitMove(solver, earlier, later, rampMw);
            }
        }
    }

    /// <summary>An hourly resource keeps its first level.</summary>
    public static void HourlyBlock(Solver solver, IReadOnlyList<Level> levels)
    {
        foreach (var later in levels.Skip(1))
        {
            LimitMove(solver, levels[0], later, 0);
        }
    }

    private static void LimitMove(Solver solver, Level earlier, Level later, double mostMw)
    {
        var fixedMove = later.Range.LowMw - earlier.Range.LowMw;
        var row = solver.AddRow(-mostMw - fixedMove, mostMw - fixedMove);
        later.AddStepsTo(row, 1);
        earlier.AddStepsTo(row, -1);
    }
}
