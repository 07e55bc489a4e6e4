using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Results;
using RseReports.Pipeline.Runs;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>A result's row with all that stands behind it.</summary>
/// <param name="Steps">The metrics that lead to it, in the order they are computed.</param>
/// <param name="IsTraced">False where the inputs are only the period's rows that share the row's keys.</param>
internal sealed record Explanation(
    ResultRow Row,
    RecordedSettings Settings,
    IReadOnlyList<Metric> Steps,
    ResultTable? Working,
    ResultTable? Totals,
    IReadOnlyDictionary<string, ResultTable> Inputs,
    bool IsTraced)
{
    public static Explanation Of(MetricSession session, ResultRow row)
    {
        var steps = session.Upstream(row.Result).ToList();
        var lineage = Lineage.Of(row.Result);
        session.Keep("explained", $"from {row.Result.Name} where {row.SharedKeys(row.Columns)}");

        ResultTable? working = null, totals = null;
        if (lineage?.Working is { } query)
        {
            var columns = session.Query($"from ({query}) limit 0").Columns;
            session.Keep("working", $"from ({query}) where {row.SharedKeys(columns)}");
            session.Keep("nearby", """
                select distinct unnest(
                  range(before_hour(interval_start), interval_start + interval 1 hour, interval 15 minute)) as instant
                from working
                """);
            working = session.Query("from working order by all");
            var sums = lineage.Totals.Select(column => $"whole_sum({column}::decimal(38, 12)) as {column}");
            totals = lineage.Totals.Count == 0 ? null : session.Query($"select {string.Join(", ", sums)} from working");
        }

        var conditions = lineage?.Inputs ?? InputTables.All
            .Where(table => steps.Exists(step => step.Name != "area_directory" && step.Mentions.Contains(table.Name)))
            .ToDictionary(table => table.Name, table => SharingKeys(table, row));
        var inputs = conditions
            .Select(input =>
                KeyValuePair.Create(input.Key, RawRows(session, InputTables.Find(input.Key)!, input.Value)))
            .Where(input => input.Value.Rows.Count > 0);
        var orderedInputs = new OrderedDictionary<string, ResultTable>(inputs);
        var settings = RecordedSettings.Of(session.Settings, date: default, templateFile: null);
        return new Explanation(row, settings, steps, working, totals, orderedInputs, lineage is not null);
    }

    private static string SharingKeys(TableDeclaration table, ResultRow row) =>
        row.SharedKeys([.. table.Columns.Select(column => column.Name)])
        + (table.Column("interval_start") is null ? "" : " and coalesce(in_period(interval_start), true)");

    private static ResultTable RawRows(
        MetricSession session, TableDeclaration table, string condition) => session.Query($"""
        select concat_ws(': ', path, nullif(member, '')) as file, source_row as "row",
          {string.Join(", ", table.Columns.Select(column => $"chosen.{column.Name}"))}, part
        from (from raw.{table.Name} where {condition}) as chosen
        join (select distinct source_id, path, member from source_files) using (source_id)
        order by {string.Join(", ", table.Keys.Select(key => $"chosen.{key.Name}"))}, part, file, source_row
        """);
}
