using System.Text.Json;
using RseReports.Pipeline.Reports.Documents;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace RseReports.Pipeline.Reports.Writers;

/// <summary>
/// A sheet of contents, then a sheet for each result, with its title, units and column names frozen on top, and last a
/// sheet of what the columns mean. Scripts read it, so only the contents follow the report's order.
/// </summary>
internal sealed class WorkbookWriter
{
    public const int MostExcelRows = 1_048_576;

    private const int HeaderRows = 3;
    private const int LongestSheetName = 31;
    private const string AboutSheet = "About";
    private const string ColumnsSheet = "Columns";

    private readonly Spreadsheet book;
    private readonly StyleId heading;
    private readonly StyleId muted;
    private readonly StyleId link;
    private readonly StyleId wrapped;
    private readonly StyleId count;
    private readonly SheetCells cells;
    private readonly FilterNames filters;

    private WorkbookWriter(Spreadsheet book, FilterNames filters)
    {
        (this.book, this.filters) = (book, filters);
        heading = book.AddStyle(new Style { Font = { Bold = true } });
        muted = book.AddStyle(new Style { Font = { Italic = true } });
        var top = new Alignment { Vertical = VerticalAlignment.Top };
        var blue = System.Drawing.Color.FromArgb(Rgb.Link.Red, Rgb.Link.Green, Rgb.Link.Blue);
        link = book.AddStyle(new Style { Font = { Color = blue, Underline = Underline.Single }, Alignment = top });
        wrapped = book.AddStyle(new Style { Alignment = top with { WrapText = true } });
        count = book.AddStyle(new Style { Format = NumberFormat.Custom("#,##0"), Alignment = top });
        cells = new SheetCells(book);
    }

    /// <param name="rowsPerSheet">A longer result continues on further sheets.</param>
    public static Task<byte[]> WriteAsync(
        ReportDocument document, IReadOnlyList<PublishedResult> results, int rowsPerSheet = MostExcelRows - HeaderRows)
    {
        var names = new HashSet<string>([AboutSheet, ColumnsSheet], StringComparer.OrdinalIgnoreCase);
        var sheets = results.SelectMany(
            result => Enumerable.Range(0, Math.Max(1, (result.Table.Rows.Count + rowsPerSheet - 1) / rowsPerSheet)),
            (result, part) => new Sheet(
                FreeName(Abbreviated(result.Metric.ResultName), names), result, part * rowsPerSheet,
                Math.Min(rowsPerSheet, result.Table.Rows.Count - (part * rowsPerSheet)))).ToList();

        var columns = results.ToDictionary(result => result, result => SheetColumn.AllOf(result, document.AreaNames));

        var filters = new FilterNames();
        return Create(AddSheetsAsync, filters);

        async Task AddSheetsAsync(Spreadsheet book)
        {
            var writer = new WorkbookWriter(book, filters);
            await writer.AddAboutAsync(document, results, sheets);
            foreach (var sheet in sheets)
            {
                await writer.AddAsync(document, sheet, columns[sheet.Result]);
            }

            await writer.AddColumnsAsync(results, columns);
        }
    }

    /// <summary>A workbook with the same bytes for the same sheets.</summary>
    public static async Task<byte[]> Create(Func<Spreadsheet, Task> addSheets, FilterNames? filters = null)
    {
        // Document properties would hold the clock's time.
        using var stream = new MemoryStream();
        var options = new SpreadCheetahOptions
        {
            DocumentProperties = null,
            CompressionLevel = SpreadCheetahCompressionLevel.Fastest,
        };
        await using (var book = await Spreadsheet.CreateNewAsync(stream, options))
        {
            await addSheets(book);
            await book.FinishAsync();
        }

        filters?.WriteInto(stream);
        return ZipStamps.Pin(stream.ToArray());
    }

    /// <summary>All that the workbook takes from the report, apart from its results' rows.</summary>
    public static string TakenFrom(ReportDocument document, IReadOnlyList<PublishedResult> results) =>
        JsonSerializer.Serialize<object>(new
        {
            document.FullTitle,
            Notices = Notices(document),
            Areas = document.AreaNames.OrderBy(area => area.Key, StringComparer.Ordinal),
            Contents = ResultPlace.InOrder(document, results)
                .Select(place => new { place.Result.CsvPath, place.Section, place.Figures }),
        });

    private static string[] Notices(ReportDocument document) =>
    [
        .. document.Synthetic ? [ReportDocument.SyntheticNotice] : Array.Empty<string>(),
        .. document.Publisher is null ? Array.Empty<string>() : [$"Published by {document.Publisher}"],
        .. document.Edition == 1 ? Array.Empty<string>() : [SheetCells.Inert(document.EditionLine)],
        document.Imprint,
        $"An empty cell is unknown, not zero. The last sheet, {ColumnsSheet}, says what each column means.",
        "",
    ];

    /// <summary>The end of a name tells it from its neighbors, so a word gives way before the end is cut.</summary>
    private static string Abbreviated(string name) =>
        name.Length > LongestSheetName ? name.Replace("uncertainty", "unc") : name;

    private static string FreeName(string name, HashSet<string> taken) => Enumerable.Range(1, taken.Count + 1)
        .Select(copy => copy == 1 ? "" : $" ({copy})")
        .Select(suffix => name.Length + suffix.Length <= LongestSheetName
            ? name + suffix
            : $"{name[..(LongestSheetName - suffix.Length - 1)]}\u2026{suffix}")
        .First(taken.Add);

    private async Task AddAboutAsync(
        ReportDocument document, IReadOnlyList<PublishedResult> results, List<Sheet> sheets)
    {
        await book.StartWorksheetAsync(AboutSheet, Widths([32, 38, 9, 72, 30, 22]));
        await book.AddHeaderRowAsync(new[] { document.FullTitle }, heading);
        foreach (var notice in Notices(document))
        {
            await book.AddHeaderRowAsync(new[] { notice });
        }

        string[] titles = ["Sheet", "File", "Rows", "Definition", "Section", "Shown in"];
        await book.AddHeaderRowAsync(titles, heading);
        foreach (var (result, section, figures) in ResultPlace.InOrder(document, results))
        {
            foreach (var sheet in sheets.Where(sheet => sheet.Result == result))
            {
                Cell[] row =
                [
                    new(new Formula($"HYPERLINK(\"#'{sheet.Name}'!A1\",\"{sheet.Name}\")"), sheet.Name, link),
                    new(result.CsvPath, wrapped),
                    new(sheet.RowCount, count),
                    new(result.Metric.Definition.Replace('\n', ' '), wrapped),
                    new(SheetCells.Inert(section), wrapped),
                    new(string.Join(", ", figures), wrapped),
                ];
                await book.AddRowAsync(row);
            }
        }
    }

    private async Task AddAsync(ReportDocument document, Sheet sheet, List<SheetColumn> columns)
    {
        var options = Widths(columns.Select(column => column.Width(sheet.FirstRow, sheet.RowCount)));
        options.FrozenRows = HeaderRows;
        options.AutoFilter = filters.Add(sheet.Name, HeaderRows, columns.Count, sheet.RowCount);

        await book.StartWorksheetAsync(sheet.Name, options);
        await book.AddHeaderRowAsync(new[] { $"{sheet.Result.Metric.ResultName}. {document.FullTitle}" }, heading);
        await book.AddHeaderRowAsync(columns.ConvertAll(column => column.Unit), muted);
        await book.AddHeaderRowAsync(columns.ConvertAll(column => column.Name), heading);
        var formats = columns.Select(cells.NumberStyle).ToArray();
        var written = new StyledCell[columns.Count];
        for (var row = sheet.FirstRow; row < sheet.FirstRow + sheet.RowCount; row++)
        {
            for (var column = 0; column < written.Length; column++)
            {
                written[column] = cells.Of(columns[column].Cell(row), formats[column]);
            }

            await book.AddRowAsync(written);
        }
    }

    private async Task AddColumnsAsync(
        IEnumerable<PublishedResult> results, Dictionary<PublishedResult, List<SheetColumn>> columns)
    {
        var options = Widths([34, 34, 18, 120]);
        options.FrozenRows = 1;
        await book.StartWorksheetAsync(ColumnsSheet, options);
        await book.AddHeaderRowAsync(new List<string> { "Result", "Column", "Unit", "Meaning" }, heading);
        foreach (var result in results)
        {
            foreach (var (name, unit, meaning, _, _) in columns[result])
            {
                await book.AddHeaderRowAsync(new[] { result.Metric.ResultName, name, unit, meaning });
            }
        }
    }

    public static WorksheetOptions Widths(IEnumerable<int> widths)
    {
        var options = new WorksheetOptions();
        foreach (var (index, width) in widths.Index())
        {
            options.Column(index + 1).Width = width;
        }

        return options;
    }

    private sealed record Sheet(string Name, PublishedResult Result, int FirstRow, int RowCount);
}
