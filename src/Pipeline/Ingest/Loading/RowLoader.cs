using RseReports.Metrics.Catalog;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>The careful path: reads a sheet cell by cell, and accounts for every row as loaded, passed over or bad.</summary>
internal sealed class RowLoader(Database database, Sheet sheet, Layout layout)
{
    private const int MostReasons = 12;

    private readonly Dictionary<string, long> passedOver = [];
    private readonly List<string> warnings = [];
    private readonly List<string> faults = [];
    private long loaded;
    private bool hasHourlyRows;

    public Source Load(Source source, List<string> problems)
    {
        var cells = new CellReader(sheet, layout);
        var converter = new RowConverter(layout, cells);
        var sums = layout.Mapping.Sum is null ? null : new PartSums(database, layout, converter);
        var columns = converter.Columns.Where(column => sums is null || column.IsKey).ToList();
        database.Execute($"""
            create or replace temp table incoming (
              {string.Concat(columns.Select(column => $"{column.Name} {(column.Kind == ColumnKind.Number ? "double" : column.SqlType)}, "))}
              quarters integer, source_row integer {(sums is null ? "" : $", {PartSums.Columns}")})
            """);
        using (var writer = database.AppendTemporary("incoming"))
        {
            ITableWriter Write(RawRow row) => Append(writer.Row(), converter, keysOnly: sums is not null).Add(row.Number);
            foreach (var row in GoodRows(converter))
            {
                if (sums is null)
                {
                    Write(row).End();
                }
                else
                {
                    sums.Append(row, Write);
                }
            }
        }

        List<string> notes = [];
        if (faults.Count == 0)
        {
            faults.AddRange(sums?.AddUp(warnings) ?? new TestProof(database, layout, cells.SawCodedVerdict).Settle(notes));
        }

        problems.AddRange(faults.Select(fault => source.Place() + fault));
        var composed = columns.Where(column => column.Kind is ColumnKind.Area or ColumnKind.Text).Select(column => $"nfc_normalize({column.Name}) as {column.Name}");
        var stored = faults.Count > 0 ? source.Stored
            : Store.Insert(database, layout.Table, source.Id, $"select * replace ({string.Join(", ", composed)}) from incoming", hasHourlyRows);
        database.Execute("drop table incoming");
        return source with
        {
            Stored = stored,
            RowsLoaded = loaded,
            PassedOver = passedOver,
            Notes = notes,
            Warnings = [.. source.Warnings, .. cells.Assumptions, .. warnings, .. loaded == 0 ? [NothingLoaded()] : Array.Empty<string>()],
        };
    }

    private string NothingLoaded() => passedOver.Count == 0 ? "It has a header and no rows." : "All of its rows were passed over.";

    private IEnumerable<RawRow> GoodRows(RowConverter converter)
    {
        var screen = new RowScreen(layout, isDelimited: sheet.Separator is not null);
        foreach (var row in sheet.Rows().Where(row => row.Number != layout.Header.Number).TakeWhile(_ => faults.Count <= Limits.ProblemsListed))
        {
            if (row.Number < layout.Header.Number)
            {
                PassOver("above the header");
            }
            else if (!IsData(screen, row))
            {
                continue;
            }
            else if (converter.Convert(row) is { } reason)
            {
                PassOver(reason);
            }
            else if (converter.Faults.Count > 0)
            {
                faults.AddRange(converter.Faults.Select(fault => $", row {row.Number}, {fault}"));
            }
            else
            {
                (loaded, hasHourlyRows) = (loaded + 1, hasHourlyRows || converter.IsHourly);
                yield return row;
            }
        }
    }

    private bool IsData(RowScreen screen, RawRow row)
    {
        try
        {
            if (screen.NonData(row) is not { } what)
            {
                return true;
            }

            if (PassOver(what))
            {
                warnings.Add($"Row {row.Number} is not data but {what}.");
            }
        }
        catch (FormatException fault)
        {
            faults.Add($", row {row.Number}: {fault.Message}");
        }

        return false;
    }

    // True the first time that a reason is listed.
    private bool PassOver(string reason)
    {
        var listed = passedOver.Count < MostReasons || passedOver.ContainsKey(reason) ? reason : "other such reasons";
        return (passedOver[listed] = passedOver.GetValueOrDefault(listed) + 1) == 1;
    }

    private static ITableWriter Append(ITableWriter writer, RowConverter converter, bool keysOnly)
    {
        for (var index = 0; index < converter.Columns.Length; index++)
        {
            var value = converter.Values[index];
            writer = converter.Columns[index] switch
            {
                { IsKey: false } when keysOnly => writer,
                { Kind: ColumnKind.Number } => writer.Add((double?)value),
                { Kind: ColumnKind.WholeNumber } => writer.Add((int?)value),
                { Kind: ColumnKind.Flag } => writer.Add((bool?)value),
                { Kind: ColumnKind.Date } => writer.Add((DateOnly?)value),
                { Kind: ColumnKind.Instant } => writer.Add((DateTime?)value),
                _ => writer.Add((string?)value),
            };
        }

        return writer.Add(converter.IsHourly ? 4 : 1);
    }
}
