namespace RseReports.Pipeline;

/// <summary>Formats counts, quotes and lists for messages.</summary>
internal static class Wording
{
    public const int MostListed = 20;

    public static string Count(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    public static string List(IEnumerable<string> items) => items.ToList() is [_, _, ..] all
        ? $"{string.Join(", ", all[..^1])} and {all[^1]}"
        : string.Concat(items);

    /// <summary>
    /// Lines with their cells in columns. A line with fewer cells than the first does not widen them.
    /// </summary>
    public static string Aligned(IReadOnlyList<string[]> lines, string indent = "")
    {
        var whole = lines.Where(line => line.Length == lines[0].Length).ToList();
        var widths = lines[0].Select((_, column) => whole.Max(line => line[column].Length)).ToList();
        return string.Join('\n', lines.Select(line =>
            indent + OneLine(string.Join("  ", line.Select((cell, column) => cell.PadRight(widths[column]))))
                .TrimEnd()));
    }

    /// <summary>A user's text, short and on one line.</summary>
    public static string Quote(string text) => $"\"{OneLine(text.Length > 60 ? $"{text[..60]}…" : text)}\"";

    public static string OneLine(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    /// <summary>On one line, with single spaces.</summary>
    public static string Squeezed(string text) =>
        string.Join(' ', OneLine(text).Split(' ', StringSplitOptions.RemoveEmptyEntries));

    /// <summary>Text that stays text in Markdown, also on GitHub, where $ starts a formula and @ a mention.</summary>
    public static string InMarkdown(string text) => string.Concat(OneLine(text).Select(letter =>
        letter == '@' ? "@\u2060" : "\\`*_[]<>|&~#!$".Contains(letter) ? $"\\{letter}" : $"{letter}"));

    public static string Some(IReadOnlyCollection<string> items, int shown) =>
        string.Join(", ", items.Take(shown)) + (items.Count > shown ? $" and {items.Count - shown:N0} more" : "");

    /// <summary>Each group with its number of rows.</summary>
    public static string Groups(IEnumerable<KeyValuePair<string, long>> rows) => OneLine(Some(
        [.. rows.GroupBy(group => group.Key, group => group.Value).OrderBy(group => group.Key, StringComparer.Ordinal)
            .Select(group => $"{group.Key} ({Count(group.Sum(), "row")})")], 20));

    public static string Place(string path, string? member) => member is null ? path : $"{path} ({member})";

    /// <summary>A heading and the first of the faults under it.</summary>
    public static string Listing(string heading, IReadOnlyCollection<string> faults) =>
        heading
        + string.Concat(faults.Take(MostListed).Select(fault => $"\n  {fault.Replace("\n", "\n    ")}"))
        + (faults.Count > MostListed
            ? $"\n  There are more; these are the first {MostListed}."
            : "");
}
