using System.Text;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Notes;
using RseReports.Pipeline.Reports.Writers.Word;
using RseReports.Tests.Support;
using SkiaSharp;
using UglyToad.PdfPig;
using DocProperties = DocumentFormat.OpenXml.Drawing.Wordprocessing.DocProperties;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace RseReports.Tests.Pipeline.Reports;

public sealed class WordTests : IDisposable
{
    private const string Template = """
        # Summary
        See {% ref 'f' %} for <b> & more.
        {% figure 'f' %}
        ## Detail
        3. Third
        4. Fourth
        """;

    private const string Notes = "# Summary\nIt *was* cold.[^a]\n\n[^a]: By the **log**.";

    private readonly TestReport report = new TestReport { Word = true, Synthetic = true }.WithFigure(
        "select 'North' as area, 12 as mw", "title: North led\ntable: {columns: [{column: area}, {column: mw}]}");

    [Fact]
    public void Headings_tables_lists_links_and_footnotes_are_words_own()
    {
        using var word = Open(Render());
        var (main, body) = (word.MainDocumentPart, word.MainDocumentPart.Document.Body);
        string[] Styled(string style) =>
        [
            .. body.Descendants<W.Paragraph>().Where(text => text.ParagraphProperties.ParagraphStyleId.Val == style)
                .Select(text => text.InnerText),
        ];

        Assert.Empty(Faults(word));
        Assert.Equal(["1 Summary", "1.1 Detail"], [.. Styled("heading1"), .. Styled("heading2")]);
        Assert.Equal(["Table 1.1. North led", "Caption"], [.. Styled("caption"), .. Styled("FigureSubtitle")]);
        Assert.Equal([ReportDocument.SyntheticNotice], Styled("Warning"));
        Assert.Contains("See Table\u00A01.1 for <b> & more.", Styled("Normal"));
        Assert.Equal(
            ["area", "mw", "North", "12"],
            body.Elements<W.Table>().First().Descendants<W.TableCell>().Select(cell => cell.InnerText));
        Assert.Equal(
            3, main.NumberingDefinitionsPart.Numbering.Descendants<W.StartNumberingValue>().Single().Val.Value);
        Assert.Equal("was", body.Descendants<W.Italic>().Single().Parent.Parent.InnerText);
        var mark = body.Descendants<W.FootnoteReference>().Single().Id.Value;
        Assert.Equal(
            " By the log.",
            main.FootnotesPart.Footnotes.Elements<W.Footnote>().Single(own => own.Id == mark).InnerText);
        Assert.Equal(
            body.Descendants<W.BookmarkStart>().Select(place => place.Name.Value).Order(),
            body.Descendants<W.Hyperlink>().Select(link => link.Anchor.Value).Order());
    }

    [Fact]
    public void An_edition_has_its_lines_and_a_page_break_starts_a_page()
    {
        using var logo = Logo.Read(
            "l.svg",
            """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2"><rect width="2" height="2"/></svg>"""u8
                .ToArray(),
            new TestLog());
        Block[] blocks = [new Paragraph([new("Corrected")]), new PageBreak(), new Paragraph([new("Next")])];
        using var word = Open(WordWriter.Write(new("T", "S", "Q1", new(2025, 4, 1), false, blocks)
        {
            IsBrief = true,
            Edition = 2,
            EditionNotice = "Edition 2.",
            Reason = "Late data",
            Logo = logo,
        }));
        var main = word.MainDocumentPart;

        Assert.Empty(Faults(word));
        Assert.Contains("Edition 2. Reason: Late data", main.Document.InnerText);
        Assert.StartsWith("T · Q1 · Edition 2", main.FooterParts.Single().Footer.InnerText);
        Assert.Equal("Next", main.Document.Descendants<W.PageBreakBefore>().Single().Parent.Parent.InnerText);
    }

    [Fact]
    [Trait("Suite", "Full")]
    public void Every_chart_is_a_described_picture_and_the_bytes_repeat()
    {
        var files = Gallery.Render(word: true).Files;
        using var word = Open(files["r.docx"]);
        var pictures = word.MainDocumentPart.Document.Descendants<DocProperties>().ToList();

        Assert.Empty(Faults(word));
        Assert.Equal(files.Keys.Count(file => file.EndsWith(".svg")), pictures.Count);
        Assert.All(pictures, picture => Assert.Matches(@"^Figure \S+ .+ A chart of", picture.Description));
        Assert.Equal(files["r.docx"], Gallery.Render(word: true).Files["r.docx"]);
    }

    [Fact]
    public void A_pixel_is_shaded_by_how_much_of_it_is_covered()
    {
        var raster = new Raster(4, 1);
        Point[] box = [new(0.5, 0), new(2, 0), new(2, 1), new(0.5, 1)];

        // Overlapping contours count once, and what lies outside is cut off.
        raster.Fill([box, box], new Rgb(55, 55, 55));
        raster.Fill([[new(3, -5), new(9, -5), new(9, 0.5), new(3, 0.5)]], new Rgb(55, 55, 55), opacity: 0.5);

        using var picture = SKBitmap.Decode(raster.ToPng());
        Assert.Equal([155, 55, 255, 205], picture.Pixels.Select(pixel => (int)pixel.Red));
    }

    [ProgramFact("soffice")]
    [Trait("Suite", "Full")]
    public async Task LibreOffice_lays_it_out()
    {
        await ExternalProgram.RunAsync(
            "soffice", $"-env:UserInstallation={new Uri(report.Folder["profile"]).AbsoluteUri}", "--headless",
            "--convert-to", "pdf", "--outdir", report.Folder.Root, report.Folder.Write("r.docx", Render()));

        using var pdf = PdfDocument.Open(report.Folder["r.pdf"]);
        Assert.Equal(3, pdf.NumberOfPages);
        Assert.Matches("North led.*3\\. Third.*By the log", string.Join(' ', pdf.GetPage(3).GetWords()));
    }

    public void Dispose() => report.Dispose();

    private static WordprocessingDocument Open(byte[] file) =>
        WordprocessingDocument.Open(new MemoryStream(file), false);

    private static IEnumerable<string> Faults(WordprocessingDocument word) =>
        new OpenXmlValidator(FileFormatVersions.Office2019).Validate(word)
            .Select(fault => $"{fault.Path.XPath}: {fault.Description}");

    private byte[] Render() =>
        report.Render(Template, NotesFile.Read("n.md", Encoding.UTF8.GetBytes(Notes))).Files["r.docx"];
}
