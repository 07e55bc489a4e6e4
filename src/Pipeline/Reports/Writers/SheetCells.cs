using System.Text.RegularExpressions;
using RseReports.Pipeline.Engine;
using SpreadCheetah;
using SpreadCheetah.Styling;

namespace RseReports.Pipeline.Reports.Writers;

/// <summary>
/// A result's cells as Excel's. A format changes only how a number looks: the cell keeps every digit.
/// </summary>
internal sealed partial class SheetCells(Spreadsheet book)
{
    private const int FirstExcelYear = 1900;
    private const long UnitsInOne = ResultCell.UnitsInOne;
    private const long HalfAHundredth = 50;

    private static readonly string[] Measures =
        ["MW", "MWh", "%", "percentage points", "$", "$/MWh", "count", "minutes", "hours"];

    private readonly StyleId day = Style(book, "yyyy-mm-dd");
    private readonly StyleId instant = Style(book, "yyyy-mm-dd hh:mm");

    /// <summary>Keeps Excel from reading text such as _x0041_ as the code of one character.</summary>
    public static string Inert(string text) => text.Contains('_') ? CharacterCode().Replace(text, "_x005F$0") : text;

    /// <summary>Null for a number that measures nothing, such as an hour, which Excel shows as it is.</summary>
    public StyleId? NumberStyle(SheetColumn column)
    {
        if (!Measures.Contains(column.Unit))
        {
            return null;
        }

        var isWhole = column.Unit is "count" or "minutes" && column.Cells.All(cell => cell.Plain % UnitsInOne == 0);
        var digits = (column.Unit.StartsWith('$') ? "\\$" : "") + (isWhole ? "#,##0" : "#,##0.00");
        return Style(book, digits);
    }

    public StyledCell Of(ResultCell cell, StyleId? numberStyle) => cell switch
    {
        { Kind: CellKind.Unknown } => default,

        // What is not zero must not look it.
        { Kind: CellKind.Number, Plain: not 0 and > -HalfAHundredth and < HalfAHundredth } =>
            new(cell.Plain / (double)UnitsInOne, null),
        { Kind: CellKind.Number } => new(cell.Plain / (double)UnitsInOne, numberStyle),
        { Kind: CellKind.Instant, Instant.Year: >= FirstExcelYear } => new(cell.Instant, instant),
        { Boxed: string text } => new(Inert(text), null),
        { Boxed: DateOnly { Year: >= FirstExcelYear } date } => new(date.ToDateTime(TimeOnly.MinValue), day),
        { Boxed: bool flag } => new(flag, null),
        { Boxed: decimal huge } => new((double)huge, numberStyle),
        _ => new(ResultCsv.Format(cell.Value), null),
    };

    /// <summary>A date, an instant or an unknown value, for a row that also holds formulas.</summary>
    public Cell Dated(object? value) => value switch
    {
        DateTime { Year: >= FirstExcelYear } time => new(time, instant),
        DateOnly { Year: >= FirstExcelYear } date => new(date.ToDateTime(TimeOnly.MinValue), day),
        null => default,
        _ => new(ResultCsv.Format(value)),
    };

    private static StyleId Style(Spreadsheet book, string format) =>
        book.AddStyle(new Style { Format = NumberFormat.Custom(format) });

    [GeneratedRegex("_x[0-9A-Fa-f]{4}_")]
    private static partial Regex CharacterCode();
}
