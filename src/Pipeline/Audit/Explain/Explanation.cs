using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>The rows of one table that stand behind a number.</summary>
/// <param name="First">As many of them as a file should hold, those of failing intervals first.</param>
/// <param name="Files">The raw files that gave them, for an input table.</param>
internal sealed record TracedRows(string Table, int Count, ResultTable First, IReadOnlyList<string> Files);

/// <summary>A result's row with all that stands behind it.</summary>
/// <param name="Steps">The metrics that lead to it, in the order they are computed.</param>
/// <param name="Between">Its rows in results and steps, the nearest first.</param>
/// <param name="Working">The nearest of those that has intervals.</param>
/// <param name="Failures">The failed tests among them.</param>
internal sealed record Explanation(
    ResultRow Row,
    IReadOnlyList<Metric> Steps,
    IReadOnlyList<string> Sources,
    IReadOnlyList<TracedRows> Between,
    TracedRows? Working,
    ResultTable? Totals,
    ResultTable? Failures,
    IReadOnlyList<TracedRows> Inputs,
    ILookup<string, string> AreaNames)
{
    public const int MostRows = 250_000;

    private const int MostRowsOfAStep = 500;
    private const string FailedTests = "traced_failures";

    private static readonly string[] TestColumns =
        ["area", "interval_start", "run", "test", "direction", "shortfall_mw"];

    public static Explanation Of(MetricSession session, ResultRow row)
    {
        var trace = Trace.Of(new Lineage(session), row);
        var tables = trace.NearestFirst().ConvertAll(trace.Lineage.Table);
        var steps = tables.FindAll(table => InputTables.Find(table.Name) is null);
        var working = steps.Find(table => table.Columns.Contains("interval_start"));
        var tests = steps.Find(table => TestColumns.Append("failed").All(table.Columns.Contains));
        session.Keep(FailedTests, $"select {string.Join(", ", TestColumns)} from "
            + (tests is null ? "rse_tests limit 0" : $"{Trace.RowsOf(tests.Name)} where failed"));

        var between = steps.ConvertAll(table => new TracedRows(
            table.Name,
            trace.Counts[table.Name],
            session.Query($"""
                from {Trace.RowsOf(table.Name)} as listed order by {FailingFirst(table)}columns(*)
                limit {(table == working ? MostRows : MostRowsOfAStep)}
                """),
            []));
        var sums = MetricNotes.Of(row.Result.Name).Totals
            .Select(column => $"whole_sum({column}::decimal(38, 12)) as {column}")
            .ToList();
        var isSummed = working is not null && sums.Count > 0
            && MetricNotes.Of(row.Result.Name).Totals.TrueForAll(working.Columns.Contains);
        return new Explanation(
            row,
            session.Upstream(row.Result),
            trace.Lineage.Sources(row.Result.Name),
            between,
            between.Find(rows => rows.Table == working?.Name),
            isSummed ? session.Query($"select {string.Join(", ", sums)} from {Trace.RowsOf(working!.Name)}") : null,
            tests is null ? null : session.Query($"from {FailedTests} order by shortfall_mw desc, columns(*)"),
            [.. tables.Except(steps).Select(table => RawRows(session, table))],
            PlainText.AreaNames(session));
    }

    /// <summary>The start of an ORDER BY: rows that failed, then the others of an interval with a failure.</summary>
    private static string FailingFirst(KeyedTable table) => string.Concat(
        table.Columns.Intersect(["failed", "failed_after", "reported_failed"])
            .Select(flag => $"listed.{flag} is not true, ")
            .Concat(table.Columns.Contains("area") && table.Columns.Contains("interval_start")
                ? [$"(listed.area, quarter_hour(listed.interval_start)) not in "
                    + $"(select (area, interval_start) from {FailedTests}), "]
                : []));

    private static TracedRows RawRows(MetricSession session, KeyedTable traced)
    {
        var table = InputTables.Find(traced.Name)!;
        var sameKeys = table.Keys.Select(key => $"listed.{key.Name} is not distinct from kept.{key.Name}");
        var rows = $"""
            from raw.{table.Name} as listed
            semi join {Trace.RowsOf(table.Name)} as kept on {string.Join(" and ", sameKeys)}
            join (select distinct source_id, concat_ws(': ', path, nullif(member, '')) as file from source_files)
              using (source_id)
            """;
        var files = session.Query($"select file, count(*) {rows} group by file order by file").Rows;
        var first = session.Query($"""
            select file, source_row as "row", {string.Join(", ", traced.Columns.Select(SqlText.Identifier))}, part
            {rows}
            order by {FailingFirst(traced)}{table.KeyList}, part, file, source_row
            limit {MostRows}
            """);
        return new TracedRows(
            table.Name, (int)files.Sum(file => (decimal)file[1]!), first, [.. files.Select(file => (string)file[0]!)]);
    }
}
