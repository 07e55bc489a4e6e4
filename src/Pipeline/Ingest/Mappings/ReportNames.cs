using System.Text.RegularExpressions;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>Reads what the name of an OASIS file says about it.</summary>
internal static partial class ReportNames
{
    /// <summary>The reports that a file's names mention, the innermost first.</summary>
    public static IEnumerable<string> In(string path, string? member) => InName().Matches(member ?? "").Reverse()
        .Concat(Fetched().Matches(path)).Concat(InName().Matches(path).Reverse())
        .Select(match => match.Groups["report"].Value);

    /// <summary>The trade dates that Fetch asked for; null for a file that it did not name.</summary>
    public static (DateOnly First, DateOnly Last)? FetchedDays(string path) => Days(Fetched().Match(path));

    /// <summary>Whether Fetch stored the file, going by all of its path.</summary>
    public static bool IsFetched(string path) => FetchedZip().IsMatch(path);

    /// <summary>What Fetch adds to the name of a list of exceptions whose rows stop short of its end.</summary>
    /// <param name="isConfirmed">Whether an earlier run got the same reply, so that it was not cut.</param>
    public static string EndMark(bool isConfirmed) => isConfirmed ? "-confirmed" : "-unconfirmed";

    /// <summary>Null for a name without an <see cref="EndMark"/>.</summary>
    public static bool? IsEndConfirmed(string path) =>
        FetchedZip().Match(path).Groups["mark"] is { Success: true } mark ? mark.Value == EndMark(true) : null;

    /// <summary>The trade dates in a download's name; null if it has none.</summary>
    public static (DateOnly First, DateOnly Last)? NamedDays(string path) => Days(InName().Match(path));

    private static (DateOnly First, DateOnly Last)? Days(Match name) =>
        DateOnly.TryParseExact(name.Groups["first"].Value, "yyyyMMdd", out var first)
        && DateOnly.TryParseExact(name.Groups["last"].Value, "yyyyMMdd", out var last)
            ? (first, last)
            : null;

    // The name ends where the market or the stamp begins, but PRC_RTPD_LMP has a market within it.
    [GeneratedRegex(
        @"(?<first>\d{8})_(?<last>\d{8})_(?<report>[A-Z][A-Z0-9_]*?)_"
        + @"(N|ALL|DAM|RUC|RTM|RTD|RTPD|HASP|[27]DA|ACTUAL|HOURLY|(15|T\d\d)MIN|\d{8}|v\d+)(?!_LMP)[_.]")]
    private static partial Regex InName();

    [GeneratedRegex(@"(^|/)oasis/(?<report>[A-Z][A-Z0-9_]*)/(?<first>\d{8})_(?<last>\d{8})_[^/]*$")]
    private static partial Regex Fetched();

    [GeneratedRegex(@"^oasis/(?<report>[A-Z][A-Z0-9_]*)/\d{8}_\d{8}_\k<report>[\w-]*_\d{8}(_\d\d){3}_v\d+"
        + @"(?<mark>-(un)?confirmed)?(-\d+)?\.zip$")]
    private static partial Regex FetchedZip();
}
