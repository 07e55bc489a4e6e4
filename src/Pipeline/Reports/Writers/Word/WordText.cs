using DocumentFormat.OpenXml;
using RseReports.Pipeline.Reports.Documents;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace RseReports.Pipeline.Reports.Writers.Word;

/// <summary>Spans as Word's runs, links and footnotes.</summary>
internal static class WordText
{
    private const string CodeTypeface = "Consolas";

    // An element is a list of its children too, so one alone needs an overload of its own.
    public static W.Paragraph Paragraph(string style, params OpenXmlElement[] content) =>
        Paragraph(style, content.AsEnumerable());

    public static W.Paragraph Paragraph(string style, IEnumerable<OpenXmlElement> content) =>
        new(content) { ParagraphProperties = new() { ParagraphStyleId = new() { Val = WordStyles.Id(style) } } };

    public static W.Paragraph Paragraph(string style, string text) => Paragraph(style, Inline([new Span(text)]));

    public static W.Paragraph KeptWithNext(this W.Paragraph paragraph, bool isKept = true)
    {
        paragraph.ParagraphProperties!.KeepNext = isKept ? new() : null;
        return paragraph;
    }

    public static IEnumerable<OpenXmlElement> Inline(IEnumerable<Span> spans) => Span.ByLink(spans).SelectMany(run =>
        run.Link is null
            ? run.Spans.Select(OpenXmlElement (span) => Run(span))
            : [new W.Hyperlink(run.Spans.Select(span => Run(span))) { Anchor = BookmarkName(run.Link) }]);

    public static W.Run Run(Span span, Rgb? color = null, Rgb? fill = null) => new(span.Footnote is null
        ? new W.Text(SvgWriter.XmlText(span.Text)) { Space = SpaceProcessingModeValues.Preserve }
        : new W.FootnoteReference { Id = int.Parse(span.Text) })
    {
        RunProperties = new()
        {
            RunFonts = span.Code ? new() { Ascii = CodeTypeface, HighAnsi = CodeTypeface } : null,
            Bold = span.Bold ? new() : null,
            Italic = span.Italic ? new() : null,
            Color = (span.Link is null ? color : Rgb.Link) is { } ink ? new() { Val = WordStyles.Hex(ink) } : null,
            Shading = fill is { } shade ? WordStyles.Fill(shade) : null,
            VerticalTextAlignment = span.Footnote is null ? null : Raised(),
        },
    };

    /// <summary>Word numbers the footnotes itself. The first two are the lines that it draws above them.</summary>
    public static W.Footnotes Footnotes(IEnumerable<Span> marks) => new(
    [
        new W.Footnote(Paragraph("footnote text", new W.Run(new W.SeparatorMark())))
        {
            Type = W.FootnoteEndnoteValues.Separator, Id = -1,
        },
        new W.Footnote(Paragraph("footnote text", new W.Run(new W.ContinuationSeparatorMark())))
        {
            Type = W.FootnoteEndnoteValues.ContinuationSeparator, Id = 0,
        },
        .. marks.Select(mark => new W.Footnote(Paragraph(
            "footnote text",
            [
                new W.Run(new W.RunProperties(Raised()), new W.FootnoteReferenceMark()),
                .. Inline([new Span(" "), .. mark.Footnote!]),
            ])) { Id = int.Parse(mark.Text) }),
    ]);

    public static string BookmarkName(string anchor) => anchor.Replace('-', '_');

    private static W.VerticalTextAlignment Raised() => new() { Val = W.VerticalPositionValues.Superscript };
}
