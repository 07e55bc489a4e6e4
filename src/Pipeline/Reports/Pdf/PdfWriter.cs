using System.Reflection;
using MigraDocCore.DocumentObjectModel;
using MigraDocCore.Rendering;
using PdfSharpCore.Drawing;
using PdfSharpCore.Fonts;
using PdfSharpCore.Pdf;
using RseReports.Pipeline.Reports.Charts.Drawing;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Pdf;

/// <summary>The report as a PDF. Nothing outside this folder knows the PDF library.</summary>
internal static class PdfWriter
{
    /// <summary>Room below the planned text, so that rounding never makes MigraDoc end a page early.</summary>
    private const double SafetyMargin = 14;

    private const int MinContentsEntries = 6;

    // The library takes a resolver only once, before its first use.
    static PdfWriter()
    {
        GlobalFontSettings.FontResolver = new Fonts();

        // Inter comes with no italic. The library can slant a face, but drops a resolver's request to do so.
        const BindingFlags Hidden = BindingFlags.Instance | BindingFlags.NonPublic;
        foreach (var style in new[] { XFontStyle.Italic, XFontStyle.BoldItalic })
        {
            var font = new XFont(ReportFont.Family, 10, style);
            var face = typeof(XFont).GetProperty("GlyphTypeface", Hidden)!.GetValue(font)!;
            face.GetType().GetField("_styleSimulations", Hidden)!.SetValue(face, XStyleSimulations.ItalicSimulation);
        }
    }

    public static byte[] Write(ReportDocument report, ChartDrawings drawings)
    {
        var titleBlock = report.IsBrief ? new PdfTitleBlock(report) : null;
        var renderer = new PdfDocumentRenderer(unicode: true)
        {
            Document = Compose(report, titleBlock, drawings),
            Language = "en-US",
        };
        renderer.RenderDocument();
        PdfTable.DrawAll(renderer);
        PdfCharts.Draw(renderer);
        MarkAuthorsNotes(renderer);
        AddBookmarks(renderer);
        using var pdf = renderer.PdfDocument;
        using (var first = XGraphics.FromPdfPage(pdf.Pages[0], XGraphicsPdfPageOptions.Prepend))
        {
            if (titleBlock is null)
            {
                PdfFrontMatter.DrawCover(first, report);
            }
            else
            {
                titleBlock.Draw(first);
            }
        }

        if (report.Publisher is not null)
        {
            pdf.Info.Elements["/Author"] = new PdfString(report.Publisher, PdfStringEncoding.Unicode);
        }

        pdf.Info.Title = report.FullTitle;
        pdf.Info.Creator = $"RseReports {ProgramVersion.Number}";
        return PdfBytes.Of(pdf, report);
    }

    private static Document Compose(ReportDocument report, PdfTitleBlock? titleBlock, ChartDrawings drawings)
    {
        var document = new Document();
        document.Styles[StyleNames.Normal].Font.Name = ReportFont.Family;
        if (titleBlock is null)
        {
            PdfFrontMatter.AddCover(AddSection(document), report);
        }

        var section = AddSection(document);
        PdfFrontMatter.AddFooter(section, report);
        if (titleBlock is null && report.Contents.ToList() is { Count: >= MinContentsEntries } contents)
        {
            PdfFrontMatter.AddContents(section, contents);
            section = AddSection(document);
        }

        var body = new PdfBody(section, drawings);
        foreach (var page in PagePlanner.Plan(titleBlock is null ? report.Blocks : [titleBlock.Room, .. report.Blocks]))
        {
            body.AddPage(page);
        }

        return document;
    }

    /// <summary>A bar in the margin, along each note on each of its pages.</summary>
    private static void MarkAuthorsNotes(PdfDocumentRenderer renderer)
    {
        foreach (var pieces in PdfPlaces.Of<AuthorsNote>(renderer).GroupBy(place => (place.Page, place.Tag)))
        {
            var (top, bottom) = (pieces.First().Area.Top, pieces.Last().Area.Bottom);
            using var graphics = XGraphics.FromPdfPage(pieces.Key.Page);
            graphics.Fill(Rgb.Author, new XRect(PageStyle.SideMargin - 10, top, 2.5, bottom - top));
        }
    }

    // MigraDoc's own bookmarks stop after 64 characters.
    private static void AddBookmarks(PdfDocumentRenderer renderer)
    {
        PdfOutline? section = null;
        var listed = PdfPlaces.Of<Heading>(renderer).Where(place => place.Tag.Level <= Heading.DeepestListed);
        foreach (var (page, _, heading) in listed)
        {
            var siblings = heading.Level == 1 || section is null ? renderer.PdfDocument.Outlines : section.Outlines;
            var bookmark = siblings.Add(heading.FullText, page, opened: true);
            section = heading.Level == 1 ? bookmark : section;
        }
    }

    private static Section AddSection(Document document)
    {
        var section = document.AddSection();
        var page = section.PageSetup;
        (page.PageWidth, page.PageHeight) = (PageStyle.PageWidth, PageStyle.PageHeight);
        (page.TopMargin, page.BottomMargin, page.FooterDistance) =
            (PageStyle.TopMargin, PageStyle.BottomMargin - SafetyMargin, 28);
        page.LeftMargin = page.RightMargin = PageStyle.SideMargin;
        return section;
    }

    private sealed class Fonts : IFontResolver
    {
        private const string BoldFace = "Inter-SemiBold";

        public string DefaultFontName => ReportFont.Family;

        public FontResolverInfo ResolveTypeface(string familyName, bool isBold, bool isItalic) =>
            new(isBold ? BoldFace : ReportFont.Family);

        public byte[] GetFont(string faceName) => ReportFont.Of(faceName == BoldFace).Bytes;
    }
}
