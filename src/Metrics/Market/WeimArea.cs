namespace RseReports.Metrics.Market;

/// <summary>A built-in balancing area. The <c>areas</c> input table overrides and extends the list.</summary>
internal sealed record WeimArea(string Code, string? Alias, DateOnly Joined, bool IsIso, string Name)
{
    public static IReadOnlyList<WeimArea> All { get; } =
    [
        .. EmbeddedFiles.Rows("weim-areas.csv").Select(row =>
            new WeimArea(row[0], row[1] is "" ? null : row[1], DateOnly.Parse(row[2]), bool.Parse(row[3]), row[4])),
    ];
}
