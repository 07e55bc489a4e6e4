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
    public static (DateOnly First, DateOnly Last)? FetchedDays(string path) =>
        Fetched().Match(path) is { Success: true } match
        && DateOnly.TryParseExact(match.Groups["first"].Value, "yyyyMMdd", out var first)
        && DateOnly.TryParseExact(match.Groups["last"].Value, "yyyyMMdd", out var last)
            ? (first, last)
            : null;

    // The name ends where the market or the stamp begins, but PRC_RTPD_LMP has a market within it.
    [GeneratedRegex(
        @"\d{8}_\d{8}_(?<report>[A-Z][A-Z0-9_]*?)_"
        + @"(N|ALL|DAM|RUC|RTM|RTD|RTPD|HASP|[27]DA|ACTUAL|HOURLY|(15|T\d\d)MIN|\d{8}|v\d+)(?!_LMP)[_.]")]
    private static partial Regex InName();

    [GeneratedRegex(@"(^|/)oasis/(?<report>[A-Z][A-Z0-9_]*)/(?<first>\d{8})_(?<last>\d{8})_[^/]*$")]
    private static partial Regex Fetched();
}
