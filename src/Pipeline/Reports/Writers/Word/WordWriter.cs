using System.IO.Packaging;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Pdf;
using static RseReports.Pipeline.Reports.Writers.Word.WordStyles;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace RseReports.Pipeline.Reports.Writers.Word;

/// <summary>The report as a Word file, for review. Every part is given an id, or it would get a random one.</summary>
internal static class WordWriter
{
    public static byte[] Write(ReportDocument report)
    {
        using var stream = new MemoryStream();
        using (var package = WordprocessingDocument.Create(stream, WordprocessingDocumentType.Document))
        {
            package.CompressionOption = CompressionOption.SuperFast;
            var main = package.AddMainDocumentPart();
            package.ChangeIdOfPart(main, "main");
            var body = new WordBody(report, new WordPictures(main));
            main.Document = new W.Document(new W.Body(body.Write().Append(Pages())));
            main.AddNewPart<StyleDefinitionsPart>("styles").Styles = WordStyles.All();
            main.AddNewPart<NumberingDefinitionsPart>("numbering").Numbering = body.Numbering();
            main.AddNewPart<FootnotesPart>("footnotes").Footnotes =
                WordText.Footnotes(report.Blocks.SelectMany(Span.MarksIn));
            main.AddNewPart<FooterPart>("footer").Footer = Footer(report);
            main.AddNewPart<DocumentSettingsPart>("settings").Settings = Settings();
        }

        return ZipStamps.Pin(stream.ToArray());
    }

    private static W.SectionProperties Pages() => new(
        new W.FooterReference { Type = W.HeaderFooterValues.Default, Id = "footer" },
        new W.PageSize { Width = (uint)Twips(PageStyle.PageWidth), Height = (uint)Twips(PageStyle.PageHeight) },
        new W.PageMargin
        {
            Top = Twips(PageStyle.TopMargin),
            Bottom = Twips(PageStyle.BottomMargin),
            Left = (uint)Twips(PageStyle.SideMargin),
            Right = (uint)Twips(PageStyle.SideMargin),
            Header = (uint)Twips(28),
            Footer = (uint)Twips(28),
            Gutter = 0,
        });

    private static W.Footer Footer(ReportDocument report)
    {
        var line = WordText.Paragraph(
            "footer",
            WordText.Run(new Span($"{report.Title} · {report.Issue}")),
            new W.Run(new W.TabChar()),
            WordText.Run(new Span(report.Synthetic ? $"{ReportDocument.SyntheticMark}   " : "", true), Rgb.Warning),
            new W.SimpleField(WordText.Run(new Span("1"))) { Instruction = "PAGE" });
        line.ParagraphProperties!.Tabs =
            new(new W.TabStop { Val = W.TabStopValues.Right, Position = Twips(PageStyle.TextWidth) });
        return new W.Footer(line);
    }

    // Without a version, Word opens the file in compatibility mode.
    private static W.Settings Settings() => new(
        new W.FootnoteDocumentWideProperties(
            new W.FootnoteSpecialReference { Id = -1 }, new W.FootnoteSpecialReference { Id = 0 }),
        new W.Compatibility(new W.CompatibilitySetting
        {
            Name = W.CompatSettingNameValues.CompatibilityMode,
            Uri = "http://schemas.microsoft.com/office/word",
            Val = "15",
        }));
}
