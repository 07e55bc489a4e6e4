using System.Text.RegularExpressions;
using DuckDB.NET.Data;
using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Engine;

/// <summary>
/// The metrics of one warehouse under one set of settings. A metric is made when a query first names it. Use it from
/// one thread.
/// </summary>
internal sealed partial class MetricSession
{
    /// <summary>For templates: the name of each result that the data supports.</summary>
    private const string SupportedTable = "supported_results";

    private readonly Database database;
    private readonly MetricGraph graph;
    private readonly MetricMaker maker;
    private readonly HashSet<Metric> named = [];

    /// <param name="inputFingerprints">A content hash for every table that ingest fills.</param>
    public MetricSession(
        Database database,
        MetricCatalog catalog,
        MetricSettings settings,
        IReadOnlyDictionary<string, string> inputFingerprints,
        IRunLog log)
    {
        (this.database, Catalog, Settings) = (database, catalog, settings);
        var settingHashes = SettingTables.Queries(settings)
            .Select(table => KeyValuePair.Create(table.Key, Hashes.Of(table.Value)));
        database.Execute($"create schema if not exists {MetricStore.Schema}");
        database.DropTemporary();
        SettingTables.Install(database, settings);
        var ledger = new StageLedger(database);
        var areas = SeenAreas.Update(database, ledger, inputFingerprints);
        graph = new MetricGraph(catalog, new Dictionary<string, string>(
            [.. inputFingerprints, areas, .. settingHashes, LinearSolver.Cause]));
        maker = new MetricMaker(database, ledger, settings, graph, log);
        Needs = new NeedChecker(catalog, sql => Query(sql).Rows.Count > 0, HasRows, OfArea);
    }

    public MetricCatalog Catalog { get; }

    public MetricSettings Settings { get; }

    public NeedChecker Needs { get; }

    /// <summary>The condition on <c>area</c> that keeps the rows which the report is about.</summary>
    public string OfArea => Settings.IsAreaAlone ? $"area = {SqlText.Literal(Settings.Area)}" : "true";

    public IEnumerable<SqlMetric> SupportedResults => Catalog.Results.Where(IsSupported);

    /// <summary>The supported public results that these tables, or the queries so far, are or draw on.</summary>
    public List<SqlMetric> PublicResultsBehind(IEnumerable<string> names)
    {
        var drawnOn = Makers(names).Concat(named).SelectMany(Upstream).ToHashSet();
        return [.. Catalog.Results.Where(result => result.IsPublic && drawnOn.Contains(result) && IsSupported(result))];
    }

    /// <summary>Writes the new metrics to disk now, which closing the warehouse would otherwise wait for.</summary>
    public void Checkpoint()
    {
        if (maker.HasStoredAny)
        {
            database.Execute("checkpoint");
        }
    }

    /// <summary>Runs a query over any input, setting or metric tables.</summary>
    public ResultTable Query(string sql, params IEnumerable<(string Name, object? Value)> parameters) =>
        Query(sql, budget: null, parameters);

    /// <param name="budget">Given for a query that a user wrote.</param>
    public ResultTable Query(string sql, QueryBudget? budget, IEnumerable<(string Name, object? Value)> parameters)
    {
        var query = budget is null ? null : UserQuery.Check(database, sql);
        Prepare(SqlText.Names(sql));
        return WithComputedNames(() => query is null
            ? database.WithReader(sql, ResultTable.Read, parameters)
            : budget!.Read(database, query, parameters));
    }

    /// <summary>Stores a query's rows under a name that later queries of this run can use.</summary>
    public void Keep(string name, string sql)
    {
        Prepare(SqlText.Names(sql));
        WithComputedNames(() => database.Execute($"create or replace temp table {name} as\n{sql}"));
    }

    /// <summary>A metric and all that it is computed from, each after its own inputs.</summary>
    public IReadOnlyList<Metric> Upstream(Metric metric) => graph.Upstream(metric);

    /// <summary>A query for a result's rows that ends in a condition. An area's report has that area's alone.</summary>
    public string RowsOf(SqlMetric result) =>
        $"from {result.Name} where {(result.Keys.Contains("area") ? OfArea : "true")}";

    /// <summary>The <see cref="RowsOf"/> a result, sorted by its keys.</summary>
    public ResultTable Read(SqlMetric result)
    {
        Prepare([result.Name]);
        var keys = string.Join(", ", result.Keys.Select(SqlText.Identifier));
        return database.WithReader($"{RowsOf(result)} order by {keys}", ResultTable.ReadPacked);
    }

    /// <summary>Equal for two results only if <see cref="Read"/> gives the same rows.</summary>
    public string Fingerprint(SqlMetric result) =>
        Hashes.Of($"{result.Name} {OfArea} {string.Join(' ', graph.MadeFrom(result))}");

    public bool IsSupported(SqlMetric result) => Needs.Unmet(result.Name).Count == 0;

    private IEnumerable<Metric> Makers(IEnumerable<string> names) => names.Select(Catalog.Maker).OfType<Metric>();

    // A query may compute a table's name. Only fresh tables are visible, so it fails until that one has been made.
    private T WithComputedNames<T>(Func<T> read, string? lastMissing = null)
    {
        try
        {
            return read();
        }
        catch (DuckDBException fault) when (MissingTable().Match(fault.Message).Groups[1].Value.ToLowerInvariant()
            is var name && name != lastMissing && Catalog.Maker(name) is not null)
        {
            Prepare([name]);
            return WithComputedNames(read, name);
        }
    }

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

        named.UnionWith(Makers(names));
        maker.Prepare(Makers(names.Order(StringComparer.Ordinal)));
    }

    [GeneratedRegex(@"Table with name (\w+) does not exist")]
    private static partial Regex MissingTable();
}
