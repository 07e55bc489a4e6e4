using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Engine;

/// <summary>
/// Makes the tables of metrics, unless the warehouse holds them from the same inputs, SQL, settings and program.
/// </summary>
internal sealed class MetricMaker(
    Database database, StageLedger ledger, MetricSettings settings, MetricGraph graph, IRunLog log)
{
    private readonly MetricStore store = new(database, log);
    private readonly HashSet<Metric> ready = [];

    public bool HasStoredAny { get; private set; }

    /// <summary>Brings these metrics up to date, and lets queries see them.</summary>
    public void Prepare(IEnumerable<Metric> metrics)
    {
        foreach (var metric in metrics.Where(metric => !ready.Contains(metric)))
        {
            if (metric is SqlMetric { Storage: not Storage.Warehouse } step)
            {
                Prepare(graph.Sources(step));
                var form = step.Storage == Storage.View ? "view" : "table";
                database.Execute($"create or replace temp {form} {step.Name} as\n{step.Sql}");
            }
            else
            {
                StoreIfStale(metric);
                database.Execute(string.Concat(metric.Outputs.Select(table =>
                    $"create or replace temp view {table} as from {MetricStore.Schema}.{table};")));
            }

            ready.Add(metric);
        }
    }

    private void StoreIfStale(Metric metric)
    {
        if (ledger.ReasonToRun(metric.Name, graph.MadeFrom(metric)) is not { } reason)
        {
            return;
        }

        Prepare(graph.Sources(metric));
        log.Stage($"Metric {metric.Name}", reason);
        var sql = metric is SqlMetric { ComparesReadings: true } headlines
            ? CompareReadings(headlines)
            : (metric as SqlMetric)?.Sql;
        database.InTransaction(() =>
        {
            if (metric is ComputedMetric computed)
            {
                computed.Compute(store, settings);
            }
            else
            {
                database.Execute($"create or replace table {MetricStore.Schema}.{metric.Name} as\n{sql}");
            }

            ledger.Record(metric.Name, graph.MadeFrom(metric));
        });
        HasStoredAny = true;
    }

    private string CompareReadings(SqlMetric headlines)
    {
        // A cached metric's sources have not been prepared in this run, but recomputing it needs them.
        Prepare(graph.Upstream(headlines).SkipLast(1).OrderBy(step => step.Outputs[0], StringComparer.Ordinal));
        return new ReadingComparison(database, settings, graph, store).Compare(headlines);
    }
}
