using System.Text.RegularExpressions;
using Markdig.Syntax.Inlines;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>Turns the Markdown within a paragraph into spans.</summary>
/// <param name="reference">The text for the placeholder of a <c>ref</c> tag.</param>
/// <param name="onNumber">Told of the marker of each number that was printed.</param>
/// <param name="decode">Restores the values in code, where Markdown reads no character references.</param>
/// <param name="anchor">The anchor of the section that a link names, if the report has it.</param>
internal sealed partial class InlineReader(
    Func<int, Span> reference, Action<int> onNumber, Func<string, string> decode, Func<string, string?>? anchor = null)
{
    /// <summary>For Markdown that no template made, in which nothing stands for anything else.</summary>
    public static InlineReader Plain { get; } = new(_ => new Span(""), _ => { }, text => text);

    public string Code(string written) => decode(written);

    public List<Span> Read(ContainerInline? inlines) => [.. Span.Merge(Spans(inlines, bold: false))
        .Select(span => span with { Text = Gap().Replace(span.Text, " ") })
        .Where(span => span.Text != "")];

    [GeneratedRegex($@"{InertText.PlaceholderStart}(\d+){InertText.PlaceholderEnd}")]
    public static partial Regex Placeholder();

    private IEnumerable<Span> Spans(Inline? inline, bool bold) => inline switch
    {
        LiteralInline literal => Placeholder().Split(WithoutMarkers(literal.Content.ToString()))
            .Select((piece, index) =>
                (index % 2 == 0 ? new Span(piece) : reference(int.Parse(piece))) with { Bold = bold }),
        HtmlEntityInline entity => [new Span(entity.Transcoded.ToString(), bold)],
        CodeInline code => [new Span(decode(code.Content), bold, Code: true)],
        AutolinkInline address => [new Span(address.Url, bold)],
        LineBreakInline => [new Span(" ", bold)],
        LinkInline { IsImage: false, Url: ['#', .. var name] } link when anchor is not null =>
            Linked(link, anchor(InertText.NumberMarkers().Replace(name, "")), bold),

        // A report is read on paper too, and its HTML asks nothing of the network.
        LinkInline link =>
        [
            .. link.SelectMany(child => Spans(child, bold)),
            new Span(string.IsNullOrEmpty(link.Title) ? $" ({link.Url})" : $" ({link.Url}, {link.Title})", bold),
        ],

        // A bracket or a bar that turned out to open nothing.
        DelimiterInline open => [new Span(open.ToLiteral(), bold), .. open.SelectMany(child => Spans(child, bold))],

        // The font has no italic, so both kinds of emphasis are bold.
        ContainerInline container => container.SelectMany(child => Spans(child, bold || container is EmphasisInline)),
        _ => [],
    };

    private IEnumerable<Span> Linked(LinkInline link, string? target, bool bold) =>
        link.SelectMany(child => Spans(child, bold)).Select(span => span with { Link = span.Link ?? target });

    private string WithoutMarkers(string text) => InertText.NumberMarkers().Replace(text, marker =>
    {
        onNumber(int.Parse(marker.Groups[1].Value));
        return "";
    });

    [GeneratedRegex(@"[ \p{Cc}]+")]
    private static partial Regex Gap();
}
