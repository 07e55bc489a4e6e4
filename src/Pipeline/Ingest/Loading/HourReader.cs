using System.Text.RegularExpressions;
using NodaTime;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Questions;
using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>Reads a trade date and an hour ending, and checks them against a row's start.</summary>
internal sealed partial class HourReader(Layout layout, CellReader cells)
{
    private static readonly Question HourOrder = new(
        "hour_order",
        "Hour 25 does not stand between hours 2 and 3, so it may be the repeated hour or the day's last. Taken the "
        + "wrong way, hours 3 to 24 would be an hour off.",
        [
            "hour_order: clock  # if the hours count on from 1 to 25",
            "hour_order: market  # if hour 25 is the repeat of hour 2, as in OASIS",
        ]);

    // The hours of each autumn day, in the order in which they first occur.
    private readonly Dictionary<LocalDate, List<(int Hour, int Row)>> orders = [];
    private readonly ColumnZone zone = ColumnZone.OfHours(layout);
    private readonly HashSet<(long Hour, string Date, string? HourEnding)> agreed = [];

    /// <summary>The midnights of the autumn days that were read by the market's numbering of hours.</summary>
    public HashSet<DateTime> LongDays { get; } = [];

    /// <summary>To be read after the last row.</summary>
    public IEnumerable<Question> Questions =>
        from order in orders.Values
        let hours = order.ConvertAll(first => first.Hour)
        let at = hours.IndexOf(25)
        where at >= 0 && (hours.ElementAtOrDefault(at - 1), hours.ElementAtOrDefault(at + 1))
            is not ((2, 3) or (3, 2))
        select HourOrder.At(order[at].Row, layout.ColumnsOf("hour_ending").FirstOrDefault() ?? "hour_ending", "25");

    public static int Ordinal(string text) =>
        TryOrdinal(text) ?? throw new FormatException("is not a whole number.");

    public static int? TryOrdinal(string text) => OrdinalPattern().Match(text) is { Success: true } match
        ? (match.Groups["again"].Success ? 25 : int.Parse(match.Groups["number"].ValueSpan))
        : null;

    public DateTime Start(LocalDate date, string hourEnding)
    {
        var (clock, hour, mapping) = (new LocalClock(zone.Zone), Ordinal(hourEnding), layout.Mapping);
        var isOwnOrder = !ColumnZone.HasOasisHours(layout) && !layout.Gives(Reshape.Minute);
        var isInClockOrder = isOwnOrder && mapping.IsInClockOrder == true;
        if (isInClockOrder && hour == 25 && !hourEnding.Contains("25", StringComparison.Ordinal))
        {
            throw new FormatException(
                "marks a repeated hour, but under hour_order: clock each hour has its own number.");
        }

        cells.RecordZone(zone, date.At(LocalTime.Noon), "trade_date", $"{date:uuuu-MM-dd}");
        var start = isInClockOrder ? clock.NthHour(date, hour) : clock.HourStart(date, hour);
        if (isOwnOrder)
        {
            cells.KeysUsed.Add("hour_order");
        }

        if (!isInClockOrder && clock.HoursIn(date) == 25)
        {
            LongDays.Add(clock.HourStart(date, 1));

            // A mark such as 2* can only be the repeated hour.
            if (isOwnOrder && mapping.IsInClockOrder is null && (hour != 25 || hourEnding.Contains("25")))
            {
                orders.TryAdd(date, []);
                if (!orders[date].Exists(first => first.Hour == hour))
                {
                    orders[date].Add((hour, cells.RowNumber));
                }
            }
        }

        return start;
    }

    /// <summary>
    /// Whether a start lies in the trade date and hour, by the market's clock or by the one that it is written in.
    /// Text that is no date or hour contradicts nothing.
    /// </summary>
    public bool Agree(DateTime start, string date, string? hourEnding, Func<DateTimeZone> writtenIn)
    {
        var key = (start.Ticks / TimeSpan.TicksPerHour, date, hourEnding);
        if (agreed.Contains(key) || WrittenTime.TryRead(date) is not { Clock.TickOfDay: 0 })
        {
            return true;
        }

        var (day, hour) = (cells.Date("trade_date", date), hourEnding is null ? null : TryOrdinal(hourEnding));
        DateTimeZone[] zones = ColumnZone.HasOasisHours(layout) ? [zone.Zone]
            : ColumnZone.IsUtc(writtenIn()) ? [zone.Zone, ColumnNames.Pacific]
            : [zone.Zone, ColumnNames.Pacific, writtenIn()];
        return zones.Any(one => new LocalClock(one).IsWithin(start, day, hour)) && agreed.Add(key);
    }

    [GeneratedRegex(
        @"^(HE ?)?((?<number>[0-9]{1,3})([.,]0+|(:00)+)?|(?<number>0?2)A|0?2 ?(?<again>[*XBR]))$",
        RegexOptions.IgnoreCase)]
    private static partial Regex OrdinalPattern();
}
