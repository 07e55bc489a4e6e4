using System.Text.RegularExpressions;
using DiffPlex.DiffBuilder;
using DiffPlex.DiffBuilder.Model;
using RseReports.Pipeline.Runs;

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
    private const string ResultsFolder = "results";
    private const string TextFile = "report.md";

    /// <summary>
    /// With a tolerance, results within it and the same words are enough. Without, every byte counts.
    /// </summary>
    public bool IsEqual =>
        Files.Count == 0 || (Tolerance is not null && !WasTamperedWith && Values.Count == 0 && TextChanges.Count == 0);

    public static FolderComparison Of(string oldFolder, string newFolder, decimal? tolerance)
    {
        var (older, newer) = (Manifest.Read(oldFolder), Manifest.Read(newFolder));
        var files = older.Outputs.Keys
            .Union(newer.Outputs.Keys)
            .Union(UnlistedFiles.In(oldFolder, older).Lookalikes)
            .Union(UnlistedFiles.In(newFolder, newer).Lookalikes)
            .Order(StringComparer.Ordinal)
            .Where(file => FileCheck.Hash(oldFolder, file) != FileCheck.Hash(newFolder, file))
            .ToList();
        List<string> tampering = [.. Tampering("old", oldFolder, older), .. Tampering("new", newFolder, newer)];
        return new FolderComparison(
            tolerance,
            [.. ManifestChanges.Between(older, newer), .. tampering],
            [
                .. files.Where(file => file.StartsWith($"{ResultsFolder}/") && file.EndsWith(".csv"))
                    .SelectMany(file => ResultComparison.Compare(
                        Path.GetFileNameWithoutExtension(file),
                        Path.Combine(oldFolder, file),
                        Path.Combine(newFolder, file),
                        tolerance ?? 0)),
            ],
            ChangedLines(Lines(oldFolder), Lines(newFolder), ignoreNumbers: tolerance is not null),
            files,
            tampering.Count > 0);
    }

    private static IEnumerable<string> Tampering(string side, string folder, Manifest manifest) =>
        FileCheck.Faults(folder, manifest.Outputs)
            .Concat(UnlistedFiles.In(folder, manifest).Lookalikes.Select(file => $"{file} was added"))
            .Select(fault => $"in the {side} folder, {fault} after the run");

    private static string[] Lines(string folder) =>
        Path.Combine(folder, TextFile) is var file && File.Exists(file) ? File.ReadAllLines(file) : [];

    private static List<string> ChangedLines(string[] before, string[] after, bool ignoreNumbers)
    {
        string Comparable(string[] lines) =>
            string.Join('\n', lines.Select(line => ignoreNumbers ? Numeral().Replace(line, "0") : line));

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
