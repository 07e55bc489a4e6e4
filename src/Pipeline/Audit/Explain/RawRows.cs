using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>The rows of one input table that stand behind a number, as the raw files gave them.</summary>
/// <param name="Files">For each file its name, its count of those rows, and the first and last of them.</param>
internal sealed record RawRows(Sheet Sheet, IReadOnlyList<object?[]> Files)
{
    /// <summary>Up to this many are all listed.</summary>
    public const int Few = 5_000;

    private const int Most = 20_000, Examples = 500;

    private const string Precedence =
        " Where two rows of one key differ, the one under corrections/ counts, or else the later OASIS download.";

    public int Count => (int)Files.Sum(file => (decimal)file[1]!);

    /// <param name="focus">A table of the intervals that matter most, if any do.</param>
    public static RawRows Of(MetricSession session, KeyedTable traced, KeyedTable? focus)
    {
        var table = InputTables.Find(traced.Name)!;
        var sameKeys = table.Keys.Select(key => $"listed.{key.Name} is not distinct from kept.{key.Name}");
        var rows = $"""
            from raw.{table.Name} as listed
            semi join {Trace.RowsOf(table.Name)} as kept on {string.Join(" and ", sameKeys)}
            join (select distinct source_id, concat_ws(': ', path, nullif(member, '')) as file from source_files)
              using (source_id)
            """;
        var files = session.Query(
            $"select file, count(*), min(source_row), max(source_row) {rows} group by file order by file").Rows;
        var count = files.Sum(file => (decimal)file[1]!);

        ResultTable List(string join, int limit) => session.Query($"""
            select file, source_row as "row", {string.Join(", ", traced.Columns.Select(SqlText.Identifier))}, part
            {rows} {join}
            order by {(traced.Columns.Contains("failed") ? "failed is not true, " : "")}
              {table.KeyList}, part, file, "row"
            limit {limit}
            """);

        var shared = focus?.Columns.Intersect(traced.Columns).ToList() ?? [];
        var agree = shared.Select(key =>
            key == "interval_start" ? $"quarter_hour(listed.{key}) = focus.{key}" : $"listed.{key} = focus.{key}");
        var focused = count > Few && shared.Contains("interval_start")
            ? List($"semi join {focus!.Name} as focus on {string.Join(" and ", agree)}", Most)
            : null;
        var listed = focused?.Rows.Count > 0 ? focused : List("", count > Few ? Examples : Few);
        var which = listed.Rows.Count == count ? ""
            : listed == focused ? $" Listed are {listed.Rows.Count:N0} of the intervals that count or that failed."
            : $" Listed are the first {listed.Rows.Count:N0}.";
        var note = $"{Wording.Count((long)count, "raw row")} of {table.Name}.{which}"
            + (RepeatsAKey(table, listed) ? Precedence : "");
        return new(new Sheet(table.Name, note, Sheet.ForReading(listed)), files);
    }

    private static bool RepeatsAKey(TableDeclaration table, ResultTable rows)
    {
        var keys = table.Keys.Select(key => rows.IndexOf(key.Name)).ToList();
        return rows.Rows.DistinctBy(row => string.Join('\0', keys.Select(key => row[key]))).Count() < rows.Rows.Count;
    }
}
