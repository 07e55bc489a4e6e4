using RseReports.Pipeline.Ingest.Mappings;

namespace RseReports.Pipeline.Ingest.Drafting;

/// <summary>A line of a draft.</summary>
/// <param name="Question">What its owner is asked, if the text leaves something open.</param>
/// <param name="Trial">The text with some answer, with which the first rows can be shown.</param>
internal sealed record DraftLine(string Text, string? Question = null, string? Trial = null)
{
    /// <summary>A line whose text has <see cref="YamlValue.Question"/> in it.</summary>
    public static DraftLine Asking(string text, string question, string trialAnswer) =>
        new(text, question, text.Replace(YamlValue.Question, trialAnswer));

    /// <summary>Parts with commas between them, and all of their questions.</summary>
    public static DraftLine Joined(IReadOnlyList<DraftLine> parts, string before, string after) => new(
        before + string.Join(", ", parts.Select(part => part.Text)) + after,
        string.Join(' ', parts.Select(part => part.Question).OfType<string>()) is not "" and var asked ? asked : null,
        before + string.Join(", ", parts.Select(part => part.Trial ?? part.Text)) + after);

    public override string ToString() => Question is null ? Text : $"{Text}  # {Wording.OneLine(Question)}";
}

/// <summary>The parts of a draft while they are worked out.</summary>
internal sealed class DraftText
{
    public List<DraftLine> Keys { get; } = [];

    public List<(string Target, DraftLine Value)> Constants { get; } = [];

    public List<DraftLine> Rules { get; } = [];

    /// <summary>The columns whose values depend on an answer.</summary>
    public HashSet<string> Open { get; } = [];

    public List<DraftLine> Lines(string files, string? table) =>
    [
        new($"files: {files}"),
        .. table is null ? [] : (DraftLine[])[new($"table: {table}")],
        .. Keys,
        .. Constants.Count == 0 ? [] : (DraftLine[])[ConstantsLine()],
        .. Rules.Count == 0 ? [] : (DraftLine[])[new("columns:")],
        .. Rules.Select(rule => rule with { Text = $"  {rule.Text}", Trial = $"  {rule.Trial ?? rule.Text}" }),
    ];

    private DraftLine ConstantsLine() => DraftLine.Joined(
        Constants.ConvertAll(one => DraftLine.Joined([one.Value], $"{one.Target}: ", "")), "constants: { ", " }");
}
