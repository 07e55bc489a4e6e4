using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Engine;

/// <summary>
/// Makes the tables of metrics, unless the warehouse holds them from the same inputs, SQL, settings and program.
/// </summary>
internal sealed class MetricMaker
{
    private readonly Database database;
    private readonly MetricSettings settings;
    private readonly MetricGraph graph;
    private readonly IRunLog log;
    private readonly StageLedger ledger;
    private readonly MetricStore store;
    private readonly HashSet<Metric> ready = [];
    private SideComputation? aside;

    public MetricMaker(Database database, MetricSettings settings, MetricGraph graph, IRunLog log)
    {
        (this.database, this.settings, this.graph, this.log) = (database, settings, graph, log);
        (ledger, store) = (new StageLedger(database), new MetricStore(database, log.Detail, log.Progress));

        // Metrics come by the hundred, and one checkpoint at the end costs less than several on the way.
        database.Execute($"set checkpoint_threshold = '256MiB'; create schema if not exists {MetricStore.Schema}");
        database.DropTemporary();
        SettingTables.Install(database, settings);
    }

    public bool HasStoredAny { get; private set; }

    public void Prepare(IEnumerable<Metric> metrics)
    {
        foreach (var metric in metrics.Where(metric => !ready.Contains(metric)))
        {
            if (metric == aside?.Metric)
            {
                FinishAside();
            }
            else
            {
                Make(metric);
                Reveal(metric);
            }
        }
    }

    /// <summary>What <see cref="Prepare"/> would compute and store, each after its own inputs.</summary>
    public List<Metric> Outdated(IEnumerable<Metric> metrics)
    {
        List<Metric> outdated = [];
        HashSet<Metric> seen = [.. ready];
        Visit(metrics);
        return outdated;

        void Visit(IEnumerable<Metric> some)
        {
            foreach (var metric in some.Where(seen.Add).Where(each => !IsStored(each) || ReasonToRun(each) is not null))
            {
                Visit(graph.Sources(metric));
                if (IsStored(metric))
                {
                    outdated.Add(metric);
                }
            }
        }
    }

    /// <summary>Starts an outdated metric on another thread, after the one that is running there.</summary>
    public void StartAside(ComputedMetric metric)
    {
        if (!ready.Contains(metric) && metric != aside?.Metric)
        {
            Prepare(graph.Sources(metric));
            FinishAside();
            aside = new SideComputation(metric, graph.MadeFrom(metric), database, settings);
        }
    }

    public void FinishAside()
    {
        if (aside is { } running)
        {
            aside = null;
            Announce(running.Metric);
            store.Leftover = running.Finish(log) ?? store.Leftover;
            Reveal(running.Metric);
        }
    }

    /// <summary>For a run that has failed. The warehouse must not be closed under the other thread.</summary>
    public void AbandonAside()
    {
        aside?.Abandon();
        aside = null;
    }

    private static bool IsStored(Metric metric) => metric is not SqlMetric { Storage: not Storage.Warehouse };

    /// <summary>Lets queries see a metric that is now known to be fresh.</summary>
    private void Reveal(Metric metric)
    {
        ready.Add(metric);
        foreach (var table in IsStored(metric) ? metric.Outputs : [])
        {
            database.Execute($"create or replace temp view {table} as from {MetricStore.Schema}.{table}");
        }
    }

    private string? ReasonToRun(Metric metric) => ledger.ReasonToRun(metric.Name, graph.MadeFrom(metric));

    private void Announce(Metric metric)
    {
        HasStoredAny = true;
        log.Stage($"Metric {metric.Name}", ReasonToRun(metric)!);
    }

    private void Make(Metric metric)
    {
        if (metric is SqlMetric step && !IsStored(step))
        {
            Prepare(graph.Sources(metric));
            var form = step.Storage == Storage.View ? "view" : "table";
            database.Execute($"create or replace temp {form} {step.Name} as\n{step.Sql}");
        }
        else if (ReasonToRun(metric) is not null)
        {
            Prepare(graph.Sources(metric));
            Announce(metric);
            var sql = metric switch
            {
                SqlMetric { ComparesReadings: true } headlines => CompareReadings(headlines),
                SqlMetric query => store.QueryOf(query),
                _ => null,
            };
            database.InTransaction(() =>
            {
                if (sql is not null)
                {
                    database.Execute($"create or replace table {MetricStore.Schema}.{metric.Name} as\n{sql}");
                }
                else
                {
                    ((ComputedMetric)metric).Compute(store, settings);
                }

                ledger.Record(metric.Name, graph.MadeFrom(metric));
            });
        }
    }

    private string CompareReadings(SqlMetric headlines)
    {
        // A stored metric that is up to date has not had its views and temporary tables made in this run.
        Prepare(graph.Upstream(headlines).SkipLast(1).OrderBy(step => step.Outputs[0], StringComparer.Ordinal));
        return new ReadingComparison(database, settings, graph, store).Compare(headlines);
    }
}
