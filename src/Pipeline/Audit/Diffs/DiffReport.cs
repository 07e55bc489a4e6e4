using System.Text;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Editions;
using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Audit.Diffs;

/// <summary>A comparison with what matters first: a summary for the console, and the whole in files.</summary>
internal static class DiffReport
{
    public const string MarkdownFile = "diff.md";
    public const string CsvFile = "diff.csv";
    public const string TextFile = "report.diff";
    public const string PeriodsFile = "periods.csv";
    public const string RevisionsHeading = "Revised in the months and days that both reports hold";
    private const int LargestShown = 15;
    private const string TextHeader = "Changed lines of report.md";
    private const int ShownOnConsole = 20;

    public static string Verdict(FolderComparison comparison)
    {
        var within = comparison.Tolerance is { } tolerance ? $" within a tolerance of {tolerance}" : "";
        return comparison.IsEqual ? $"The reports are equal{within}."
            : comparison.Periods is { } periods ? $"The reports are not equal{within}. {Describe(periods)}"
            : $"The reports are not equal{within}. "
                + $"Values changed: {Count(comparison.Values, ValueChange.Changed)}. "
                + $"Rows added: {Count(comparison.Values, ValueChange.Added)}. "
                + $"Rows removed: {Count(comparison.Values, ValueChange.Removed)}. "
                + $"Lines of text added or removed: {comparison.TextChanges.Count(line => line[0] != '@')}. "
                + $"Files that differ: {comparison.Files.Count}.";
    }

    /// <summary>The changes to show: of two periods those between like rows, and otherwise all.</summary>
    public static IReadOnlyList<ValueChange> Changes(FolderComparison comparison) =>
        comparison.Periods?.Changes ?? comparison.Values;

    public static IEnumerable<string> Summary(FolderComparison comparison) =>
    [
        Verdict(comparison),
        .. Section("Printed numbers that changed:", comparison.ChangedNumbers.Select(Cells)
            .Select(cells => $"{cells[0]}: {cells[2]} -> {cells[3]} ({cells[1]})")),
        .. Section("Causes:", comparison.DataCauses.Concat(Causes(comparison))),
        .. Section("Changed findings:", comparison.ChangedFindings.SelectMany(Describe), int.MaxValue),
        .. Section("Largest changes:", Largest(Changes(comparison))),
        .. Section($"{RevisionsHeading}:", Largest(comparison.Periods?.Revisions ?? [])),
        .. Section("Results:", (comparison.Periods is null ? comparison.Values : []).GroupBy(value => value.Result)
            .Select(Tally)),
        .. Section("Files:", comparison.Values.Count == 0 && !comparison.IsEqual ? comparison.Files : []),
    ];

    /// <summary>Files come last, as there may be hundreds. Being a new edition moves no number.</summary>
    public static IEnumerable<string> Causes(FolderComparison comparison) =>
        comparison.Causes.Where(cause => !cause.StartsWith(RecordedSettings.ReasonName)
                && !cause.StartsWith(RecordedSettings.PreviousEditionName))
            .OrderBy(cause => cause.StartsWith("input file "));

    /// <summary>A number's section, what it is, and its old and new text.</summary>
    public static string[] Cells(ChangedNumber number) =>
    [
        number.Section,
        number.Source.Result == "" ? "worked out by the template"
            : $"{number.Source.Column} of {number.Source.Result}, {number.Source.Key}",
        number.Old == "" ? "(none)" : number.Old, number.New == "" ? "(none)" : number.New,
    ];

    /// <summary>Writes the files into a folder, in place of an earlier comparison only.</summary>
    public static void Write(FolderComparison comparison, string folder)
    {
        ChangesCsv.Write(comparison.Values, Path.Combine(folder, CsvFile));
        var periodsFile = Path.Combine(folder, PeriodsFile);
        if (comparison.Periods is { } periods)
        {
            ChangesCsv.Write(periods.Changes, periodsFile);
        }
        else if (File.Exists(periodsFile) && File.ReadLines(periodsFile).FirstOrDefault() == ChangesCsv.Header)
        {
            File.Delete(periodsFile);
        }

        var lines = string.Concat(comparison.TextChanges.Prepend(TextHeader).Select(line => $"{line}\n"));
        AtomicFile.Replace(Path.Combine(folder, TextFile), Encoding.UTF8.GetBytes(lines), ownStart: TextHeader);
        var markdown = Encoding.UTF8.GetBytes(DiffMarkdown.Write(comparison));
        AtomicFile.Replace(Path.Combine(folder, MarkdownFile), markdown, ownStart: DiffMarkdown.Title);
    }

    private static string Describe(PeriodComparison periods)
    {
        static string Named(Period period) =>
            period.Days.Count() is > 1 and var days ? $"{period} ({days} days)" : $"{period} (1 day)";
        return $"They cover different periods, {Named(periods.Old)} and {Named(periods.New)}, "
            + $"so rows are matched without their dates{(periods.IsPerDay ? " and totals are per day" : "")}. "
            + $"Revisions in the months and days that both hold: {periods.Revisions.Count}.";
    }

    private static IEnumerable<string> Describe(ChangedStatement finding) =>
        (finding.Subject == "" ? "" : $"{finding.Subject}. ", finding) switch
        {
            (var subject, { Old: "" }) => [$"new:  {subject}{finding.New}"],
            (var subject, { New: "" }) => [$"gone: {subject}{finding.Old}"],
            var (subject, _) => [$"was:  {subject}{finding.Old}", $"now:  {subject}{finding.New}"],
        };

    private static IEnumerable<string> Largest(IEnumerable<ValueChange> changes) =>
        ValueChange.Largest(changes, LargestShown).Select(change => change.Describe());

    private static string Tally(IGrouping<string, ValueChange> result) => $"{result.Key}: " + string.Join(", ", result
        .CountBy(value => value switch
        {
            { Column: null } => $"rows {value.Change}",
            { Old: null } => "values in new columns",
            _ => "values changed",
        })
        .Select(kind => $"{kind.Key} {kind.Value}"));

    private static int Count(IEnumerable<ValueChange> values, string change) =>
        values.Count(value => value.Change == change);

    private static IEnumerable<string> Section(string heading, IEnumerable<string> all, int shown = ShownOnConsole) =>
        all.ToList() is not [_, ..] lines ? [] :
        [
            heading,
            .. lines.Take(shown).Select(line => $"  {line}"),
            .. lines.Count > shown ? [$"  and {lines.Count - shown} more"] : Array.Empty<string>(),
        ];
}
