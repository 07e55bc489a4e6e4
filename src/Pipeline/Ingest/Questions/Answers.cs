using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Questions;

/// <summary>The keys of a .yaml file that answer questions.</summary>
internal static class Answers
{
    public const string Skip = "skip: true";

    /// <summary>The keys that do nothing but answer. A file that has only these says nothing of a layout.</summary>
    public static readonly string[] Keys = ["skip", "ignore", "accept", "hidden"];

    /// <summary>What may stand under <c>accept</c>.</summary>
    public static IReadOnlyList<string> Acceptable { get; } =
    [
        .. InputChecks.All.Where(check => check.Severity == Severity.Question).Select(check => check.Name),
        "mixed_dates", "standard_time", "hourly_tests", "outside_unlisted", "unlisted_passes", "repeated_total",
        "units", "utc_date",
    ];

    /// <summary>The answers that apply to one sheet, as lines of YAML for the data appendix.</summary>
    /// <param name="used">The keys that were used while its rows were read.</param>
    public static List<string> Given(Layout layout, HashSet<string> used)
    {
        var mapping = layout.Mapping;
        static string? List(string key, IEnumerable<string> items) =>
            items.Any() ? $"{key}: [{string.Join(", ", items)}]" : null;
        string?[] lines =
        [
            used.Contains(ColumnZone.Key) ? $"{ColumnZone.Key}: {mapping.Zone!.Id}" : null,
            used.Contains(ColumnZone.Option) ? $"{ColumnZone.Option}={mapping.ZoneOfRun!.Id}" : null,
            used.Contains("hour_order") && mapping.IsInClockOrder is { } isClock
                ? $"hour_order: {(isClock ? "clock" : "market")}"
                : null,
            mapping.IsDayFirst is { } isDayFirst ? $"dates: {(isDayFirst ? "day" : "month")}-first" : null,
            mapping.ReadsHidden is { } reads ? $"hidden: {(reads ? "read" : "skip")}" : null,
            List("unknown", mapping.Unknown),
            List("ignore", layout.Match.Unused.Where(mapping.Ignores)),
            List("accept", mapping.Accepted),
        ];
        return [.. lines.OfType<string>()];
    }
}
