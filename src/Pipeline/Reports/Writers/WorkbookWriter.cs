using System.Text.RegularExpressions;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Results;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace RseReports.Pipeline.Reports.Writers;

/// <summary>
/// A sheet that lists the results, then a sheet for each, with its title, units and column names frozen on top,
/// and last a sheet of what the columns mean.
/// </summary>
internal sealed partial class WorkbookWriter
{
    private const int HeaderRows = 3;
    private const int MostExcelRows = 1_048_576;
    private const int LongestSheetName = 31;
    private const int FirstExcelYear = 1900;
    private const string AboutSheet = "About";
    private const string ColumnsSheet = "Columns";

    private readonly Spreadsheet book;
    private readonly StyleId heading;
    private readonly StyleId muted;
    private readonly StyleId day;
    private readonly StyleId instant;

    private WorkbookWriter(Spreadsheet book)
    {
        this.book = book;
        heading = book.AddStyle(new Style { Font = { Bold = true } });
        muted = book.AddStyle(new Style { Font = { Italic = true } });
        day = book.AddStyle(new Style { Format = NumberFormat.Custom("yyyy-mm-dd") });
        instant = book.AddStyle(new Style { Format = NumberFormat.Custom("yyyy-mm-dd hh:mm") });
    }

    /// <param name="rowsPerSheet">A longer result continues on further sheets.</param>
    public static async Task<byte[]> WriteAsync(
        ReportDocument document, IReadOnlyList<PublishedResult> results, int rowsPerSheet = MostExcelRows - HeaderRows)
    {
        var names = new HashSet<string>([AboutSheet, ColumnsSheet], StringComparer.OrdinalIgnoreCase);
        var sheets = results.SelectMany(
            result => Enumerable.Range(0, Math.Max(1, (result.Table.Rows.Count + rowsPerSheet - 1) / rowsPerSheet)),
            (result, part) => new Sheet(
                FreeName(result.Metric.ResultName, names), result, part * rowsPerSheet,
                Math.Min(rowsPerSheet, result.Table.Rows.Count - (part * rowsPerSheet)))).ToList();

        // Document properties would hold the clock's time.
        using var stream = new MemoryStream();
        var options = new SpreadCheetahOptions
        {
            DocumentProperties = null,
            CompressionLevel = SpreadCheetahCompressionLevel.Fastest,
        };
        await using (var book = await Spreadsheet.CreateNewAsync(stream, options))
        {
            var writer = new WorkbookWriter(book);
            await writer.AddAboutAsync(document, sheets);
            foreach (var sheet in sheets)
            {
                await writer.AddAsync(document, sheet);
            }

            await writer.AddColumnsAsync(results);
            await book.FinishAsync();
        }

        return ZipStamps.Pin(stream.ToArray());
    }

    private static string FreeName(string name, HashSet<string> taken) => Enumerable.Range(1, taken.Count + 1)
        .Select(copy => copy == 1 ? "" : $" ({copy})")
        .Select(suffix => name[..Math.Min(name.Length, LongestSheetName - suffix.Length)] + suffix)
        .First(taken.Add);

    private async Task AddAboutAsync(ReportDocument document, List<Sheet> sheets)
    {
        await book.StartWorksheetAsync(AboutSheet, Widths([34, 44, 10, 120]));
        await book.AddHeaderRowAsync(new[] { document.FullTitle }, heading);
        string[] notices =
        [
            .. document.Synthetic ? [ReportDocument.SyntheticNotice] : Array.Empty<string>(),
            .. document.Publisher is null ? Array.Empty<string>() : [$"Published by {document.Publisher}"],
            ReportDocument.Imprint,
            "An empty cell is unknown, not zero.",
            "",
        ];
        foreach (var notice in notices)
        {
            await book.AddHeaderRowAsync(new[] { notice });
        }

        await book.AddHeaderRowAsync(new List<string> { "Sheet", "File", "Rows", "Definition" }, heading);
        foreach (var (name, result, _, rowCount) in sheets)
        {
            var definition = result.Metric.Definition.Replace('\n', ' ');
            DataCell[] cells = [new(name), new(result.CsvPath), new(rowCount), new(definition)];
            await book.AddRowAsync(cells);
        }
    }

    private async Task AddAsync(ReportDocument document, Sheet sheet)
    {
        const int SampledRows = 200;
        var (table, columns) = (sheet.Result.Table, sheet.Result.Table.Columns);
        var options = Widths(columns.Select((name, index) => Math.Min(
            50,
            sheet.Column(index).Take(SampledRows).Select(ResultCsv.Format).Append(name).Max(text => text.Length) + 4)));
        options.FrozenRows = HeaderRows;
        options.AutoFilter = new AutoFilterOptions(
            $"A{HeaderRows}:{SpreadsheetUtility.GetColumnName(columns.Count)}{HeaderRows + sheet.RowCount}");

        await book.StartWorksheetAsync(sheet.Name, options);
        await book.AddHeaderRowAsync(new[] { $"{sheet.Result.Metric.ResultName}. {document.FullTitle}" }, heading);
        await book.AddHeaderRowAsync(columns.Select((_, index) => Unit(sheet.Result, index)).ToList(), muted);
        await book.AddHeaderRowAsync(columns.ToList(), heading);
        var cells = new Cell[columns.Count];
        for (var row = sheet.FirstRow; row < sheet.FirstRow + sheet.RowCount; row++)
        {
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = ToCell(table.Cell(row, column));
            }

            await book.AddRowAsync(cells);
        }
    }

    private async Task AddColumnsAsync(IEnumerable<PublishedResult> results)
    {
        await book.StartWorksheetAsync(ColumnsSheet, Widths([34, 34, 18, 120]));
        await book.AddHeaderRowAsync(new List<string> { "Result", "Column", "Unit", "Meaning" }, heading);
        foreach (var result in results)
        {
            foreach (var (index, column) in result.Table.Columns.Index())
            {
                var meaning = ColumnMeaning.Of(result.Metric, column).Text;
                await book.AddHeaderRowAsync(new[] { result.Metric.ResultName, column, Unit(result, index), meaning });
            }
        }
    }

    private static string Unit(PublishedResult result, int column) => Enumerable.Range(0, result.Table.Rows.Count)
        .Select(row => result.Table.Cell(row, column).Value)
        .FirstOrDefault(cell => cell is not null) is DateTime
            ? "UTC"
            : ColumnMeaning.Of(result.Metric, result.Table.Columns[column]).Unit;

    private Cell ToCell(ResultCell cell) => cell switch
    {
        { Kind: CellKind.Unknown } => default,
        { Kind: CellKind.Number } => new Cell((double)cell.Number),
        { Kind: CellKind.Instant, Instant.Year: >= FirstExcelYear } => new Cell(cell.Instant, instant),
        { Boxed: decimal huge } => new Cell((double)huge),
        { Boxed: bool flag } => new Cell(flag),
        { Boxed: DateOnly { Year: >= FirstExcelYear } date } => new Cell(date.ToDateTime(TimeOnly.MinValue), day),
        { Boxed: string text } when !text.Contains('_') => new Cell(text),
        _ => new Cell(CharacterCode().Replace(ResultCsv.Format(cell.Value), "_x005F$0")),
    };

    private static WorksheetOptions Widths(IEnumerable<int> widths)
    {
        var options = new WorksheetOptions();
        foreach (var (index, width) in widths.Index())
        {
            options.Column(index + 1).Width = width;
        }

        return options;
    }

    // Excel would read such text as the code of one character.
    [GeneratedRegex("_x[0-9A-Fa-f]{4}_")]
    private static partial Regex CharacterCode();

    private sealed record Sheet(string Name, PublishedResult Result, int FirstRow, int RowCount)
    {
        public IEnumerable<object?> Column(int index) =>
            Enumerable.Range(FirstRow, RowCount).Select(row => Result.Table.Cell(row, index).Value);
    }
}
