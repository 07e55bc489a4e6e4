using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Metrics.Steps.Dispatch.Cases;
using RseReports.Metrics.Steps.Dispatch.Model;

namespace RseReports.Metrics.Steps.Dispatch.Reruns;

/// <summary>
/// Solves the period's cases under some scenarios, and stores the focus area's part as <see cref="RunTables"/>.
/// </summary>
internal abstract class RerunMetric : ComputedMetric
{
    public override IReadOnlyCollection<string> Mentions =>
        [.. CaseReader.Tables, "method_settings", "oversupply_price", "transfer_cost", LinearSolver.CauseName];

    public override IReadOnlyList<string> Outputs => RunTables.Names(Name, KeepsLevels);

    /// <summary>Whether each resource's level is stored too.</summary>
    protected virtual bool KeepsLevels => false;

    public override void Compute(IMetricStore store, MetricSettings settings)
    {
        var scenariosOf = Plan(store);
        var model = new DispatchSettings(settings.Method);

        // Without the solver the tables stay empty, as without offers, for the results that can do without them.
        var days = LinearSolver.IsAvailable ? CaseReader.Days(store) : [];
        using var tables = new RunTables(store, Name, KeepsLevels);

        // The store has one thread, which reads each day and writes the one before while the others solve.
        var solving = Task.FromResult<List<CaseOutcome>>([]);
        var earlier = solving;
        try
        {
            foreach (var (done, day) in days.Index())
            {
                var cases = day.ReadCases().Where(Covers);
                earlier = solving;
                solving = Task.Run(() => CaseOutcome.Solve(cases, scenariosOf, model, Environment.ProcessorCount));
                earlier.GetAwaiter().GetResult().ForEach(tables.Add);
                store.Progress(done, days.Count);
            }

            solving.GetAwaiter().GetResult().ForEach(tables.Add);
        }
        finally
        {
            // After a fault the solver must not go on under a program that is ending.
            Task.WaitAny(Task.WhenAll(earlier, solving));
        }
    }

    protected virtual bool Covers(MarketCase market) => true;

    /// <summary>What gives the scenarios of a case. It may throw <see cref="UnsolvedCaseException"/>.</summary>
    protected abstract Func<MarketCase, IReadOnlyList<Scenario>> Plan(IMetricStore store);
}
