using System.Text;
using RseReports.Pipeline.Results;

namespace RseReports.Pipeline.Audit.Diffs;

/// <summary>A comparison in words: a summary for the console, and the whole as Markdown and CSV.</summary>
internal static class DiffReport
{
    public const string MarkdownFile = "diff.md";
    public const string CsvFile = "diff.csv";
    private const string Title = "# Differences between two reports\n";
    private const int ShownOnConsole = 20;

    private static readonly string[] Columns = ["result", "change", "key", "column", "old", "new", "difference"];

    public static string Verdict(FolderComparison comparison)
    {
        var within = comparison.Tolerance is { } tolerance ? $" within a tolerance of {tolerance}" : "";
        int Count(string change) => comparison.Values.Count(value => value.Change == change);
        return comparison.IsEqual ? $"The reports are equal{within}."
            : $"The reports are not equal{within}. Values changed: {Count("changed")}. "
                + $"Rows added: {Count("added")}. Rows removed: {Count("removed")}. "
                + $"Lines of text added or removed: {comparison.TextChanges.Count(line => line[0] != '@')}. "
                + $"Files that differ: {comparison.Files.Count}.";
    }

    public static IEnumerable<string> Summary(FolderComparison comparison) =>
    [
        Verdict(comparison),
        .. Shortened("Causes:", [.. comparison.Causes]),
        .. Shortened("Results:", [.. comparison.Values.Select(Describe)]),
        .. Shortened("Files:", comparison.Values.Count == 0 && !comparison.IsEqual ? [.. comparison.Files] : []),
    ];

    /// <summary>Writes both files into a folder, in place of an earlier comparison only.</summary>
    public static void Write(FolderComparison comparison, string folder)
    {
        var csv = ResultCsv.Write(new ResultTable(Columns, [.. comparison.Values.Select(Cells)]));
        WholeFile.Replace(Path.Combine(folder, CsvFile), csv, ownStart: string.Join(',', Columns));
        var markdown = Encoding.UTF8.GetBytes(Markdown(comparison));
        WholeFile.Replace(Path.Combine(folder, MarkdownFile), markdown, ownStart: Title);
    }

    private static object?[] Cells(ValueChange value) =>
        [value.Result, value.Change, value.Key, value.Column, Typed(value.Old), Typed(value.New), value.Difference];

    private static object? Typed(string? text) => ResultComparison.Number(text) ?? (object?)text;

    private static string Markdown(FolderComparison comparison)
    {
        var text = new StringBuilder($"{Title}\n{Verdict(comparison)}\n");
        var causes = comparison.Causes.DefaultIfEmpty("The manifests record the same inputs, settings and program");
        Section(text, "Causes", causes.Select(cause => $"- {Escape(cause)}"));
        foreach (var result in comparison.Values.GroupBy(value => value.Result))
        {
            Section(text, $"Result {Escape(result.Key)}",
            [
                "| Change | Key | Column | Old | New | Difference |",
                "|---|---|---|--:|--:|--:|",
                .. result.Select(TableRow),
            ]);
        }

        // Every line starts with a sign, so none can close the fence.
        Section(text, "Text", comparison.TextChanges.Count == 0 ? [] : ["```diff", .. comparison.TextChanges, "```"]);
        Section(text, "Files that differ", comparison.Files.Select(file => $"- {Escape(file)}"));
        return text.ToString();
    }

    private static void Section(StringBuilder text, string heading, IEnumerable<string> lines)
    {
        if (lines.ToList() is [_, ..] body)
        {
            text.Append($"\n## {heading}\n\n").AppendJoin('\n', body).Append('\n');
        }
    }

    private static string Escape(string text) => string.Concat(text.ReplaceLineEndings(" ")
        .Select(letter => "\\`*_[]<>|&~#!$".Contains(letter) ? $"\\{letter}" : $"{letter}"));

    private static string TableRow(ValueChange value) =>
        $"| {string.Join(" | ", Cells(value).Skip(1).Select(cell => Escape(ResultCsv.Format(cell))))} |";

    private static string Describe(ValueChange value) => value.Column is null
        ? $"{value.Result} [{value.Key}]: row {value.Change}"
        : $"{value.Result} [{value.Key}] {value.Column}: {Shown(value.Old)} -> {Shown(value.New)}"
            + $"{value.Difference: (+0.####); (-0.####)}";

    private static string Shown(string? value) => string.IsNullOrEmpty(value) ? "(empty)" : value;

    private static IEnumerable<string> Shortened(string heading, List<string> lines) => lines.Count == 0 ? [] :
    [
        heading,
        .. lines.Take(ShownOnConsole).Select(line => $"  {line}"),
        .. lines.Count > ShownOnConsole ? [$"  and {lines.Count - ShownOnConsole} more"] : Array.Empty<string>(),
    ];
}
