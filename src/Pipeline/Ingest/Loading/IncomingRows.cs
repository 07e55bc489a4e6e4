using System.Text;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Ingest.Inference;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>
/// One source's converted rows on their way to the store. Under a mapping that sums, each value becomes a row of its
/// own that names its part; the merge adds them up.
/// </summary>
/// <param name="keepsBlanks">Whether to record the values that a row calls unknown, as a correction may.</param>
internal sealed class IncomingRows(
    RowBatch batch, int sourceId, Layout layout, RowConverter converter, bool keepsBlanks)
{
    private readonly SumRule? sum = layout.Mapping.Sum;
    private readonly bool hasVintages = layout.Mapping.Vintage is not null;
    private readonly int storedColumns = converter.Columns.Count(layout.Table.Columns.Contains);
    private readonly int[] ofSeries = Where(converter, IsOfSeries);
    private readonly int[] ofRow = Where(converter, column => !IsOfSeries(column));
    private readonly int[] summed =
        Where(converter, column => !column.IsKey && layout.Table.Columns.Contains(column));
    private readonly HashSet<string> areas = [];
    private (long Count, DateTime First, DateTime Last) span = (0, DateTime.MaxValue, DateTime.MinValue);
    private Staging? isolated;

    public bool HasLongRows { get; private set; }

    /// <summary>Whether the rows have left their batch, and are the temporary view <c>incoming</c>.</summary>
    public bool IsIsolated => isolated is not null;

    private StagingShape Shape => field ??= new(
        layout.Table,
        $"{Declare(ofSeries)} series integer, source_id integer"
            + (sum is null ? "" : ", part varchar, part_column varchar, part_rule integer, trade_date date"),
        $"{Declare(ofRow)} series integer, intervals integer, source_row integer"
            + (keepsBlanks ? ", blanked integer" : "") + (hasVintages ? ", published timestamp" : ""),
        Selection());

    /// <param name="rows">Each is read just after the converter has converted it.</param>
    public void Fill(IEnumerable<RawRow> rows)
    {
        var staging = batch.For(Shape);
        foreach (var row in rows)
        {
            Append(staging, row);
        }

        staging.HasLongRows |= HasLongRows;

        // Only DuckDB composes accents, and an area's name must be known as it is stored.
        if (sum is not null || !layout.Table.IsTimed || !areas.All(area => Ascii.IsValid(area)))
        {
            Isolate();
        }
    }

    /// <summary>Makes the view <c>incoming</c>, for SQL that must see the whole source.</summary>
    public Database Isolate()
    {
        if (isolated is null)
        {
            isolated = batch.Close(Shape);
            if (sum is not null)
            {
                CountParts(isolated.SeriesTable, sum);
            }

            batch.Database.Execute($"create temp view incoming as {isolated.RowsOf([sourceId])}");
        }

        return batch.Database;
    }

    /// <summary>Stores the rows, now or with their batch.</summary>
    /// <returns>The source with its stored rows and its areas as written.</returns>
    public Source MoveToStore(Source source)
    {
        if (isolated is not null)
        {
            isolated.StoreRows("from incoming");
            var areaColumns = layout.Table.Columns.Where(column => column.Kind == ColumnKind.Area);
            return Store.Summarise(batch.Database, layout.Table, source, [.. areaColumns]).Source;
        }

        batch.Defer(Shape, sourceId, span.Count);
        return span.Count == 0 ? source
            : source with { Stored = new StoredRows(span.Count, span.First, span.Last), Areas = [.. areas] };
    }

    public void Drop() => isolated?.Drop();

    private static bool IsOfSeries(ColumnDeclaration column) => column is { IsKey: true, Name: not "interval_start" };

    private static int[] Where(RowConverter converter, Func<ColumnDeclaration, bool> holds) =>
        [.. converter.Columns.Index().Where(column => holds(column.Item)).Select(column => column.Index)];

    private string Declare(int[] indexes) => string.Concat(indexes.Select(index => converter.Columns[index])
        .Select(column => $"{column.SqlName} {(column.Kind == ColumnKind.Number ? "double" : column.SqlType)}, "));

    private string Selection()
    {
        var composed = converter.Columns[..storedColumns]
            .Where(column => column.Kind is ColumnKind.Area or ColumnKind.Text)
            .Select(column => $"nfc_normalize({column.Name}) as {column.Name}");
        var unstored = converter.Columns[storedColumns..].Select(clue => clue.Name).Append("series")
            .Concat(hasVintages ? ["published"] : []);
        return $"""
            select * exclude ({string.Join(", ", unstored)}) replace ({string.Join(", ", composed)})
              {(hasVintages ? $", {Vintages.Rank} as vintage" : "")} {(sum is null ? "" : ", true as is_merged")}
            """;
    }

    // A sum needs the parts that the mapping names, or else all that the file gives it on that day.
    private void CountParts(string series, SumRule rule)
    {
        var keys = ofSeries.Select(index => $"nfc_normalize({converter.Columns[index].SqlName}::varchar)");
        batch.Database.Execute($"""
            create or replace temp table {series} as
            with parts as (
              select *, [{string.Join(", ", keys)}, part_column, trade_date::varchar] as whole
              from {series} where source_id = {sourceId}),
            wholes as (
              select whole, {(rule.Parts.Count > 0 ? $"{rule.Parts.Count}" : "count(distinct part)")} as parts_needed
              from parts group by whole)
            select * exclude (whole, trade_date) from parts join wholes using (whole)
            """);
    }

    private void Append(Staging staging, RawRow row)
    {
        var time = converter.Time;
        HasLongRows |= time.Intervals > 1;
        if (time.Start is { } start)
        {
            var last = time.Intervals == 1 ? start : start.AddMinutes((time.Intervals - 1) * converter.Minutes);
            span = (span.Count + time.Intervals, start < span.First ? start : span.First,
                last > span.Last ? last : span.Last);
        }

        var number = converter.Series.Written is var (known, day) && day == time.TradeDate
            ? known
            : AppendSeries(staging);
        if (sum is null)
        {
            var appended = AppendValues(staging.Values, row, number, only: null);
            (hasVintages ? appended.Add(converter.Published) : appended).End();
            return;
        }

        foreach (var index in summed)
        {
            if (converter.Series.Rules[index] is not null)
            {
                AppendValues(staging.Values, row, number++, index).End();
            }
        }
    }

    // Under a sum, a series is written for each trade date, and its columns take consecutive numbers.
    private int AppendSeries(Staging staging)
    {
        var (first, series) = (staging.NextSeries, converter.Series);
        areas.UnionWith(series.Keys.Where((_, index) => converter.Columns[index].Kind == ColumnKind.Area)
            .OfType<string>());
        series.Written = (first, converter.Time.TradeDate);
        if (sum is null)
        {
            Start(staging.Series, ofSeries, only: null).Add(staging.NextSeries++).Add(sourceId).End();
            return first;
        }

        foreach (var index in summed.Where(index => series.Rules[index] is not null))
        {
            var column = converter.Columns[index].Name;
            Start(staging.Series, ofSeries, index).Add(staging.NextSeries++).Add(sourceId).Add(series.Part).Add(column)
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
