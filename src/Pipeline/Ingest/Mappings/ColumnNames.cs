using System.Text.RegularExpressions;
using NodaTime;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>A time zone in a column's name.</summary>
/// <param name="Rival">The other zone that people mean by the same letters, as with PST in summer.</param>
internal sealed record NamedZone(DateTimeZone Zone, DateTimeZone? Rival = null);

/// <summary>What the name of a column says by itself.</summary>
internal static partial class ColumnNames
{
    private static readonly Dictionary<string, string[]> Synonyms = new()
    {
        ["area"] = ["BAA", "BA", "Balancing Area", "Balancing Authority", "Balancing Authority Area"],
        ["interval_start"] = ["Start", "Start Time", "Interval Start Time", "Interval Beginning"],
        ["interval_end"] = ["End", "End Time", "Interval End Time", "Interval Ending"],
        ["trade_date"] = ["OPR_DT", "Trading Date", "Trade Day", "Operating Date", "Operating Day"],
        ["hour_ending"] = ["HE", "Hour End", "OPR_HR"],
        ["interval"] = ["OPR_INTERVAL", "Int", "Interval Number"],
        ["start_date"] = ["Start", "Begin", "From", "First Day"],
        ["end_date"] = ["End", "To", "Until", "Through", "Last Day"],
    };

    public static DateTimeZone Pacific { get; } = DateTimeZoneProviders.Tzdb[PacificTime.ZoneName];

    /// <summary>Other names that need no mapping.</summary>
    public static string[] SynonymsOf(string target) => Synonyms.GetValueOrDefault(target, []);

    /// <summary>Whether it is the column of row numbers that pandas, R or Spark adds.</summary>
    public static bool IsIndex(string name) => Index().IsMatch(name);

    /// <summary>The name as it is compared. That of a time goes without its zone.</summary>
    public static string WithoutZone(string name) =>
        Words.Bare(OfTime().IsMatch(name) ? ZoneName().Replace(name, "") : name);

    public static NamedZone? Zone(string name)
    {
        var parts = ZoneName().Match(name).Groups;
        var zones = DateTimeZoneProviders.Tzdb;
        if (parts["id"].Success)
        {
            return zones.GetZoneOrNull(parts["id"].Value) is { } known ? new NamedZone(known) : null;
        }

        if (parts["utc"].Success)
        {
            return new NamedZone(Fixed(parts["hours"].Success ? int.Parse(parts["hours"].Value) : 0));
        }

        if (!parts["region"].Success)
        {
            return null;
        }

        var region = char.ToUpperInvariant(parts["region"].Value[0]);
        var (prevailing, standard) = region switch
        {
            'P' => (Pacific, Fixed(-8)),
            'M' => (zones["America/Denver"], Fixed(-7)),
            'C' => (zones["America/Chicago"], Fixed(-6)),
            _ => (zones["America/New_York"], Fixed(-5)),
        };

        // PST is mostly loose talk for prevailing time, but Arizona really keeps MST all year.
        return !parts["standard"].Success ? new NamedZone(prevailing)
            : region == 'M' ? new NamedZone(standard, prevailing)
            : new NamedZone(prevailing, standard);
    }

    /// <summary>
    /// The header with an empty name put first, if R left the row numbers without one; else the header itself.
    /// </summary>
    public static RawRow WithIndexNamed(RawRow header, IReadOnlyList<RawRow> below)
    {
        var isShifted = below.Any(row => row.Cells[^1] is not "")
            && below.All(row => row.Cells.Length == header.Cells.Length + 1 && row[0] is not ""
                && row[0].All(char.IsAsciiDigit) && row[0].Length < "20250101".Length)
            && below.DistinctBy(row => row[0]).Count() == below.Count
            && !IsIndex(header[0]) && header[0] is not "";
        return isShifted ? header with { Cells = ["", .. header.Cells] } : header;
    }

    private static DateTimeZone Fixed(int hours) => DateTimeZone.ForOffset(Offset.FromHours(hours));

    [GeneratedRegex(@"^(Unnamed: ?\d+(\.\d+)?|index|level_\d|__index_level_\d+__|X(\.?1)?|\.\.\.1|_c0|row\.?names?)$")]
    private static partial Regex Index();

    [GeneratedRegex(@"start|end|begin|time|date|day|hour|published|\bHE\b", RegexOptions.IgnoreCase)]
    private static partial Regex OfTime();

    [GeneratedRegex("""
        (?<id>(America|US)/[A-Za-z_]+)
        |((?<![A-Za-z])(?i:in\ )?(?i:(?<utc>UTC|GMT))|(?<=[a-z])(?<utc>UTC|GMT|Utc|Gmt))(?![A-Za-z])
          (\ ?(?<hours>[-+](1[0-2]|0?[0-9]))(:?00)?)?
        |(?<![A-Za-z])(
          (?i:(?<region>[PM])((?<standard>S)|[DP])?T)|(?<region>[CE])((?<standard>S)|[DP])?T
          |(?i:(?<region>Pacific|Mountain|Central|Eastern)(\ (prevailing|daylight|(?<standard>standard)))?(\ time)?)
        )(?![A-Za-z])
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex ZoneName();
}
