using System.Text.RegularExpressions;
using Markdig.Extensions.Footnotes;
using Markdig.Extensions.Tables;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace RseReports.Pipeline.Reports.Notes;

/// <summary>Finds the footnotes that Markdown would drop, or print as they were typed.</summary>
internal static partial class FootnoteCheck
{
    /// <summary>The first one's line and what is wrong with it; null if all are sound.</summary>
    /// <param name="written">The footnotes as they were parsed, before Markdown dropped any.</param>
    public static (int Line, string Fault)? FirstFault(MarkdownDocument notes, IEnumerable<Footnote> written) =>
        written.Where(footnote => footnote.Order < 0)
            .Select(footnote => (footnote.Line, $"has a text for [{footnote.Label}] that no mark leads to. "
                + "Each footnote needs a mark, and a label of its own."))
            .Concat(notes.Descendants<LeafBlock>().SelectMany(Faults))
            .OrderBy(fault => fault.Line)
            .Select(fault => ((int, string)?)(fault.Line + 1, fault.Item2))
            .FirstOrDefault();

    private static IEnumerable<(int Line, string)> Faults(LeafBlock block)
    {
        var inlines = block.Inline?.Descendants().ToList() ?? [];
        var literal = string.Concat(inlines.Select(inline => inline switch
        {
            LiteralInline { IsFirstCharacterEscaped: true } escaped => $" {escaped.Content}".Remove(1, 1),
            LiteralInline text => $"{text.Content}",
            DelimiterInline open => open.ToLiteral(),
            _ => " ",
        }));
        if (Mark().Match(literal) is { Success: true, Value: var mark })
        {
            yield return (block.Line, $"has the mark {mark}, but no line starts with {mark}: to give its text.");
        }

        var takesNone =
            block is HeadingBlock || block.Parent?.Parent is TableRow { IsHeader: true } || IsInFootnote(block);
        if (takesNone && inlines.Exists(inline => inline is FootnoteLink { IsBackLink: false }))
        {
            yield return (block.Line, "has a footnote's mark in a heading, a column's title or a footnote. Move it.");
        }
    }

    private static bool IsInFootnote(Block? block) =>
        block is not null && (block is Footnote || IsInFootnote(block.Parent));

    [GeneratedRegex(@"\[\^[\w-]+\]")]
    private static partial Regex Mark();
}
