using System.Text.RegularExpressions;
using DiffPlex.DiffBuilder;
using DiffPlex.DiffBuilder.Model;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Editions;
using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Audit.Diffs;

/// <summary>How two output folders differ, and why.</summary>
/// <param name="Causes">What changed between the manifests, and files that no longer match their own.</param>
/// <param name="TextChanges">
/// Lines of report.md: the heading above each change, then lines that start with - or +.
/// </param>
/// <param name="Files">Every output file whose bytes differ.</param>
/// <param name="WasTamperedWith">Whether either folder departs from its own manifest.</param>
internal sealed partial record FolderComparison(
    decimal? Tolerance,
    IReadOnlyList<string> Causes,
    IReadOnlyList<ValueChange> Values,
    IReadOnlyList<string> TextChanges,
    IReadOnlyList<string> Files,
    bool WasTamperedWith)
{
    private const string TextFile = "report.md";

    public IReadOnlyList<ChangedStatement> ChangedFindings { get; private init; } = [];

    /// <summary>The numbers of the text that differ. None for two periods, where nearly all do.</summary>
    public IReadOnlyList<ChangedNumber> ChangedNumbers { get; private init; } = [];

    public IReadOnlyList<ListedFigure> ChangedFigures { get; private init; } = [];

    /// <summary>How the data differs, in sentences.</summary>
    public IReadOnlyList<string> DataCauses { get; private init; } = [];

    /// <summary>Null if both folders are for one period.</summary>
    public PeriodComparison? Periods { get; private init; }

    /// <summary>
    /// With a tolerance, results within it and the same words are enough. Without, every byte counts.
    /// </summary>
    public bool IsEqual =>
        Files.Count == 0 || (Tolerance is not null && !WasTamperedWith && Values.Count == 0 && TextChanges.Count == 0);

    /// <summary>Each path is an output folder or a zip file of one.</summary>
    public static FolderComparison Of(string oldPath, string newPath, decimal? tolerance)
    {
        using var older = ReportFolder.Open(oldPath);
        using var newer = ReportFolder.Open(newPath);
        var files = FilesOf(older).Union(FilesOf(newer)).Order(StringComparer.Ordinal).ToList();
        var differing = files.FindAll(file => FileCheck.Hash(older.Root, file) != FileCheck.Hash(newer.Root, file));
        var (oldPeriod, newPeriod) = (older.Manifest.Period, newer.Manifest.Period);
        var periods = oldPeriod == newPeriod ? null : new PeriodComparison(oldPeriod, newPeriod, tolerance ?? 0);
        List<ValueChange> values = [];

        // The same totals over periods of different lengths are different rates.
        foreach (var file in periods is null ? differing : files)
        {
            if (ReportFolder.ResultName(file) is { } name && Read(name, older[file], newer[file])
                is var (before, after))
            {
                values.AddRange(ResultComparison.Compare(before, after, tolerance ?? 0));
                periods?.Add(before, after);
            }
        }

        values.AddRange(periods is null ? WorkingChanges(older, newer, tolerance ?? 0) : []);

        string Comparable(string text) => tolerance is null ? text : Numeral().Replace(text, "0");
        var (oldLines, newLines) = (Lines(older), Lines(newer));
        var textChanges = ChangedLines(oldLines, newLines, Comparable);
        List<string> tampering = [.. Tampering("old", older), .. Tampering("new", newer)];
        List<string> causes = [.. ManifestChanges.Between(older.Manifest, newer.Manifest), .. tampering];
        // A finding whose numbers moved is a changed finding, unless the tolerance covers every move.
        var printed = new PrintedChanges(older.Contents, newer.Contents, finding =>
            (values.Count == 0 ? Comparable(finding) : finding).Replace(oldPeriod.Label, newPeriod.Label));
        var isListed = periods is null && (tolerance is null || values.Count > 0);
        return new FolderComparison(tolerance, causes, values, textChanges, differing, tampering.Count > 0)
        {
            Periods = periods,
            ChangedFindings = printed.Findings,
            ChangedNumbers = isListed ? printed.Numbers : [],
            ChangedFigures = isListed ? printed.Figures : [],
            DataCauses = tampering.Count > 0 || oldPeriod.LastDay > newPeriod.LastDay ? []
                : new DataChanges(older.Contents, newer.Contents, area => area).Sentences(),
        };
    }

    /// <summary>
    /// Null for a working table that only one side holds, since only releases before 2.0 wrote those.
    /// </summary>
    private static (ResultFile Before, ResultFile After)? Read(string name, string oldFile, string newFile)
    {
        var (before, after) = (ResultFile.Read(name, oldFile), ResultFile.Read(name, newFile));
        return MetricCatalog.BuiltIn.Result(name) is { IsPublic: true } ? (before, after)
            : before.Header.Length == 0 || after.Header.Length == 0 ? null
            : ResultFile.WithInferredKeys(before, after);
    }

    /// <summary>The cells of working tables that both texts print, where their values differ.</summary>
    private static IEnumerable<ValueChange> WorkingChanges(ReportFolder older, ReportFolder newer, decimal tolerance) =>
        from was in NumbersFile.WorkingCells(older)
        join now in NumbersFile.WorkingCells(newer) on was.Id equals now.Id
        let change = ValueChange.Of(was, now.Value!)
        where was.Value != now.Value && (change.Difference is not { } amount || Math.Abs(amount) > tolerance)
        select change;

    private static IEnumerable<string> FilesOf(ReportFolder report) =>
        report.Manifest.Outputs.Keys.Concat(UnlistedFiles.In(report.Root, report.Manifest).Lookalikes);

    private static IEnumerable<string> Tampering(string side, ReportFolder report) =>
        FileCheck.Faults(report.Root, report.Manifest.Outputs)
            .Concat(UnlistedFiles.In(report.Root, report.Manifest).Lookalikes.Select(file => $"{file} was added"))
            .Select(fault => $"in the {side} folder, {fault} after the run");

    private static string[] Lines(ReportFolder report) =>
        File.Exists(report[TextFile]) ? File.ReadAllLines(report[TextFile]) : [];

    private static List<string> ChangedLines(string[] before, string[] after, Func<string, string> comparable)
    {
        string Comparable(string[] lines) => string.Join('\n', lines.Select(comparable));

        var changes = new List<string>();
        var (oldAt, newAt) = (0, 0);
        string? heading = null;
        var diff = InlineDiffBuilder.Diff(Comparable(before), Comparable(after), ignoreWhiteSpace: false);
        foreach (var piece in diff.Lines)
        {
            if (piece.Type == ChangeType.Unchanged)
            {
                heading = after[newAt].StartsWith('#') ? after[newAt] : heading;
                (oldAt, newAt) = (oldAt + 1, newAt + 1);
                continue;
            }

            changes.AddRange(heading is null ? [] : [$"@@ {heading.TrimStart('#', ' ')}"]);
            heading = null;
            changes.Add(piece.Type == ChangeType.Deleted ? $"- {before[oldAt++]}" : $"+ {after[newAt++]}");
        }

        return changes;
    }

    /// <summary>A number with its sign and padding, or a hash.</summary>
    [GeneratedRegex(@"\b[0-9a-f]{12,64}\b| *[-+−<>$]*\d[\d,]*(\.\d+)? *")]
    private static partial Regex Numeral();
}
