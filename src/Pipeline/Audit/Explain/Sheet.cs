using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Reports.Writers;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>A formula, with the value that a viewer shows which does not calculate.</summary>
internal sealed record Live(string Formula, double Value);

/// <summary>A sheet of an explanation: a note, the names of the columns, and rows.</summary>
/// <param name="Table">A cell may also be a <see cref="double"/> or <see cref="Live"/>.</param>
internal sealed record Sheet(string Name, string Note, ResultTable Table)
{
    public const int FirstRow = 3;

    private const int Widest = 110;

    /// <summary>Whether it is read as text, so that its cells wrap and it has no filter.</summary>
    public bool IsProse { get; init; }

    /// <summary>Leaves out empty columns, and starts each row with its interval in Pacific time.</summary>
    public static ResultTable ForReading(ResultTable table)
    {
        var filled = Enumerable.Range(0, table.Columns.Count)
            .Where(column => table.Rows.Count == 0 || table.Rows.Any(row => row[column] is not null))
            .ToList();
        var times = filled.Where(column => table.Columns[column] is "interval_start" or "hour_start").Take(1).ToList();
        return new(
            [.. times.Select(_ => "pacific_time"), .. filled.Select(column => table.Columns[column])],
            [
                .. table.Rows.Select(object?[] (row) =>
                [
                    .. times.Select(column => row[column] is DateTime instant ? PlainText.Pacific(instant) : null),
                    .. filled.Select(column => row[column]),
                ]),
            ]);
    }

    public static byte[] Write(IReadOnlyList<Sheet> sheets)
    {
        var filters = new FilterNames();
        return WorkbookWriter.Create(
            async book =>
            {
                var cells = new SheetCells(book);
                foreach (var sheet in sheets)
                {
                    await sheet.AddAsync(book, cells, filters);
                }
            },
            filters).GetAwaiter().GetResult();
    }

    /// <summary>A column's cells, for a formula on another sheet.</summary>
    public string Range(string column)
    {
        var letter = SpreadsheetUtility.GetColumnName(Table.IndexOf(column) + 1);
        return $"'{Name}'!{letter}{FirstRow}:{letter}{FirstRow + Math.Max(0, Table.Rows.Count - 1)}";
    }

    private async Task AddAsync(Spreadsheet book, SheetCells cells, FilterNames filters)
    {
        var bold = book.AddStyle(new Style { Font = { Bold = true } });
        var alignment = new Alignment
        {
            Horizontal = HorizontalAlignment.Left,
            Vertical = VerticalAlignment.Top,
            WrapText = true,
        };
        var style = IsProse ? book.AddStyle(new Style { Alignment = alignment }) : null;
        var options = WorkbookWriter.Widths(Table.Columns.Select((name, column) => Math.Min(Widest, 4 + Table.Rows
            .Take(200)
            .Select(row => row[column] switch { string text => text.Length, DateTime => 15, _ => 9 })
            .Append(name.Length)
            .Max())));
        options.FrozenRows = FirstRow - 1;
        options.AutoFilter = IsProse ? null : filters.Add(Name, FirstRow - 1, Table.Columns.Count, Table.Rows.Count);
        await book.StartWorksheetAsync(Name, options);
        await book.AddHeaderRowAsync(new[] { SheetCells.Inert(Note) }, IsProse ? bold : null);
        await book.AddHeaderRowAsync(Table.Columns.Select(SheetCells.Inert).ToList(), bold);
        foreach (var row in Table.Rows)
        {
            var written = Array.ConvertAll(row, cell => cell switch
            {
                Live(var formula, var value) => new Cell(new Formula(formula), value, style),
                double number => new Cell(number, style),
                string text => new Cell(SheetCells.Inert(text), style),
                decimal number => new Cell((double)number, style),
                bool flag => new Cell(flag, style),
                _ => cells.Dated(cell),
            });
            await book.AddRowAsync(written, IsProse ? new RowOptions { Height = Height(row) } : null);
        }
    }

    /// <summary>In points, up to Excel's limit. Not every program fits a row to its wrapped text.</summary>
    private static int Height(object?[] row) => Math.Min(409, 15 * row.Max(cell =>
        $"{cell as string}".Split('\n').Sum(line => 1 + (line.Length / Widest))));
}
