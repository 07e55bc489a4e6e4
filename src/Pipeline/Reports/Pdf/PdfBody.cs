using MigraDocCore.DocumentObjectModel;
using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Charts.Drawing;
using RseReports.Pipeline.Reports.Documents;
using PdfParagraph = MigraDocCore.DocumentObjectModel.Paragraph;

namespace RseReports.Pipeline.Reports.Pdf;

/// <summary>Sets the report's blocks. A chart is an empty line of its height, tagged with its <see cref="ChartDrawing"/>.</summary>
internal sealed class PdfBody(Section section, ChartDrawings drawings)
{
    private bool hasSection;

    public void Add(PlacedBlock placed)
    {
        if (placed.Block is Figure figure)
        {
            var caption = Add(PageStyle.Caption, PlacedBlock.Caption(figure));
            caption.AddBookmark(figure.Anchor);
            caption.Format.KeepTogether = caption.Format.KeepWithNext = true;
        }

        switch (placed.Content)
        {
            case Heading heading:
                AddHeading(heading);
                break;
            case Documents.Paragraph paragraph:
                Add(PageStyle.Body, paragraph.Text);
                break;
            case Note note:
                SetApart(Add(PageStyle.Note, note.Text));
                break;
            case Listing listing:
                AddListing(listing);
                break;
            case ItemList list:
                AddList(list, 0);
                section.LastParagraph.Format.SpaceAfter = placed.After;
                break;
            case Chart chart:
                AddChart(drawings.Of(chart, placed.Squeeze), placed.Footnote);
                break;
            default:
                AddTables(placed);
                break;
        }
    }

    private void AddHeading(Heading heading)
    {
        var paragraph = Add(PageStyle.Heading(heading.Level), [new Span(heading.FullText)]);
        paragraph.AddBookmark(heading.Anchor);
        paragraph.Format.KeepTogether = paragraph.Format.KeepWithNext = true;
        paragraph.Format.OutlineLevel = heading.Level switch { 1 => OutlineLevel.Level1, 2 when hasSection => OutlineLevel.Level2, _ => OutlineLevel.BodyText };
        if (heading.Level == 1)
        {
            hasSection = true;
            (paragraph.Format.Borders.Bottom.Width, paragraph.Format.Borders.Bottom.Color) = (0.6, PageStyle.ToColor(Rgb.Accent));
        }
    }

    private void AddListing(Listing listing)
    {
        var paragraph = SetApart(Add(PageStyle.Listing, []));
        foreach (var (index, line) in listing.Code.Split('\n').Index())
        {
            if (index > 0)
            {
                paragraph.AddLineBreak();
            }

            PageStyle.Listing.Write(paragraph, [new Span(line.TrimStart().PadLeft(line.Length, '\u00A0'))]);
        }
    }

    private void AddList(ItemList list, int depth)
    {
        const double MarkerWidth = 14;
        var style = PageStyle.Item(depth);
        foreach (var (index, item) in list.Items.Index())
        {
            var paragraph = Add(style, [new Span(list.Numbered ? $"{index + 1}." : depth == 0 ? "•" : "–")]);
            paragraph.Format.FirstLineIndent = -MarkerWidth;
            paragraph.Format.AddTabStop(style.Indent);
            paragraph.AddTab();
            style.Write(paragraph, item.Text);
            if (item.Sublist is not null)
            {
                AddList(item.Sublist, depth + 1);
            }
        }
    }

    private void AddChart(ChartDrawing drawing, IReadOnlyList<Span> footnote)
    {
        var place = AddSpace(drawing.Height);
        place.Tag = drawing;
        if (footnote.Count > 0)
        {
            place.Format.KeepWithNext = true;
            Add(PageStyle.Footnote, footnote).Format.KeepTogether = true;
        }

        section.LastParagraph.Format.SpaceAfter = PageStyle.FigureGap;
    }

    private void AddTables(PlacedBlock placed)
    {
        foreach (var layout in placed.Tables)
        {
            new PdfTable(layout, section.AddTable()).Write(layout == placed.Tables[^1] ? placed.Footnote : [], placed.MaySplit);

            // A table has no space after it of its own.
            const double Sliver = 0.01;
            AddSpace(Sliver).Format.SpaceAfter = PageStyle.FigureGap;
        }
    }

    private PdfParagraph AddSpace(double height) => Add(new PageStyle(new TextStyle(1), height, Rgb.Ink), []);

    private PdfParagraph Add(PageStyle style, IReadOnlyList<Span> text)
    {
        var paragraph = section.AddParagraph();
        style.Write(paragraph, text);
        return paragraph;
    }

    private static PdfParagraph SetApart(PdfParagraph paragraph)
    {
        var borders = paragraph.Format.Borders;
        (borders.Left.Width, borders.Left.Color, borders.DistanceFromLeft) = (2, PageStyle.ToColor(Rgb.Rule), PageStyle.Note.Indent - 2);
        return paragraph;
    }
}
