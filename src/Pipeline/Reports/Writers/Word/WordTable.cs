using DocumentFormat.OpenXml;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Pdf;
using static RseReports.Pipeline.Reports.Writers.Word.WordStyles;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace RseReports.Pipeline.Reports.Writers.Word;

/// <summary>Tables with the PDF's column widths, and headings that repeat on each page.</summary>
internal static class WordTable
{
    /// <summary>A table of at most so many rows is not split between pages.</summary>
    private const int ShortTable = 25;

    /// <summary>Each part of the table, with a line under it. That of the last holds the key and the note.</summary>
    public static IEnumerable<OpenXmlElement> Write(TextTable table, IReadOnlyList<Span> note)
    {
        var key = table.Key.SelectMany(entry => new[]
        {
            WordText.Run(new Span(Span.TextOf(entry.Sample.Text), Bold: true), fill: entry.Sample.Fill),
            WordText.Run(new Span($" {entry.Meaning}. ")),
        });
        return TableLayout.Fit(table)
            .SelectMany(part => new OpenXmlElement[] { Write(part), WordText.Paragraph("Figure Note") })
            .SkipLast(1)
            .Append(WordText.Paragraph("Figure Note", key.Concat(WordText.Inline(note))));
    }

    /// <summary>One cell with a bar in the margin. A paragraph's border would follow the indents of lists.</summary>
    public static W.Table Barred(IEnumerable<OpenXmlElement> content)
    {
        const double Margin = 10;
        var table = Empty([PageStyle.TextWidth + Margin], Margin, 0, Line<W.LeftBorder>(2.5, Rgb.Author));
        table.TableProperties!.TableIndentation = new() { Type = W.TableWidthUnitValues.Dxa, Width = -Twips(Margin) };
        table.Append(new W.TableRow(new W.TableCell(content)));
        return table;
    }

    private static W.Table Empty(
        IReadOnlyList<double> widths, double left, double right, params W.BorderType[] lines) =>
        new(
            new W.TableProperties
            {
                TableWidth = new() { Type = W.TableWidthUnitValues.Dxa, Width = $"{widths.Sum(Twips)}" },
                TableBorders = new(lines),
                TableLayout = new() { Type = W.TableLayoutValues.Fixed },
                TableCellMarginDefault = new(
                    new W.TableCellLeftMargin { Type = W.TableWidthValues.Dxa, Width = (short)Twips(left) },
                    new W.TableCellRightMargin { Type = W.TableWidthValues.Dxa, Width = (short)Twips(right) }),
            },
            new W.TableGrid(widths.Select(width => new W.GridColumn { Width = $"{Twips(width)}" })));

    private static W.Table Write(TableLayout layout)
    {
        var (table, padding) = (layout.Table, layout.SidePadding);
        var written = Empty(
            layout.Widths, padding, padding,
            Line<W.BottomBorder>(0.3, Rgb.Rule), Line<W.InsideHorizontalBorder>(0.3, Rgb.Rule));
        var groups = table.Groups().Select(group =>
            Title(group.Title, group.First, group.Count, Align.Center, group.Title == "" ? null : Rgb.Wash));
        var titles = table.Columns.Select((column, index) => Title(column.Title, index, 1, column.Align, null));
        written.Append(new[] { groups, titles }.Skip(table.HasGroups ? 0 : 1).Select(cells =>
            new W.TableRow(cells) { TableRowProperties = new(new W.CantSplit(), new W.TableHeader()) }));
        foreach (var row in table.Rows)
        {
            var cells = table.Columns.Select((column, index) => row.ElementAtOrDefault(index) is { } cell
                ? Cell(WordText.Inline(cell.Text), index, 1, column.Align, cell.Fill, table.Rows.Count <= ShortTable)
                : Cell([], index, 1, column.Align, null, false));
            written.Append(new W.TableRow(cells) { TableRowProperties = new(new W.CantSplit()) });
        }

        return written;

        W.TableCell Title(string text, int first, int count, Align align, Rgb? fill)
        {
            var cell = Cell([WordText.Run(new Span(text, Bold: true), Rgb.Accent)], first, count, align, fill, true);
            cell.TableCellProperties!.TableCellVerticalAlignment =
                new() { Val = W.TableVerticalAlignmentValues.Bottom };
            return cell;
        }

        W.TableCell Cell(IEnumerable<OpenXmlElement> runs, int first, int count, Align align, Rgb? fill, bool isKept)
        {
            var text = WordText.Paragraph($"Table Text {layout.Cell.Text.Size * 2}", runs).KeptWithNext(isKept);
            text.ParagraphProperties!.Justification = align == Align.Left ? null
                : new() { Val = align == Align.Right ? W.JustificationValues.Right : W.JustificationValues.Center };
            var width = layout.Widths.Skip(first).Take(count).Sum(Twips);
            return new W.TableCell(text)
            {
                TableCellProperties = new()
                {
                    TableCellWidth = new() { Type = W.TableWidthUnitValues.Dxa, Width = $"{width}" },
                    GridSpan = count > 1 ? new() { Val = count } : null,
                    Shading = fill is { } shade ? Fill(shade) : null,
                },
            };
        }
    }
}
