namespace RseReports.Metrics.Base;

/// <summary>A built-in balancing area. The <c>areas</c> input table overrides and extends the list.</summary>
/// <param name="Joined">Its first trade date; null where only the year is known.</param>
/// <param name="EarliestEntry">The day before which it was certainly no member.</param>
/// <param name="EdamEntry">Its first trade date in the extended day-ahead market.</param>
internal sealed record WeimArea(
    string Code, string? Alias, DateOnly? Joined, DateOnly EarliestEntry, bool IsIso, DateOnly? EdamEntry, string Name)
{
    public static IReadOnlyList<WeimArea> All { get; } =
    [
        .. EmbeddedFiles.Rows("weim-areas.csv").Select(row => new WeimArea(
            row["area"],
            row["alias"] is "" ? null : row["alias"],
            Day(row["joined"]),
            Day(row["joined"]) ?? new DateOnly(int.Parse(row["joined"]), 1, 1),
            bool.Parse(row["is_iso"]),
            Day(row["edam_entry"]),
            row["name"])),
    ];

    private static DateOnly? Day(string text) => Period.TryParseDay(text, out var day) ? day : null;
}
