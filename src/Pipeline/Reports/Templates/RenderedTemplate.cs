using RseReports.Pipeline.Reports.Figures;
using Syntax = Markdig.Syntax;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>Liquid's output: Markdown in which each placeholder is a position in <paramref name="Calls"/>.</summary>
internal sealed record RenderedTemplate(
    string Name,
    string Markdown,
    IReadOnlyList<FigureCall> Calls,
    IReadOnlyList<PrintedNumber> Numbers,
    bool LeavesOutMissing)
{
    /// <summary>The <c>figure</c> tag that a block of the Markdown stands for, if any.</summary>
    public FigureCall? FigureAt(Syntax.Block block) =>
        block is Syntax.ParagraphBlock { Inline.FirstChild: Syntax.Inlines.LiteralInline first }
        && InlineReader.Placeholder().Match(first.Content.ToString()) is { Success: true } placeholder
        && Calls[int.Parse(placeholder.Groups[1].Value)] is { Draft: not null } call
            ? call
            : null;

    public bool IsReferredTo(FigureCall figure) => Calls.Any(call => call.Draft is null && figure.Answers(call));
}

/// <summary>A <c>figure</c> tag, which has a draft, or a <c>ref</c> tag, which has none.</summary>
internal sealed record FigureCall(
    string Name, IReadOnlyDictionary<string, object?> Arguments, FigureDraft? Draft = null)
{
    public IReadOnlyCollection<string> Reads { get; init; } = [];

    public bool Answers(FigureCall reference) => Name == reference.Name
        && reference.Arguments
            .All(argument => Arguments.TryGetValue(argument.Key, out var value) && Equals(value, argument.Value));
}
