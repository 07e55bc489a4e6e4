using System.Text;
using DuckDB.NET.Data;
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
    /// <summary>Null, with nothing stored, when the file is not clean.</summary>
    public static Source? TryLoad(Database database, Sheet sheet, Layout layout, Source source)
    {
        if (sheet is not { Bulk: { } file, Separator: null or ',' or '\t' } || !MayBeClean(file, layout))
        {
            return null;
        }

        Source? loaded = null;
        try
        {
            database.InTransaction(
                () => loaded = Load(database, new CleanQuery(file, sheet.Separator, layout), source));
        }
        catch (Exception fault) when (fault is FormatException or DuckDBException && !WarehouseFaults.IsFullDisk(fault))
        {
            return null;
        }

        return loaded;
    }

    // DuckDB accepts an empty cell too many, which an unquoted 1,234 can cause. The count of separators shows it.
    private static bool MayBeClean(BulkFile file, Layout layout) =>
        layout is { Mapping.Name: null, Header: { Number: <= 1, Cells: [.., not ""] } }
        && layout.Gives("interval_start") && !layout.Gives("trade_date") && layout.Reshape.Targets is []
        && layout.Match.ColumnCount == layout.Rules.Count
        && file.Separators == file.Lines * (layout.Header.Cells.Length - 1);

    private static Source Load(Database database, CleanQuery query, Source source)
    {
        var (layout, table) = (query.Layout, query.Layout.Table);
        Store.Insert(database, table, query.Sql(source.Id), query.MayHaveHourlyRows);
        var (stored, lastRow, names) = Store.Summarise(
            database, table, source,
            [.. table.Columns.Where(column => column.SqlType == "varchar" && layout.Gives(column.Name))]);

        // DuckDB skips blank lines and joins quoted ones, which would put the row numbers out.
        var isCounted = query.File.Types is not null || lastRow == query.File.Lines;
        var isInRange = stored.Stored is { First.Year: >= Limits.FirstYear, Last.Year: < Limits.LastYear };

        // Few names recur in many rows, so each is checked once, after loading.
        string Composed(string name) =>
            Ascii.IsValid(name) ? name : database.Scalar<string>("select nfc_normalize($name)", ("name", name));
        return isCounted && isInRange && names.All(column =>
                column.All(name => name == Canonical(column.Key, DelimitedText.Trim(Composed(name)))))
            ? stored with { RowsLoaded = lastRow - layout.Header.Number }
            : throw new FormatException("The file is not clean.");
    }

    private static string? Canonical(ColumnDeclaration column, string name) =>
        Words.IsMissing(name) ? null : Words.Name(name, column);
}
