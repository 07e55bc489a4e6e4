using System.Text.RegularExpressions;

namespace RseReports.Pipeline.Audit.Diffs;

/// <summary>A finding as each report words it; null for a report that lacks it.</summary>
internal sealed record FindingChange(string? Old, string? New);

/// <summary>The findings of a report: the items and other sentences of the Summary in its report.md.</summary>
internal static partial class Findings
{
    /// <param name="comparable">Blanks out whatever is no change, such as the name of the period.</param>
    public static List<FindingChange> Changes(string[] oldLines, string[] newLines, Func<string, string> comparable)
    {
        var (before, after) = (In(oldLines), In(newLines));
        var gone = before.ExceptBy(after.Select(comparable), comparable).ToList();
        List<FindingChange> changes = [];
        foreach (var finding in after.ExceptBy(before.Select(comparable), comparable))
        {
            var twin = gone.Find(old => Subject(old) == Subject(finding));
            gone.RemoveAll(old => old == twin);
            changes.Add(new(Plain(twin), Plain(finding)));
        }

        return [.. changes, .. gone.Select(old => new FindingChange(Plain(old), null))];
    }

    private static List<string> In(string[] lines) =>
    [
        .. lines.SkipWhile(line => !SummaryHeading().IsMatch(line)).Skip(1)
            .TakeWhile(line => !line.StartsWith("## "))
            .Where(line => !NoProse().IsMatch(line))
            .SelectMany(line => line.StartsWith("- ") ? [line[2..]] : SentenceBreak().Split(line)),
    ];

    /// <summary>The bold words that open a finding, or else its first three.</summary>
    private static string Subject(string finding) => finding.Split("**") is ["", var label, _, ..]
        ? label
        : string.Join(' ', finding.Split(' ').Take(3));

    private static string? Plain(string? markdown) => markdown is null ? null : Markup().Replace(markdown, "$1");

    [GeneratedRegex(@"^## (\d+ )?Summary$", RegexOptions.IgnoreCase)]
    private static partial Regex SummaryHeading();

    [GeneratedRegex(@"^(\s*$|[|#]|!\[|```|\*\*(Figure|Table) )")]
    private static partial Regex NoProse();

    [GeneratedRegex(@"(?<=[.?!]) (?=\p{Lu})")]
    private static partial Regex SentenceBreak();

    [GeneratedRegex(@"\\(.)|\*\*")]
    private static partial Regex Markup();
}
