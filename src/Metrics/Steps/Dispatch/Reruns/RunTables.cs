using RseReports.Metrics.Base.Catalog;
using RseReports.Metrics.Steps.Dispatch.Cases;
using RseReports.Metrics.Steps.Dispatch.Model;

namespace RseReports.Metrics.Steps.Dispatch.Reruns;

/// <summary>
/// The tables of a rerun: the focus area's totals in each binding interval and scenario; <c>_cases</c>, each case with
/// its fault, if any; and perhaps <c>_levels</c>, each of the area's resources.
/// </summary>
internal sealed class RunTables(IMetricStore store, string name, bool keepsLevels) : IDisposable
{
    private const string RunKey = "market varchar, interval_start timestamp, conformance_percent integer";

    private readonly ITableWriter totals = store.Create(name, $"""
        {RunKey}, import_cap_mw double, conformance_mw double, transfer_mw double, generation_mw double,
        import_mw double, export_mw double, relaxation_mw double, price_per_mwh double, other_relaxation_mw double
        """);

    private readonly ITableWriter cases =
        store.Create($"{name}_cases", "market varchar, interval_start timestamp, fault varchar");

    private readonly ITableWriter? levels =
        keepsLevels ? store.Create($"{name}_levels", $"{RunKey}, resource varchar, level_mw double") : null;

    public static IReadOnlyList<string> Names(string name, bool keepsLevels) =>
        keepsLevels ? [name, $"{name}_cases", $"{name}_levels"] : [name, $"{name}_cases"];

    public void Add(CaseOutcome outcome)
    {
        cases.Row().Add(outcome.Case.Market).Add(outcome.Case.Start).Add(outcome.Fault).End();
        foreach (var run in outcome.Runs)
        {
            for (var interval = 0; interval < outcome.Case.BindingIntervals; interval++)
            {
                AddTotals(outcome.Case, run, interval);
                foreach (var (resource, levelMw) in levels is null ? [] : run.FocusLevels(interval))
                {
                    Start(levels!, outcome.Case, run, interval).Add(resource.Name).Add(levelMw).End();
                }
            }
        }
    }

    public void Dispose()
    {
        totals.Dispose();
        cases.Dispose();
        levels?.Dispose();
    }

    private static ITableWriter Start(ITableWriter table, MarketCase market, CaseRun run, int interval) =>
        table.Row().Add(market.Market).Add(market.Horizon[interval].Start).Add(run.Scenario.ConformancePercent);

    private void AddTotals(MarketCase market, CaseRun run, int interval)
    {
        var focus = run.Dispatch.Focus;
        var outcome = run.Solution.Areas[focus][interval];
        double Total(ResourceKind kind) =>
            run.FocusLevels(interval).Where(level => level.Resource.Kind == kind).Sum(level => level.LevelMw);

        Start(totals, market, run, interval)
            .Add(double.IsFinite(run.Scenario.ImportCapMw) ? run.Scenario.ImportCapMw : null)
            .Add(run.Scenario.Apply(run.Dispatch.Areas[focus].Intervals[interval], interval).ConformanceMw)
            .Add(outcome.TransferMw)
            .Add(Total(ResourceKind.Generator))
            .Add(Total(ResourceKind.Import))
            .Add(Total(ResourceKind.Export))
            .Add(outcome.RelaxationMw)
            .Add(outcome.Price)
            .Add(run.Solution.Areas
                .Where((_, area) => area != focus)
                .Sum(other => Math.Abs(other[interval].RelaxationMw)))
            .End();
    }
}
