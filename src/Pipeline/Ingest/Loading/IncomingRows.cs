using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Settling;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>
/// Converted rows on their way to the store, in the temporary table <c>incoming</c>. Under a mapping that sums, each
/// value becomes a row of its own that names its part; the merge adds them up.
/// </summary>
internal sealed class IncomingRows(Database database, Layout layout, RowConverter converter)
{
    private readonly SumRule? sum = layout.Mapping.Sum;
    private readonly bool hasVintages = layout.Mapping.Vintage is not null;
    private readonly int storedColumns = converter.Columns.Count(layout.Table.Columns.Contains);
    private bool hasLongRows;

    /// <param name="rows">Each is read just after the converter has converted it.</param>
    public void Fill(IEnumerable<RawRow> rows)
    {
        var columns = converter.Columns.Select(column =>
            $"{column.SqlName} {(column.Kind == ColumnKind.Number ? "double" : column.SqlType)}");
        database.Execute($"""
            create or replace temp table incoming ({string.Join(", ", columns)}, intervals integer, source_row integer
              {(hasVintages ? ", published timestamp" : "")}
              {(sum is null ? "" : ", trade_date date, part varchar, part_column varchar, part_rule integer")})
            """);
        using var writer = database.AppendTemporary("incoming");
        foreach (var row in rows)
        {
            hasLongRows |= converter.Intervals > 1;
            if (sum is null)
            {
                var appended = Append(writer, row, only: null);
                (hasVintages ? appended.Add(converter.Published) : appended).End();
            }
            else
            {
                AppendParts(writer, row, sum.Parts);
            }
        }
    }

    public StoredRows MoveToStore(int sourceId)
    {
        var composed = converter.Columns[..storedColumns]
            .Where(column => column.Kind is ColumnKind.Area or ColumnKind.Text)
            .Select(column => $"nfc_normalize({column.Name}) as {column.Name}");
        var unstored = converter.Columns[storedColumns..].Select(clue => clue.Name)
            .Concat(hasVintages ? ["published"] : []).ToList();
        var rows = $"""
            select * {(unstored.Count > 0 ? $"exclude ({string.Join(", ", unstored)})" : "")}
              replace ({string.Join(", ", composed)}) {(hasVintages ? $", {Vintages.Rank} as vintage" : "")}
            from incoming
            """;
        if (sum is not null)
        {
            var day = string.Join(
                ", ", layout.Table.Keys.Select(key => key.Kind == ColumnKind.Instant ? "trade_date" : key.Name));
            var needed = sum.Parts.Count > 0 ? $"{sum.Parts.Count}" : "count(distinct part)";
            rows = $"""
                with parts as not materialized ({rows}),
                  days as (select {day}, part_column, {needed} as parts_needed from parts group by {day}, part_column)
                select * exclude (trade_date), true as is_merged from parts join days using ({day}, part_column)
                """;
        }

        return Store.Insert(database, layout.Table, sourceId, rows, hasLongRows);
    }

    private void AppendParts(ITableWriter writer, RawRow row, IReadOnlyList<string> named)
    {
        var written = string.Join('/', Array.ConvertAll(layout.PartCells, cell => row[cell])).ToUpperInvariant();
        var part = named.Count > 0 ? (named.Contains(written, StringComparer.OrdinalIgnoreCase) ? written : "")
            : written is "" ? "(unnamed)" : written;
        for (var index = 0; index < storedColumns; index++)
        {
            if (!converter.Columns[index].IsKey && converter.Applied[index] >= 0)
            {
                Append(writer, row, index).Add(PacificTime.TradeDate(converter.Start!.Value))
                    .Add(part).Add(converter.Columns[index].Name).Add(converter.Applied[index]).End();
            }
        }
    }

    private ITableWriter Append(ITableWriter writer, RawRow row, int? only)
    {
        writer = writer.Row();
        for (var index = 0; index < converter.Columns.Length; index++)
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

        return writer.Add(converter.Intervals).Add(row.Number);
    }
}
