using Google.OrTools.LinearSolver;

namespace RseReports.Metrics.Steps.Dispatch.Model;

/// <summary>
/// The linear programme of one case. It has a solver of its own, because a solver remembers its past, and no case
/// may depend on another.
/// </summary>
internal sealed class DispatchModel : IDisposable
{
    private readonly DispatchCase market;
    private readonly DispatchSettings settings;
    private readonly TieBreaker tieBreaker;
    private readonly Solver solver;
    private readonly Objective cost;
    private readonly Level[][] levels;
    private readonly AreaRows[][] rowsByInterval;

    public DispatchModel(DispatchCase market, DispatchSettings settings)
    {
        (this.market, this.settings) = (market, settings);
        tieBreaker = new TieBreaker(market, settings);
        var ranges = market.Resources.Select(LevelRange.Reachable).ToList();
        solver = LinearSolver.CreateGlop();
        if (!solver.SetSolverSpecificParametersAsString(settings.SolverParameters))
        {
            throw new ArgumentException(
                $"GLOP refused the parameters '{settings.SolverParameters}'.", nameof(settings));
        }

        cost = solver.Objective();
        levels = [.. ranges.Select(AddResource)];
        rowsByInterval = [.. market.Intervals.Select(AddAreas)];
    }

    /// <summary>The least-cost dispatch.</summary>
    /// <exception cref="UnsolvedCaseException">There is none.</exception>
    public DispatchSolution Solve(Scenario scenario)
    {
        foreach (var (interval, rowsByArea) in rowsByInterval.Index())
        {
            foreach (var (area, rows) in rowsByArea.Index())
            {
                var reported = market.Areas[area].Intervals[interval];
                var applied = area == market.Focus ? scenario.Apply(reported, interval) : reported;
                if (applied.LeastTransferMw > applied.MostTransferMw)
                {
                    throw new UnsolvedCaseException(
                        $"The limits on the net transfer of {market.Areas[area].Code} contradict each other.");
                }

                AreaConstraints.PowerBalance(rows.Balance, applied, rows.FixedSupplyMw);
                AreaConstraints.FailureLimits(rows.Transfer, applied);
            }
        }

        return solver.Solve() switch
        {
            Solver.ResultStatus.OPTIMAL => ReadSolution(),
            Solver.ResultStatus.INFEASIBLE =>
                throw new UnsolvedCaseException("The ties cannot carry a transfer that a limit requires."),
            var status => throw new UnsolvedCaseException($"The solver stopped with the status {status}."),
        };
    }

    public void Dispose() => solver.Dispose();

    private Level[] AddResource(LevelRange[] ranges, int place)
    {
        var resource = market.Resources[place];
        var path = new Level[ranges.Length];
        for (var interval = 0; interval < path.Length; interval++)
        {
            var (bidCap, surcharge) = (market.Intervals[interval].BidCap, tieBreaker.ForResource(place, interval));
            path[interval] = ResourceConstraints.OfferSteps(
                solver, cost, resource.Intervals[interval], ranges[interval],
                offer => OfferCost.Of(offer, resource.Kind, bidCap) + surcharge);
        }

        if (resource.Hourly)
        {
            ResourceConstraints.HourlyBlock(solver, path);
        }
        else
        {
            ResourceConstraints.RampLimits(solver, path, resource.RampMw);
        }

        return path;
    }

    private AreaRows[] AddAreas(CaseInterval conditions, int interval)
    {
        Constraint[] balances = [.. market.Areas.Select(_ => solver.AddRow())];
        var fixedSupply = new double[balances.Length];
        foreach (var (resource, path) in market.Resources.Zip(levels))
        {
            path[interval].AddStepsTo(balances[resource.Area], resource.Sign);
            fixedSupply[resource.Area] += resource.Sign * path[interval].Range.LowMw;
        }

        var transfers = AreaConstraints.TieLimits(solver, cost, conditions.Ties, balances, settings.TransferCost);
        return [.. balances.Select((balance, area) => new AreaRows(
            balance,
            transfers[area],
            fixedSupply[area],
            AreaConstraints.Relaxation(
                solver, cost, balance, 1, conditions.BidCap + tieBreaker.ForRelaxation(area, interval)),
            AreaConstraints.Relaxation(
                solver, cost, balance, -1, settings.OversupplyPrice + tieBreaker.ForRelaxation(area, interval))))];
    }

    private DispatchSolution ReadSolution()
    {
        var activities = solver.ComputeConstraintActivities();
        AreaOutcome Outcome(AreaRows rows) => new(
            activities[rows.Transfer.Index()],
            rows.Undersupply.SolutionValue() - rows.Oversupply.SolutionValue(),
            Math.Round(rows.Balance.DualValue(), 2));
        return new DispatchSolution(
            [.. market.Areas.Select((_, area) => rowsByInterval.Select(rows => Outcome(rows[area])).ToArray())],
            Array.ConvertAll(levels, path => Array.ConvertAll(path, level => level.SolvedMw())));
    }

    private sealed record AreaRows(
        Constraint Balance, Constraint Transfer, double FixedSupplyMw, Variable Undersupply, Variable Oversupply);
}
