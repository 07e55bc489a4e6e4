using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Ingest.Inference;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>
/// Converted rows on their way to the store, in the temporary view <c>incoming</c>. Text is slow to append, so a
/// series' keys are written once and its rows carry its number. Under a mapping that sums, each value becomes a row
/// of its own that names its part; the merge adds them up.
/// </summary>
/// <param name="keepsBlanks">Whether to record the values that a row calls unknown, as a correction may.</param>
internal sealed class IncomingRows(Database database, Layout layout, RowConverter converter, bool keepsBlanks)
{
    private readonly SumRule? sum = layout.Mapping.Sum;
    private readonly bool hasVintages = layout.Mapping.Vintage is not null;
    private readonly int storedColumns = converter.Columns.Count(layout.Table.Columns.Contains);
    private readonly int[] ofSeries = Where(converter, IsOfSeries);
    private readonly int[] ofRow = Where(converter, column => !IsOfSeries(column));
    private readonly int[] summed =
        Where(converter, column => !column.IsKey && layout.Table.Columns.Contains(column));
    private bool hasLongRows;
    private int nextSeries;

    /// <param name="rows">Each is read just after the converter has converted it.</param>
    public void Fill(IEnumerable<RawRow> rows)
    {
        Create();
        Append(rows);
        if (sum is not null)
        {
            CountParts(sum);
        }

        database.Execute("create temp view incoming as from incoming_values join incoming_series using (series)");
    }

    public StoredRows MoveToStore(int sourceId)
    {
        var composed = converter.Columns[..storedColumns]
            .Where(column => column.Kind is ColumnKind.Area or ColumnKind.Text)
            .Select(column => $"nfc_normalize({column.Name}) as {column.Name}");
        var unstored = converter.Columns[storedColumns..].Select(clue => clue.Name).Append("series")
            .Concat(hasVintages ? ["published"] : []);
        var rows = $"""
            select * exclude ({string.Join(", ", unstored)}) replace ({string.Join(", ", composed)})
              {(hasVintages ? $", {Vintages.Rank} as vintage" : "")} {(sum is null ? "" : ", true as is_merged")}
            from incoming
            """;
        return Store.Insert(database, layout.Table, sourceId, rows, hasLongRows);
    }

    private static bool IsOfSeries(ColumnDeclaration column) => column is { IsKey: true, Name: not "interval_start" };

    private static int[] Where(RowConverter converter, Func<ColumnDeclaration, bool> holds) =>
        [.. converter.Columns.Index().Where(column => holds(column.Item)).Select(column => column.Index)];

    private void Create()
    {
        string Declare(int[] indexes) => string.Concat(indexes.Select(index => converter.Columns[index])
            .Select(column => $"{column.SqlName} {(column.Kind == ColumnKind.Number ? "double" : column.SqlType)}, "));
        database.Execute($"""
            create or replace temp table incoming_series ({Declare(ofSeries)} series integer
              {(sum is null ? "" : ", part varchar, part_column varchar, part_rule integer, trade_date date")});
            create or replace temp table incoming_values ({Declare(ofRow)} series integer, intervals integer,
              source_row integer {(keepsBlanks ? ", blanked integer" : "")}
              {(hasVintages ? ", published timestamp" : "")})
            """);
    }

    // A sum needs the parts that the mapping names, or else all that the file gives it on that day.
    private void CountParts(SumRule rule)
    {
        var keys = ofSeries.Select(index => $"nfc_normalize({converter.Columns[index].SqlName}::varchar)");
        database.Execute($"""
            create or replace temp table incoming_series as
            with parts as (
              select *, [{string.Join(", ", keys)}, part_column, trade_date::varchar] as whole from incoming_series),
            wholes as (
              select whole, {(rule.Parts.Count > 0 ? $"{rule.Parts.Count}" : "count(distinct part)")} as parts_needed
              from parts group by whole)
            select * exclude (whole, trade_date) from parts join wholes using (whole)
            """);
    }

    private void Append(IEnumerable<RawRow> rows)
    {
        using var series = database.AppendTemporary("incoming_series");
        using var values = database.AppendTemporary("incoming_values");
        foreach (var row in rows)
        {
            hasLongRows |= converter.Time.Intervals > 1;
            var number = converter.Series.Written is var (known, day) && day == converter.Time.TradeDate
                ? known
                : AppendSeries(series);
            if (sum is null)
            {
                var appended = AppendValues(values, row, number, only: null);
                (hasVintages ? appended.Add(converter.Published) : appended).End();
                continue;
            }

            foreach (var index in summed)
            {
                if (converter.Series.Rules[index] is not null)
                {
                    AppendValues(values, row, number++, index).End();
                }
            }
        }
    }

    // Under a sum, a series is written for each trade date, and its columns take consecutive numbers.
    private int AppendSeries(ITableWriter writer)
    {
        var (first, series) = (nextSeries, converter.Series);
        series.Written = (first, converter.Time.TradeDate);
        if (sum is null)
        {
            Start(writer, ofSeries, only: null).Add(nextSeries++).End();
            return first;
        }

        foreach (var index in summed.Where(index => series.Rules[index] is not null))
        {
            var column = converter.Columns[index].Name;
            Start(writer, ofSeries, index).Add(nextSeries++).Add(series.Part).Add(column)
                .Add(Array.IndexOf(layout.Rules[column], series.Rules[index])).Add(converter.Time.TradeDate).End();
        }

        return first;
    }

    /// <param name="only">The one value that a part gives.</param>
    private ITableWriter AppendValues(ITableWriter writer, RawRow row, int series, int? only)
    {
        writer = Start(writer, ofRow, only).Add(series).Add(converter.Time.Intervals).Add(row.Number);
        return !keepsBlanks ? writer : writer.Add(
            converter.Blanked(row) & (only is { } index ? layout.Table.Bit(converter.Columns[index]) : -1));
    }

    private ITableWriter Start(ITableWriter writer, int[] indexes, int? only)
    {
        writer = writer.Row();
        foreach (var index in indexes)
        {
            var column = converter.Columns[index];
            var value = column.IsKey || (only ?? index) == index ? converter.Values[index] : null;
            writer = column.Kind switch
            {
                ColumnKind.Number => writer.Add((double?)value),
                ColumnKind.WholeNumber => writer.Add((int?)value),
                ColumnKind.Flag => writer.Add((bool?)value),
                ColumnKind.Date => writer.Add((DateOnly?)value),
                ColumnKind.Instant => writer.Add((DateTime?)value),
                _ => writer.Add((string?)value),
            };
        }

        return writer;
    }
}
