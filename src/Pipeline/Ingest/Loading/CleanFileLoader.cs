using DuckDB.NET.Data;
using RseReports.Metrics.Catalog;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>
/// The fast path: DuckDB reads a file that is in its table's own layout. It takes only spellings that can mean one
/// thing, and gives up at any other, so that <see cref="RowLoader"/> alone decides what is odd or wrong.
/// </summary>
internal static class CleanFileLoader
{
    private const string GiveUp = "error('not clean')";

    /// <summary>Null, with nothing stored, when the file is not clean.</summary>
    public static Source? TryLoad(Database database, Sheet sheet, Layout layout, Source source)
    {
        if (sheet is not { Bulk: { } file, Separator: null or ',' or '\t' } || layout.Mapping.Name is not null
            || layout.Header.Number > 1 || layout.Header.Cells.Contains("") || !layout.Rules.ContainsKey("interval_start"))
        {
            return null;
        }

        Source? loaded = null;
        try
        {
            database.InTransaction(() =>
            {
                var stored = Store.Insert(database, layout.Table, source.Id, Rows(file, sheet.Separator, layout), HasHours(layout));
                var rows = $"store.{layout.Table.Name} where source_id = {source.Id}";
                var lastRow = database.Scalar<int>($"select coalesce(max(source_row), 0) from {rows}");

                // DuckDB skips blank lines and joins quoted ones, which would put the row numbers out.
                var isCounted = file.Types is not null || lastRow == file.Lines;
                loaded = stored is { First.Year: >= Limits.FirstYear, Last.Year: < Limits.LastYear } && isCounted && HasCleanNames(database, layout, rows)
                    ? source with { Stored = stored, RowsLoaded = lastRow - layout.Header.Number }
                    : throw new FormatException("The file is not clean.");
            });
        }
        catch (Exception fault) when (fault is FormatException or DuckDBException && !WarehouseFaults.IsFullDisk(fault))
        {
            return null;
        }

        return loaded;
    }

    private static bool HasHours(Layout layout) => layout.Rules.ContainsKey("interval_end") && layout.Table.MarketColumn is not null;

    private static string Rows(BulkFile file, char? separator, Layout layout)
    {
        var table = layout.Table;
        var read = table.Columns.Append(table.Column("interval_start")! with { Name = "interval_end" })
            .Where(column => layout.Rules.ContainsKey(column.Name)).ToDictionary(column => layout.Rules[column.Name][0].Cells[0]);
        var cells = Enumerable.Range(0, layout.Header.Cells.Length).ToList();
        var types = file.Types ?? cells.ConvertAll(cell => CsvType(read.GetValueOrDefault(cell)));
        var names = $"{string.Join(", ", cells.Select(cell => $"c{cell}"))}, position";
        var scan = file.Types is not null ? $"{ParquetSheet.Scan(file.Path)} with ordinality as file ({names})" : $"""
            read_csv({SqlText.Literal(file.Path)}, auto_detect = false, header = true, delim = '{separator}', quote = '"', escape = '"',
              compression = 'none', hive_partitioning = false, strict_mode = true, max_line_size = {Limits.LineLength},
              columns = {"{"}{string.Join(", ", cells.Select(cell => $"c{cell}: {SqlText.Literal(types[cell])}"))}{"}"})
            with ordinality as file ({names})
            """;
        var values = read.Select(column => $"{Value(column.Value, $"c{column.Key}", types[column.Key])} as {column.Value.Name}")
            .Concat(table.Keys.Where(key => !layout.Rules.ContainsKey(key.Name)).Select(key => $"{SqlText.Literal(key.Default)} as {key.Name}"));
        var hasEnd = layout.Rules.ContainsKey("interval_end");
        var minutes = HasHours(layout)
            ? $"if({table.MarketColumn} = 'HASP' and interval_end = interval_start + interval 1 hour, 60, {table.MinutesSql})"
            : table.MinutesSql;
        string[] checks =
        [
            .. table.Keys.Select(key => $"{key.Name} is not null"),
            $"epoch_us(interval_start) % ({minutes} * 60000000::bigint) = 0",
            hasEnd ? $"(interval_end is null or interval_end = interval_start + to_minutes({minutes}))" : "true",
        ];
        return $"""
            select * {(hasEnd ? "exclude (interval_end)" : "")} replace (if({string.Join(" and ", checks)}, source_row, {GiveUp}) as source_row),
              {(HasHours(layout) ? $"if({minutes} = 60, 4, 1)" : "1")} as quarters
            from (select {string.Join(", ", values)}, position + {layout.Header.Number} as source_row from {scan})
            """;
    }

    private static string CsvType(ColumnDeclaration? column) => column?.Kind == ColumnKind.Number ? "DOUBLE" : "VARCHAR";

    private static string Value(ColumnDeclaration column, string cell, string type)
    {
        string If(string isClean, string value) => $"case when {isClean} then {value} when {cell} is not null then {GiveUp} end";
        static string Utc(string instant) => $"make_timestamp(epoch_us({instant}))";
        return (column.Kind, type) switch
        {
            // A FLOAT goes by its shortest spelling, or 1984.59 would become 1984.589966.
            (ColumnKind.Number, "FLOAT") => $"{cell}::varchar::{column.SqlType}",
            (ColumnKind.Number, _) when ParquetSheet.IsNumeric(type) => $"{cell}::{column.SqlType}",
            (ColumnKind.WholeNumber, _) => If($"{cell}::integer::varchar = {cell}::varchar", $"{cell}::integer"),
            (ColumnKind.Flag, "BOOLEAN") => cell,
            (ColumnKind.Flag, _) => If($"{cell}::varchar in ('false', 'true', 'FALSE', 'TRUE', 'False', 'True', '0', '1')", $"{cell}::boolean"),
            (ColumnKind.Instant, "TIMESTAMP WITH TIME ZONE") => Utc(cell),

            // Without an offset, DuckDB would take the time for UTC.
            (ColumnKind.Instant, "VARCHAR") => If(
                $"(strlen({cell}) = 20 and ends_with({cell}, ':00Z'))"
                    + $" or (strlen({cell}) in (22, 25) and {cell}[17:20] in (':00-', ':00+'))",
                Utc($"{cell}::timestamptz")),
            (ColumnKind.Code or ColumnKind.Area or ColumnKind.Text, _) => $"{cell}::varchar",
            _ => throw new FormatException($"{type} is no clean type for {column.Name}."),
        };
    }

    // Few names recur in many rows, so each is checked once, after loading.
    private static bool HasCleanNames(Database database, Layout layout, string rows) => layout.Table.Columns
        .Where(column => column.SqlType == "varchar" && layout.Rules.ContainsKey(column.Name))
        .All(column => database.Query(
            $"select name, nfc_normalize(name) from (select distinct {column.Name} as name from {rows}) where name is not null",
            row => row.GetString(0) == Canonical(column, DelimitedText.Trim(row.GetString(1)))).TrueForAll(isClean => isClean));

    private static string? Canonical(ColumnDeclaration column, string name) => Words.IsMissing(name) ? null : Words.Name(name, column);
}
