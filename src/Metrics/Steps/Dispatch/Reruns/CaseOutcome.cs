using System.Collections.Concurrent;
using RseReports.Metrics.Steps.Dispatch.Cases;
using RseReports.Metrics.Steps.Dispatch.Model;

namespace RseReports.Metrics.Steps.Dispatch.Reruns;

/// <summary>A case with a run for every scenario, or with none and the reason.</summary>
internal sealed record CaseOutcome(MarketCase Case, IReadOnlyList<CaseRun> Runs, string? Fault)
{
    /// <summary>Solves cases in parallel. The outcomes keep the order of the cases.</summary>
    public static List<CaseOutcome> Solve(
        IEnumerable<MarketCase> cases, Func<MarketCase, IReadOnlyList<Scenario>> scenariosOf, DispatchSettings settings,
        int threads) =>
        [.. Partitioner.Create(cases, EnumerablePartitionerOptions.NoBuffering).AsParallel().AsOrdered()
            .WithDegreeOfParallelism(threads)
            .Select(market => market.Fault is null
                ? Solve(market, scenariosOf, settings)
                : new CaseOutcome(market, [], market.Fault))];

    private static CaseOutcome Solve(
        MarketCase market, Func<MarketCase, IReadOnlyList<Scenario>> scenariosOf, DispatchSettings settings)
    {
        try
        {
            var scenarios = scenariosOf(market);
            var dispatch = market.ToDispatch();
            using var model = new DispatchModel(dispatch, settings);
            var runs = scenarios.Select(scenario => new CaseRun(dispatch, scenario, model.Solve(scenario)));
            return new CaseOutcome(market, [.. runs], null);
        }
        catch (UnsolvedCaseException unsolved)
        {
            return new CaseOutcome(market, [], unsolved.Message);
        }
    }
}

internal sealed record CaseRun(DispatchCase Dispatch, Scenario Scenario, DispatchSolution Solution)
{
    public IEnumerable<(CaseResource Resource, double LevelMw)> FocusLevels(int interval) => Dispatch.Resources
        .Zip(Solution.LevelsMw, (resource, levels) => (Resource: resource, LevelMw: levels[interval]))
        .Where(level => level.Resource.Area == Dispatch.Focus);
}
