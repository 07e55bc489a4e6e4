using System.Text.RegularExpressions;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>Finds the columns that are named as hours or as times of day.</summary>
internal static partial class HourColumns
{
    private const int Day = 24 * 60;

    /// <summary>Stands for the repeated autumn hour where a name leaves no doubt of that, as 25 does.</summary>
    private const int Again = -1;

    /// <summary>Makes a row of each such column, with its cell under the target. Null if there are none.</summary>
    public static Reshape? Across(RawRow header, string target) => Hours(header, target) ?? Times(header, target);

    private static Reshape? Hours(RawRow header, string target)
    {
        var named = header.Cells.Select((name, cell) => (Cell: cell, HourName().Match(name).Groups))
            .Where(column => column.Groups[0].Success && int.Parse(column.Groups["hour"].Value) <= 25)
            .ToList();

        // Bare numbers are hours only in a run from the start of the day, so that no row of data is a header.
        var isRun = named.Count >= 23 && named[0].Groups["hour"].Value.TrimStart('0') is "" or "1"
            && named.DistinctBy(column => column.Groups["hour"].Value).Count() >= 23;
        named = named.FindAll(column => isRun || column.Groups["word"].Success);
        var isBeginning = named.Exists(column => column.Groups["beginning"].Success
            || (int.Parse(column.Groups["hour"].Value) == 0 && !column.Groups["ending"].Success));
        var copies = WithRepeat(named.Select(column => (
            column.Cell,
            column.Groups["again"].Success ? Again : int.Parse(column.Groups["hour"].Value) + (isBeginning ? 1 : 0),
            0)));
        return copies.Count == 0 ? null
            : new Reshape(["hour_ending", target], [.. copies.Select(copy => (AddedCell[])[copy[0], copy[2]])])
            {
                Minutes = 60,
            };
    }

    // Times that run up to midnight mark the ends of their intervals.
    private static Reshape? Times(RawRow header, string target)
    {
        var named = header.Cells.Select((name, cell) => (Cell: cell, Minute: MinuteOfDay(name)))
            .Where(column => column.Minute >= 0).ToList();
        if (named.Count < 2)
        {
            return null;
        }

        if (named[^1].Minute == 0 && named[^2].Minute >= Day - 60)
        {
            named[^1] = (named[^1].Cell, Day);
        }

        var times = named.Select(column => column.Minute).Distinct().Order().ToList();
        var step = times.Zip(times.Skip(1), (one, next) => next - one).Append(60).Min();
        var shift = times[^1] == Day && times[0] > 0 ? step : 0;

        // Where the day has both midnights, the second is the next day's start: 60 minutes into the last hour.
        static int Hour(int minute) => Math.Min((minute / 60) + 1, 24);
        var copies = WithRepeat(named.Select(column => (column.Cell, Minute: column.Minute - shift))
            .Select(column => (column.Cell, Hour(column.Minute), column.Minute - (60 * (Hour(column.Minute) - 1)))));
        return new Reshape(["hour_ending", Reshape.Minute, target], [.. copies]) { Minutes = step };
    }

    // A second column for hour 2 is the repeated autumn hour.
    private static List<AddedCell[]> WithRepeat(IEnumerable<(int Cell, int Hour, int Minute)> columns)
    {
        HashSet<(int, int)> seen = [];
        return
        [
            .. columns.Select(column => (AddedCell[])
            [
                new(column.Hour == Again || (!seen.Add((column.Hour, column.Minute)) && column.Hour == 2)
                    ? "2*"
                    : $"{column.Hour}"),
                new($"{column.Minute}"),
                new("", column.Cell),
            ]),
        ];
    }

    private static int MinuteOfDay(string name)
    {
        var time = TimeName().IsMatch(name) ? WrittenTime.TryRead($"2000-01-01 {name}")?.RoundedToMinute() : null;
        return time is { Clock: var clock } ? ((clock.Day - 1) * Day) + (clock.Hour * 60) + clock.Minute : -1;
    }

    [GeneratedRegex("""
        ^(?<word>(?<ending>HE|hour[\ _]?end(ing)?)|(?<beginning>HB|hour[\ _]?beginning)|hour|hr|h)?(?(word)|x?)[\ _.-]?
        ((?<hour>[0-9]{1,2})(?(word)(:00)?)|(?<hour>0?2)A|(?<hour>0?2)\ ?(?<again>\*|[XBR]|\.1|\(?DST\)?))$
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex HourName();

    [GeneratedRegex(@"^[0-9]{1,2}:[0-9]{2}(:[0-9]{2})?( ?[AP]M)?$", RegexOptions.IgnoreCase)]
    private static partial Regex TimeName();
}
