using System.Text.RegularExpressions;
using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Results;

/// <summary>
/// The metrics of one warehouse under one set of settings. A metric is computed when a query first names it, unless
/// the warehouse holds it from the same inputs, SQL, settings and program. Use it from one thread.
/// </summary>
internal sealed partial class MetricSession
{
    /// <summary>For templates: the name of each result that the data supports.</summary>
    private const string SupportedTable = "supported_results";

    private readonly Database database;
    private readonly IRunLog log;
    private readonly StageLedger ledger;
    private readonly MetricGraph graph;
    private readonly MetricStore store;
    private readonly HashSet<Metric> ready = [];

    /// <param name="inputFingerprints">A content hash for every table that ingest fills.</param>
    public MetricSession(
        Database database,
        MetricCatalog catalog,
        MetricSettings settings,
        IReadOnlyDictionary<string, string> inputFingerprints,
        IRunLog log)
    {
        (this.database, this.log, Catalog, Settings) = (database, log, catalog, settings);
        var settingTables = SettingTables.Queries(settings);
        var settingHashes = settingTables.Select(table => KeyValuePair.Create(table.Key, Hashes.Of(table.Value)));
        graph = new MetricGraph(catalog, new Dictionary<string, string>(inputFingerprints.Concat(settingHashes)));
        (ledger, store) = (new StageLedger(database), new MetricStore(database, log));
        Needs = new NeedChecker(database, catalog, HasRows, OfArea);

        // Metrics come by the hundred, and one checkpoint at the end costs less than several on the way.
        database.Execute($"""
            set checkpoint_threshold = '256MiB';
            create schema if not exists metrics;
            set search_path = 'main,metrics';
            {SettingTables.Create(settingTables)}
            {SqlMacros.All}
            set variable period_start = (select start_at from report_period);
            set variable period_end = (select end_at from report_period);
            set variable history_start =
              (select least(trend_start_at, day_start(first_day - interval 1 year)) from report_period);
            """);
    }

    public MetricCatalog Catalog { get; }

    public MetricSettings Settings { get; }

    public NeedChecker Needs { get; }

    /// <summary>The condition on <c>area</c> that keeps the rows which the report is about.</summary>
    public string OfArea => Settings.IsAreaAlone ? $"area = {SqlText.Literal(Settings.Area)}" : "true";

    public IEnumerable<SqlMetric> SupportedResults => Catalog.Results.Where(IsSupported);

    /// <summary>The supported results that these tables, or the queries so far, are or draw on.</summary>
    public List<SqlMetric> ResultsBehind(IEnumerable<string> names)
    {
        var drawnOn = names.Select(Catalog.Maker).OfType<Metric>().Concat(ready).SelectMany(Upstream).ToHashSet();
        return [.. Catalog.Results.Where(drawnOn.Contains).Where(IsSupported)];
    }

    /// <summary>Runs a query over any input, setting or metric tables. It may come from a user's template.</summary>
    public ResultTable Query(string sql, params IEnumerable<(string Name, object? Value)> parameters)
    {
        // Only SELECT can be serialised. Any other statement could change the cache behind later reports.
        const string IsOtherStatement =
            "select coalesce(json_serialize_sql($sql::varchar) ->> 'error_type', 'parser') <> 'parser'";
        if (!PlainSelect().IsMatch(sql) && database.Scalar<bool>(IsOtherStatement, ("sql", sql)))
        {
            throw new InputException("Only SELECT queries are allowed, and a PIVOT must list its values with IN.");
        }

        Prepare(SqlText.Names(sql));
        return database.WithReader(sql, ResultTable.Read, parameters);
    }

    /// <summary>Stores a query's rows under a name that later queries of this run can use.</summary>
    public void Keep(string name, string sql)
    {
        Prepare(SqlText.Names(sql));
        database.Execute($"create or replace temp table {name} as\n{sql}");
    }

    /// <summary>A metric and all that it is computed from, each after its own inputs.</summary>
    public IReadOnlyList<Metric> Upstream(Metric metric) => graph.Upstream(metric);

    /// <summary>A result, sorted by its keys. In an area's own report, it has that area's rows alone.</summary>
    public ResultTable Read(SqlMetric result)
    {
        Prepare([result.Name]);
        return database.WithReader(
            $"from {result.Name} where {(result.Keys.Contains("area") ? OfArea : "true")} "
                + $"order by {string.Join(", ", result.Keys.Select(SqlText.Identifier))}",
            ResultTable.ReadPacked);
    }

    /// <summary>Equal for two results only if <see cref="Read"/> gives the same rows.</summary>
    public string Fingerprint(SqlMetric result) =>
        Hashes.Of($"{result.Name} {OfArea} {string.Join(' ', graph.MadeFrom(result))}");

    public bool IsSupported(SqlMetric result) => Needs.Unmet(result.Name).Count == 0;

    private bool HasRows(string name)
    {
        var hasArea = Query($"from {name} limit 0").Columns.Contains("area");
        return Query($"from {name} where {(hasArea ? OfArea : "true")} limit 1").Rows.Count > 0;
    }

    private void Prepare(IReadOnlyCollection<string> names)
    {
        if (names.Contains(SupportedTable))
        {
            var supported = string.Join(", ", SupportedResults.Select(result => SqlText.Literal(result.Name)));
            database.Execute($"create or replace temp table {SupportedTable} as select unnest([{supported}]) as name");
        }

        var makers = names.Order(StringComparer.Ordinal).Select(Catalog.Maker).OfType<Metric>();
        foreach (var metric in makers.Where(metric => !ready.Contains(metric)))
        {
            Make(metric);
            ready.Add(metric);
        }
    }

    private void Make(Metric metric)
    {
        var madeFrom = graph.MadeFrom(metric);
        if (metric is SqlMetric { Storage: not Storage.Warehouse } step)
        {
            Prepare([.. graph.Inputs(metric)]);
            var form = step.Storage == Storage.View ? "view" : "table";
            database.Execute($"create or replace temp {form} {step.Name} as\n{step.Sql}");
        }
        else if (ledger.ReasonToRun(metric.Name, madeFrom) is { } reason)
        {
            Prepare([.. graph.Inputs(metric)]);
            log.Stage($"Metric {metric.Name}", reason);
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
                    database.Execute($"create or replace table metrics.{metric.Name} as\n{sql}");
                }
                else
                {
                    ((ComputedMetric)metric).Compute(store, Settings);
                }

                ledger.Record(metric.Name, madeFrom);
            });
        }
    }

    private string CompareReadings(SqlMetric headlines)
    {
        // A stored metric that is up to date has not had its views and temporary tables made in this run.
        Prepare([.. Upstream(headlines).SkipLast(1).Select(step => step.Outputs[0])]);
        return new ReadingComparison(database, Settings, graph, store).Compare(headlines);
    }

    /// <summary>What needs no parser to tell. A PIVOT can turn into a statement that makes a type.</summary>
    [GeneratedRegex(@"\A(?!.*(;|\bpivot))\s*(select|from)\s", RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex PlainSelect();
}
