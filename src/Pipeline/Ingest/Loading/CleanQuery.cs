using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>The query that reads a clean file, and fails at the first cell that is not.</summary>
internal sealed record CleanQuery(BulkFile File, char? Separator, Layout Layout)
{
    private const string GiveUp = "error('not clean')";

    public bool MayHaveHourlyRows => HasEnd && Layout.Table.MarketColumn is not null;

    private bool HasEnd => Layout.Gives("interval_end");

    /// <summary>Rows as <see cref="Store.Insert"/> takes them.</summary>
    public string Sql(int sourceId)
    {
        var table = Layout.Table;
        var read = table.Columns.Append(table.Column("interval_start")! with { Name = "interval_end" })
            .Where(column => Layout.Gives(column.Name))
            .ToDictionary(column => Layout.Rules[column.Name][0].Cells[0]);
        var types = File.Types ?? [.. Layout.Header.Cells.Select((_, cell) =>
            read.GetValueOrDefault(cell)?.Kind == ColumnKind.Number ? "DOUBLE" : "VARCHAR")];
        var values = read.Select(cell => $"{Value(cell.Value, $"c{cell.Key}", types[cell.Key])} as {cell.Value.Name}");
        var defaults = table.Keys.Except(read.Values).Select(key => $"{SqlText.Literal(key.Default)} as {key.Name}");
        var isHourly = MayHaveHourlyRows
            ? $"{table.MarketColumn} = 'HASP' and interval_end = interval_start + interval 1 hour"
            : "false";
        var minutes = $"if({isHourly}, 60, {table.MinutesSql})";
        string[] checks =
        [
            .. table.Keys.Select(key => $"{key.Name} is not null"),
            $"epoch_us(interval_start) % ({minutes} * 60000000::bigint) = 0",
            HasEnd ? $"(interval_end is null or interval_end = interval_start + to_minutes({minutes}))" : "true",
        ];
        return $"""
            select * exclude (position {(HasEnd ? ", interval_end" : "")}), if({isHourly}, 4, 1) as intervals,
              {sourceId} as source_id,
              if({string.Join(" and ", checks)}, position + {Layout.Header.Number}, {GiveUp}) as source_row
            from (
              select {string.Join(", ", values.Concat(defaults))}, position
              from {Scan(types)}
                with ordinality as file ({string.Concat(types.Select((_, cell) => $"c{cell}, "))} position))
            """;
    }

    private string Scan(IReadOnlyList<string> types) => File.Types is not null ? ParquetSheet.Scan(File.Path) : $$"""
        read_csv({{SqlText.Literal(File.Path)}}, auto_detect = false, header = true, strict_mode = true,
          delim = '{{Separator}}', quote = '"', escape = '"', max_line_size = {{Limits.LineLength}},
          compression = 'none', hive_partitioning = false,
          columns = { {{string.Join(", ", types.Select((type, cell) => $"c{cell}: '{type}'"))}} })
        """;

    private static string Value(ColumnDeclaration column, string cell, string type)
    {
        string If(string isClean, string value) =>
            $"case when {isClean} then {value} when {cell} is not null then {GiveUp} end";
        static string Utc(string instant) => $"make_timestamp(epoch_us({instant}))";

        return (column.Kind, type) switch
        {
            // A FLOAT goes by its shortest spelling, or 1984.59 would become 1984.589966.
            (ColumnKind.Number, "FLOAT") => $"{cell}::varchar::{column.SqlType}",
            (ColumnKind.Number, _) when ParquetSheet.IsNumeric(type) => $"{cell}::{column.SqlType}",
            (ColumnKind.WholeNumber, _) => If($"{cell}::integer::varchar = {cell}::varchar", $"{cell}::integer"),
            (ColumnKind.Flag, "BOOLEAN") => cell,
            (ColumnKind.Flag, _) => $"""
                case when {cell}::varchar in ('false', 'FALSE', 'False', '0') then false
                  when {cell}::varchar in ('true', 'TRUE', 'True', '1') then true
                  when {cell} is not null then {GiveUp} end
                """,
            (ColumnKind.Instant, "TIMESTAMP WITH TIME ZONE") => Utc(cell),

            // Without an offset, DuckDB would take the time for UTC.
            (ColumnKind.Instant, "VARCHAR") => If(
                $"(strlen({cell}) = 20 and ends_with({cell}, ':00Z'))"
                    + $" or (strlen({cell}) in (22, 25) and {cell}[17:21] in (':00-0', ':00+0'))",
                Utc($"{cell}::timestamptz")),
            (ColumnKind.Code or ColumnKind.Area or ColumnKind.Text, _) => $"{cell}::varchar",
            _ => throw new FormatException($"{type} is no clean type for {column.Name}."),
        };
    }
}
