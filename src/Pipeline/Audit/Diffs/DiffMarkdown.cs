using System.Text;
using DiffPlex.DiffBuilder.Model;
using RseReports.Pipeline.Editions;
using RseReports.Pipeline.Engine;
using static RseReports.Pipeline.Wording;

namespace RseReports.Pipeline.Audit.Diffs;

/// <summary>
/// A comparison in about two pages, as diff.md: what was printed, what moved it, and where the rest is.
/// </summary>
internal static class DiffMarkdown
{
    public const string Title = "# Differences between two reports\n";

    private const int MostNumbers = 15, MostChanges = 8, MostCauses = 8, MostNames = 12;

    public static string Write(FolderComparison comparison)
    {
        var text = new StringBuilder($"{Title}\n{DiffReport.Verdict(comparison)}\n");
        var changes = DiffReport.Changes(comparison);
        Section(text, "Printed numbers that changed", Numbers(comparison));
        var causes = comparison.DataCauses.Concat(DiffReport.Causes(comparison))
            .DefaultIfEmpty("The manifests record the same inputs, settings and program");
        Section(text, "What moved them", Shortened([.. causes.Select(cause => $"- {InMarkdown(cause)}")], MostCauses));
        Section(text, "Changed findings", comparison.ChangedFindings.Select(Item));
        Section(text, "Largest changes in the results", Table(ValueChange.Largest(changes, MostChanges)));
        Section(text, DiffReport.RevisionsHeading, Table(
            ValueChange.Largest(comparison.Periods?.Revisions ?? [], MostChanges)));
        (string Lead, List<string> Names)[] rest =
        [
            ("Figures and tables that changed", [.. comparison.ChangedFigures.Select(figure => figure.Label)]),
            ($"Results that changed, each cell of which is in {DiffReport.CsvFile}",
                [.. comparison.Values.Select(value => value.Result).Distinct()]),
            ("Results with no like in the other period", [.. comparison.Periods?.NotCompared ?? []]),
            ("Files that differ", comparison.Values.Count == 0 ? [.. comparison.Files] : []),
        ];
        Section(text, "The rest", rest.Where(kind => kind.Names.Count > 0)
            .Select(kind => $"- {kind.Lead}: {InMarkdown(Some(kind.Names, MostNames))}.")
            .Concat(
                comparison.TextChanges.Count == 0 ? [] : [$"- {DiffReport.TextFile} has each changed line of text."]));
        return text.ToString();
    }

    private static void Section(StringBuilder text, string heading, IEnumerable<string> lines)
    {
        if (lines.ToList() is [_, ..] body)
        {
            text.Append($"\n## {heading}\n\n").AppendJoin('\n', body).Append('\n');
        }
    }

    private static List<string> Shortened(List<string> lines, int most) =>
        lines.Count <= most ? lines : [.. lines.Take(most), "", $"And {lines.Count - most:N0} more."];

    private static IEnumerable<string> Numbers(FolderComparison comparison) =>
        comparison.ChangedNumbers.Count == 0 ? [] :
    [
        "| Section | Number | Old | New |", "|---|---|--:|--:|",
        .. Shortened([.. comparison.ChangedNumbers.Select(number => Row(DiffReport.Cells(number)))], MostNumbers),
    ];

    /// <summary>One sentence with its old words struck out, as that is half as long as both.</summary>
    private static string Item(ChangedStatement finding)
    {
        var words = PrintedChanges.Words(finding.Old, finding.New).Select(run => run.Type switch
        {
            ChangeType.Unchanged => InMarkdown(run.Text),
            ChangeType.Deleted => $"~~{InMarkdown(run.Text)}~~",
            _ => $"**{InMarkdown(run.Text)}**",
        });
        return $"- {InMarkdown(finding.Subject)}{(finding.Subject == "" ? "" : ": ")}{string.Join(' ', words)}";
    }

    private static IEnumerable<string> Table(List<ValueChange> changes) => changes.Count == 0 ? [] :
    [
        "| Result | Change | Key | Column | Old | New | Difference |", "|---|---|---|---|--:|--:|--:|",
        .. changes.Select(change => Row(ChangesCsv.Cells(change).Select(ResultCsv.Format))),
    ];

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells.Select(InMarkdown))} |";
}
