using RseReports.Metrics;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Reports.Writers;
using RseReports.Pipeline.Warehouse;
using SpreadCheetah;

namespace RseReports.Pipeline.Audit.Query;

/// <summary>
/// Prints or writes the rows in <see cref="Table"/>. Files are streamed, so they may be of any length.
/// </summary>
internal sealed class QueryOutput(Database database, bool isSynthetic)
{
    public const string Table = "query_rows";

    private const int MostPrinted = 100, RowsInChunk = 10_000;

    private readonly ResultTable first = database.WithReader($"from {Table} limit {MostPrinted}", ResultTable.Read);
    private readonly long count = database.Scalar<long>($"select count(*) from {Table}");

    private string Counted => Wording.Count(count, "row");

    public static void RefuseUnknownFormat(string file)
    {
        if (FormatOf(file) is not (".csv" or ".xlsx" or ".parquet") || Directory.Exists(file))
        {
            throw new InputException($"--out names {file}, but Query writes a .csv, .xlsx or .parquet file.");
        }
    }

    public string Print()
    {
        var lines = first.Rows.Select(row => Array.ConvertAll(row, ResultCsv.Format));
        return $"\n{Wording.Aligned([[.. first.Columns], .. lines])}\n\n"
            + (count > MostPrinted ? $"The first {MostPrinted} of {Counted}. --out writes them all." : Counted);
    }

    public string Write(string file)
    {
        AtomicFile.Replace(
            file, FormatOf(file) switch { ".csv" => WriteCsv, ".xlsx" => WriteWorkbook, _ => WriteParquet });
        return $"Wrote {Counted} to\n{file}";
    }

    private static string FormatOf(string file) => Path.GetExtension(file).ToLowerInvariant();

    private IEnumerable<object?[]> Rows()
    {
        var read = 0L;
        foreach (var row in database.Stream($"from {Table}", ResultTable.ReadRow))
        {
            read++;
            yield return row;
        }

        // A streamed result that fails part of the way just ends.
        if (read != count)
        {
            throw new IOException($"DuckDB gave only {read} of the query's {Counted}.");
        }
    }

    private void WriteParquet(string path) =>
        database.Execute($"copy {Table} to {SqlText.Literal(path)} (format parquet)");

    private void WriteCsv(string path)
    {
        using var file = File.Create(path);
        file.Write(ResultCsv.Write(first with { Rows = [] }));
        foreach (var chunk in Rows().Chunk(RowsInChunk))
        {
            file.Write(ResultCsv.Write(first with { Rows = chunk }, withHeader: false));
        }
    }

    private void WriteWorkbook(string path) => File.WriteAllBytes(path, count < WorkbookWriter.MostExcelRows
        ? WorkbookWriter.Create(AddSheetAsync).GetAwaiter().GetResult()
        : throw new InputException(
            $"The query gives {Counted}, more than Excel takes. Write a .csv or .parquet file."));

    private async Task AddSheetAsync(Spreadsheet book)
    {
        var columns = first.Columns.Select((name, at) =>
            new SheetColumn(name, "", "", first.Rows.Count, row => first.Cell(row, at)));
        var options = WorkbookWriter.Widths(columns.Select(column => column.Width(0, first.Rows.Count)));
        options.FrozenRows = 1;
        await book.StartWorksheetAsync(isSynthetic ? "Query (synthetic data)" : "Query", options);
        await book.AddHeaderRowAsync(first.Columns.Select(SheetCells.Inert).ToList());
        var cells = new SheetCells(book);
        foreach (var row in Rows())
        {
            await book.AddRowAsync(Array.ConvertAll(row, cell => cells.Of(ResultCell.Of(cell), numberStyle: null)));
        }
    }
}
