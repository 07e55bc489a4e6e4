using MigraDocCore.DocumentObjectModel;
using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Charts.Drawing;
using RseReports.Pipeline.Reports.Documents;
using PdfParagraph = MigraDocCore.DocumentObjectModel.Paragraph;

namespace RseReports.Pipeline.Reports.Pdf;

/// <summary>
/// Sets the report's blocks. A chart or a table is an empty line of its height, tagged with what is drawn there.
/// </summary>
internal sealed class PdfBody(Section section, ChartDrawings drawings)
{
    /// <summary>The height of a paragraph that is only there to hold a space or a page break.</summary>
    private const double SpacerHeight = 0.01;

    public void AddPage(IReadOnlyList<PlacedBlock> blocks)
    {
        var first = section.Elements.Count;
        foreach (var block in blocks)
        {
            Add(block);
        }

        var top = ((PdfParagraph)section.Elements[first]).Format;
        (top.PageBreakBefore, top.SpaceBefore) = (first > 0, 0);
    }

    private void Add(PlacedBlock placed)
    {
        var first = section.Elements.Count;
        if (placed.Figure is not null)
        {
            var caption = placed.Captions.Select(line => Add(line.Style, line.Text)).ToList()[0];
            if (!placed.Continues)
            {
                caption.AddBookmark(placed.Figure.Anchor);
                caption.Tag = placed.Figure;
            }
        }

        switch (placed.Content)
        {
            case Blank blank:
                AddSpace(blank.Height);
                break;
            case AuthorsNote authors:
                Add(placed.Style!, [new Span(authors.Label)]);
                break;
            case Heading heading:
                AddHeading(heading);
                break;
            case Documents.Paragraph paragraph:
                Add(placed.Style!, paragraph.Text);
                break;
            case Note note:
                WithLeftRule(Add(placed.Style!, note.Text));
                break;
            case FootLine foot:
                Add(placed.Style!, foot.Text);
                break;
            case Listing listing:
                AddListing(listing);
                break;
            case ListLine line:
                AddListLine(line, placed.Style!);
                break;
            case TablePiece piece:
                AddTable(piece, placed.Squeeze);
                break;
            case Chart chart:
                var drawing = drawings.Of(chart, placed.Squeeze);
                AddSpace(drawing.Height).Tag = drawing;
                break;
        }

        if (placed.Footnote.Count > 0)
        {
            Add(PageStyle.Footnote, placed.Footnote);
        }

        section.LastParagraph.Format.SpaceAfter = placed.After;
        for (var index = first; placed.Within is not null && index < section.Elements.Count; index++)
        {
            section.Elements[index].Tag = section.Elements[index].Tag as PdfTable ?? (object)placed.Within;
        }
    }

    private void AddHeading(Heading heading)
    {
        var paragraph = Add(PageStyle.Heading(heading.Level), [new Span(heading.FullText)]);
        paragraph.AddBookmark(heading.Anchor);
        paragraph.Tag = heading;
        if (heading.Level == 1)
        {
            (paragraph.Format.Borders.Bottom.Width, paragraph.Format.Borders.Bottom.Color) =
                (PageStyle.RuleWidth, PageStyle.ToColor(Rgb.Accent));
        }
    }

    private void AddListing(Listing listing)
    {
        var paragraph = WithLeftRule(Add(PageStyle.Listing, []));
        foreach (var (index, line) in listing.Code.Split('\n').Index())
        {
            if (index > 0)
            {
                paragraph.AddLineBreak();
            }

            PageStyle.Listing.Write(paragraph, [new Span(line.TrimStart().PadLeft(line.Length, '\u00A0'))]);
        }
    }

    private void AddListLine(ListLine line, PageStyle style)
    {
        const double MarkerWidth = 15;
        var paragraph = Add(style, [new Span(line.Marker)]);
        paragraph.Format.FirstLineIndent = -MarkerWidth;
        paragraph.Format.AddTabStop(style.Indent);
        paragraph.AddTab();
        style.Write(paragraph, line.Text);
    }

    private void AddTable(TablePiece piece, double squeeze)
    {
        // Between two lines of no height, which carry the spaces around it and the mark of an author's note.
        AddSpace(SpacerHeight);
        AddSpace(piece.Height(squeeze)).Tag = new PdfTable(piece, squeeze);
        var key = piece.Key.Count == 0 ? AddSpace(SpacerHeight) : Add(PageStyle.Footnote, piece.Key);
        foreach (var (sample, entry) in key.Elements.OfType<FormattedText>().Zip(piece.Layout.Table.Key))
        {
            sample.Color = PageStyle.ToColor(entry.Sample.Fill ?? Rgb.Ink);
        }
    }

    private PdfParagraph AddSpace(double height) => Add(new PageStyle(new TextStyle(1), height, Rgb.Ink), []);

    private PdfParagraph Add(PageStyle style, IReadOnlyList<Span> text)
    {
        var paragraph = section.AddParagraph();
        style.Write(paragraph, text);
        return paragraph;
    }

    private static PdfParagraph WithLeftRule(PdfParagraph paragraph)
    {
        var borders = paragraph.Format.Borders;
        (borders.Left.Width, borders.Left.Color, borders.DistanceFromLeft) =
            (2, PageStyle.ToColor(Rgb.Rule), PageStyle.Note.Indent - 2);
        return paragraph;
    }
}
