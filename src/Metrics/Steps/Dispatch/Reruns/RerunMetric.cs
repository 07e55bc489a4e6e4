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

        // This thread reads the next day and writes the last one, while other threads solve.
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
            // After an error, wait for the solver's threads before the program exits.
            Task.WaitAny(Task.WhenAll(earlier, solving));
        }
    }

    protected virtual bool Covers(MarketCase market) => true;

    /// <summary>Returns a function that gives a case's scenarios, and may throw <see cref="UnsolvedCaseException"/>.</summary>
    protected abstract Func<MarketCase, IReadOnlyList<Scenario>> Plan(IMetricStore store);
}
