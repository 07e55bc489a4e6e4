using System.Text;
using RseReports.Pipeline.Engine;

namespace RseReports.Pipeline.Audit.Diffs;

/// <summary>The whole of a comparison, as diff.md.</summary>
internal static class DiffMarkdown
{
    public const string Title = "# Differences between two reports\n";

    public static string Write(FolderComparison comparison)
    {
        var text = new StringBuilder($"{Title}\n{DiffReport.Verdict(comparison)}\n");
        var changes = DiffReport.Changes(comparison);
        Section(text, "Changed findings", comparison.ChangedFindings.Select(Item));
        Section(text, "Largest changes", Table(ValueChange.Largest(changes, DiffReport.LargestShown), named: true));
        var revisions = (comparison.Periods?.Revisions ?? []).OrderByDescending(change => change.Weight);
        Section(text, DiffReport.RevisionsHeading, Table([.. revisions], named: true));
        var causes = comparison.Causes.DefaultIfEmpty("The manifests record the same inputs, settings and program");
        Section(text, "Causes", causes.Select(Item));
        foreach (var result in changes.GroupBy(value => value.Result))
        {
            Section(text, $"Result {Escape(result.Key)}", Table([.. result], named: false));
        }

        Section(text, "Results with no like in the other period", comparison.Periods?.NotCompared.Select(Item) ?? []);

        // Every line starts with a sign, so none can close the fence.
        Section(text, "Text", comparison.TextChanges.Count == 0 ? [] : ["```diff", .. comparison.TextChanges, "```"]);
        Section(text, "Files that differ", comparison.Files.Select(Item));
        return text.ToString();
    }

    private static void Section(StringBuilder text, string heading, IEnumerable<string> lines)
    {
        if (lines.ToList() is [_, ..] body)
        {
            text.Append($"\n## {heading}\n\n").AppendJoin('\n', body).Append('\n');
        }
    }

    private static string Item(string text) => $"- {Escape(text)}";

    private static string Item(FindingChange finding) => finding switch
    {
        { Old: null } => $"- **New:** {Escape(finding.New!)}",
        { New: null } => $"- **Gone:** {Escape(finding.Old)}",
        _ => $"- **Now:** {Escape(finding.New)}\n  - Was: {Escape(finding.Old)}",
    };

    /// <param name="named">Whether a first column names each change's result.</param>
    private static IEnumerable<string> Table(List<ValueChange> changes, bool named) => changes.Count == 0 ? [] :
    [
        $"{(named ? "| Result " : "")}| Change | Key | Column | Old | New | Difference |",
        $"{(named ? "|---" : "")}|---|---|---|--:|--:|--:|",
        .. changes.Select(change => ChangesCsv.Cells(change).Skip(named ? 0 : 1))
            .Select(cells => $"| {string.Join(" | ", cells.Select(cell => Escape(ResultCsv.Format(cell))))} |"),
    ];

    private static string Escape(string text) => string.Concat(text.ReplaceLineEndings(" ")
        .Select(letter => "\\`*_[]<>|&~#!$".Contains(letter) ? $"\\{letter}" : $"{letter}"));
}
