using MigraDocCore.Rendering;
using PdfSharpCore.Drawing;
using PdfSharpCore.Pdf;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Pdf;

/// <summary>
/// Draws a piece of a table into the room that was left for it. Its <see cref="TableLayout"/> has measured everything,
/// and MigraDoc's tables would take longer than all the rest of the PDF.
/// </summary>
internal sealed class PdfTable(TablePiece piece, double squeeze)
{
    public const double RuleWidth = PageStyle.RuleWidth / 2;

    private const double GapBeforeGroup = 2;

    private readonly TableLayout layout = piece.Layout;
    private readonly double padding = piece.Layout.RowPadding(squeeze);
    private readonly List<(XRect Area, Rgb Color)> boxes = [];
    private readonly List<(XRect Line, Span Span, PageStyle Style)> texts = [];

    public static void DrawAll(PdfDocumentRenderer renderer)
    {
        var pages = renderer.PdfDocument.Pages.Cast<PdfPage>().ToList();
        var anchors = PdfPlaces.Of<Heading>(renderer).Select(place => (place.Tag.Anchor, place.Page))
            .Concat(PdfPlaces.Of<Figure>(renderer).Select(place => (place.Tag.Anchor, place.Page)))
            .ToLookup(place => place.Anchor, place => pages.IndexOf(place.Page) + 1);
        foreach (var tables in PdfPlaces.Of<PdfTable>(renderer).GroupBy(place => place.Page))
        {
            using var graphics = XGraphics.FromPdfPage(tables.Key);
            foreach (var (_, area, table) in tables)
            {
                table.Arrange(area.Top);
                table.Draw(graphics, anchors);
            }
        }
    }

    private void Arrange(double top)
    {
        var table = layout.Table;
        if (table.HasGroups)
        {
            var height = layout.GroupsHeight + (2 * padding);
            foreach (var (title, first, count) in table.Groups().Where(group => group.Title != ""))
            {
                var cell = Cell(first, count, top, height);
                boxes.Add((new(cell.X + GapBeforeGroup, top, cell.Width - GapBeforeGroup, height), Rgb.Wash));
                Place([new Span(title)], layout.Title, first, count, cell, Align.Center, lowered: 1);
            }

            top += height;
        }

        var titles = layout.TitlesHeight + (2 * padding);
        foreach (var (index, column) in table.Columns.Index())
        {
            var cell = Cell(index, 1, top, titles);
            Place([new Span(column.Title)], layout.Title, index, 1, cell, column.Align, lowered: 1);
        }

        top += titles;
        Rule(top, PageStyle.RuleWidth, Rgb.Accent);
        foreach (var (row, height) in piece.Rows.Zip(piece.RowHeights(squeeze)))
        {
            foreach (var (index, content) in row.Take(layout.Widths.Count).Index())
            {
                var cell = Cell(index, 1, top, height);
                if (content.Fill is { } fill)
                {
                    boxes.Add((cell, fill));
                }

                Place(content.Text, layout.Cell, index, 1, cell, table.Columns[index].Align, table.IsHeat ? 0.5 : 0);
            }

            top += height;
            Rule(top, RuleWidth, Rgb.Rule);
        }
    }

    private XRect Cell(int column, int count, double top, double height) => new(
        PageStyle.SideMargin + layout.Widths.Take(column).Sum(), top,
        layout.Widths.Skip(column).Take(count).Sum(), height);

    private void Rule(double bottom, double width, Rgb color) =>
        boxes.Add((Cell(0, layout.Widths.Count, bottom - width, width), color));

    /// <param name="lowered">The share of the row's spare height that lies above the text.</param>
    private void Place(
        IReadOnlyList<Span> text, PageStyle style, int column, int count, XRect cell, Align align, double lowered)
    {
        var lines = LineBreaker.Lines(text, style.Text, layout.TextWidth(column, count));
        var top = cell.Top + padding
            + (lowered * (cell.Height - (2 * padding) - RuleWidth - (lines.Count * style.Leading)));
        var (start, end) = (cell.Left + layout.SidePadding + layout.Inset(column), cell.Right - layout.SidePadding);
        foreach (var (index, line) in lines.Index())
        {
            var widths = line.ConvertAll(span => style.Text.For(span).Width(span.Text));
            var spare = end - start - widths.Sum();
            var left = start + (spare * align switch { Align.Left => 0, Align.Center => 0.5, _ => 1 });
            foreach (var (span, width) in line.Zip(widths))
            {
                texts.Add((new(left, top + (index * style.Leading), width, style.Leading), span, style));
                left += width;
            }
        }
    }

    private void Draw(XGraphics graphics, ILookup<string, int> anchors)
    {
        const double BaselineInLine = 0.8;
        boxes.ForEach(box => graphics.Fill(box.Color, box.Area));
        foreach (var (line, span, style) in texts)
        {
            var start = new XPoint(line.Left, line.Top + (BaselineInLine * line.Height));
            graphics.Write(span.Text, style.Text.For(span), style.ColorOf(span), start);
            foreach (var page in anchors[span.Link ?? ""].Take(1))
            {
                graphics.PdfPage.AddDocumentLink(new PdfRectangle(graphics.Transformer.WorldToDefaultPage(line)), page);
            }
        }
    }
}
