using RseReports.Pipeline.Reports.Figures;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>What Liquid leaves: Markdown in which each placeholder is a position in <paramref name="Calls"/>.</summary>
internal sealed record RenderedTemplate(string Name, string Markdown, IReadOnlyList<FigureCall> Calls);

/// <summary>A <c>figure</c> tag, which has a draft, or a <c>ref</c> tag, which has none.</summary>
internal sealed record FigureCall(
    string Name, IReadOnlyDictionary<string, object?> Arguments, FigureDraft? Draft = null)
{
    public bool Answers(FigureCall reference) => Name == reference.Name
        && reference.Arguments
            .All(argument => Arguments.TryGetValue(argument.Key, out var value) && Equals(value, argument.Value));
}
