using System.Text.RegularExpressions;
using Markdig.Extensions.Footnotes;
using Markdig.Syntax.Inlines;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>Turns the Markdown within a paragraph into spans.</summary>
/// <param name="reference">The text for the placeholder of a <c>ref</c> tag.</param>
/// <param name="onNumber">Called with each printed number's marker. Returns its position and text.</param>
/// <param name="decode">Restores the values in code, where Markdown reads no character references.</param>
/// <param name="anchor">The anchor of the section that a link names, if the report has it.</param>
internal sealed partial class InlineReader(
    Func<int, Span> reference,
    Func<int, (int Id, string Text)?> onNumber,
    Func<string, string> decode,
    Func<string, string?>? anchor = null)
{
    /// <summary>For Markdown that no template made, in which nothing stands for anything else.</summary>
    public static InlineReader Plain { get; } = new(_ => new Span(""), _ => null, text => text);

    /// <summary>The same, with a link to a section as its words alone.</summary>
    public static InlineReader WithoutLinks { get; } = new(_ => new Span(""), _ => null, text => text, _ => null);

    public string Code(string written) => decode(written);

    public List<Span> Read(ContainerInline? inlines) =>
        [.. Span.Merge(Spans(inlines)).Select(Finish).Where(span => span.Text != "")];

    [GeneratedRegex($@"{InertText.PlaceholderStart}(\d+){InertText.PlaceholderEnd}")]
    public static partial Regex Placeholder();

    private IEnumerable<Span> Spans(Inline? inline) => inline switch
    {
        LiteralInline literal => Placeholder().Split(literal.Content.ToString())
            .Select((piece, index) => index % 2 == 0 ? new Span(piece) : reference(int.Parse(piece))),
        HtmlEntityInline entity => [new Span(Unmarked(entity.Transcoded.ToString()))],
        CodeInline code => [new Span(Unmarked(decode(code.Content)), Code: true)],
        AutolinkInline address => [new Span(address.Url)],
        LineBreakInline => [new Span(" ")],
        LinkInline { IsImage: false, Url: ['#', .. var name] } link when anchor is not null =>
            Linked(link, anchor(InertText.NumberMarkers().Replace(name, ""))),

        // A report is read on paper too, and its HTML asks nothing of the network.
        LinkInline link =>
        [
            .. link.SelectMany(Spans),
            new Span(string.IsNullOrEmpty(link.Title) ? $" ({link.Url})" : $" ({link.Url}, {link.Title})"),
        ],

        // It gets its number once its place in the report is known.
        FootnoteLink { IsBackLink: false } mark =>
            [new Span("*") { Footnote = new BlockReader(this).Prose(mark.Footnote) }],

        // A bracket or a bar that turned out to open nothing.
        DelimiterInline open => [new Span(open.ToLiteral()), .. open.SelectMany(Spans)],
        EmphasisInline emphasis => emphasis.SelectMany(Spans)
            .Select(span => emphasis.DelimiterCount == 1 ? span with { Italic = true } : span with { Bold = true }),
        ContainerInline container => container.SelectMany(Spans),
        _ => [],
    };

    private IEnumerable<Span> Linked(LinkInline link, string? target) =>
        link.SelectMany(Spans).Select(span => span with { Link = span.Link ?? target });

    /// <summary>Keeps a value that holds the character of a marker from passing for one.</summary>
    private static string Unmarked(string text) => text.Replace(InertText.NumberMarkerStart, "\uFFFD");

    /// <summary>Closes up the spaces, and turns each marker into the place of the number that follows it.</summary>
    private Span Finish(Span span)
    {
        var pieces = InertText.NumberMarkers().Split(span.Text);
        var text = Gap().Replace(pieces[0], " ");
        List<(int, int, int)> numbers = [];
        for (var next = 1; next < pieces.Length; next += 2)
        {
            if (onNumber(int.Parse(pieces[next])) is var (id, number)
                && Gap().Replace(pieces[next + 1], " ").StartsWith(number, StringComparison.Ordinal))
            {
                numbers.Add((id, text.Length, number.Length));
            }

            text = Gap().Replace(text + pieces[next + 1], " ");
        }

        return span with { Text = text, Numbers = numbers.Count == 0 ? null : numbers };
    }

    [GeneratedRegex(@"[ \p{Cc}]+")]
    private static partial Regex Gap();
}
