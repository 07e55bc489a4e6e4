using RseReports.Metrics.Base;

namespace RseReports.Pipeline.Reports.Charts.Drawing;

/// <summary>Candidate ticks for hours, instants, dates and months, from fine to coarse.</summary>
internal static class CalendarTicks
{
    private const int HoursInDay = 24;

    private static readonly int[] HourSteps = [1, 2, 3, 4, 6, 12, 24];
    private static readonly int[] MinuteSteps = [15, 30, 60, 120, 180, 240, 360, 720];
    private static readonly int[] MonthSteps = [1, 2, 3, 6, 12, 24, 60];

    public static IEnumerable<List<Tick>> Choices(Axis axis) => (axis.Type switch
    {
        AxisType.Hour => HourSteps.Select(step =>
            Whole(axis).Where(hour => hour % step == 0).Select(hour => new Tick(hour, $"{hour}"))),
        AxisType.Clock => HourSteps.Skip(1).Select(step =>
            Whole(axis).Where(hour => hour % step == 0).Select(hour => new Tick(hour, $"{hour:00}:00"))),
        AxisType.Month => Months([.. Whole(axis).Select(month => ((double)month, MonthNumber.FirstDay(month)))]),
        AxisType.Date => Days([.. Whole(axis).Select(day => ((double)day, DateOnly.FromDayNumber(day)))]),
        _ => Instants(axis),
    }).Select(ticks => ticks.ToList()).Where(ticks => ticks.Count > 0);

    private static IEnumerable<int> Whole(Axis axis) =>
        Enumerable.Range((int)Math.Ceiling(axis.Min), (int)(Math.Floor(axis.Max) - Math.Ceiling(axis.Min)) + 1);

    // Ticks follow the Pacific clock, so on a clock-change day one gap is an hour longer or shorter.
    private static IEnumerable<IEnumerable<Tick>> Instants(Axis axis)
    {
        var span = axis.Max - axis.Min;
        var severalDays = span > HoursInDay + 1;
        var perHour = span <= HoursInDay / 2 ? 4 : 1;
        var clock = Enumerable.Range(0, ((int)span * perHour) + 1).Select(step => axis.Min + ((double)step / perHour))
            .Select(position => (Position: position, Time: PacificTime.WallClock(XScale.Instant(position))))
            .ToList();
        var times = MinuteSteps.Where(step => step * perHour >= 60 && span <= 7 * HoursInDay).Select(step => clock
            .Where(tick => tick.Time.TimeOfDay.TotalMinutes % step == 0)
            .Select((tick, index) => Label(tick.Position, tick.Time, isFirst: index == 0)));
        var midnights = clock.Where(tick => tick.Time.TimeOfDay == TimeSpan.Zero)
            .Select(tick => (tick.Position, DateOnly.FromDateTime(tick.Time)));
        return times.Concat(severalDays ? Days([.. midnights]) : []);

        Tick Label(double position, DateTime time, bool isFirst) =>
            severalDays && (isFirst || time.Hour == 0) ? new Tick(position, $"{time:HH:mm}", $"{time:MMM d}")
            : position == axis.Max && time.TimeOfDay == TimeSpan.Zero ? new Tick(position, "24:00")
            : new Tick(position, $"{time:HH:mm}");
    }

    private static IEnumerable<IEnumerable<Tick>> Days(List<(double Position, DateOnly Day)> days)
    {
        Func<DateOnly, bool>[] choices =
        [
            _ => true,
            day => day.Day % 2 == 1 && day.Day < 31,
            day => day.Day is 1 or 8 or 15 or 22,
            day => day.Day is 1 or 15,
        ];
        var spansYears = days[0].Day.Year != days[^1].Day.Year;
        return choices.Select(chosen => WithYears(days.Where(tick => chosen(tick.Day)), "MMM d", spansYears))
            .Concat(Months([.. days.Where(tick => tick.Day.Day == 1)]));
    }

    private static IEnumerable<IEnumerable<Tick>> Months(List<(double Position, DateOnly Day)> months) =>
        MonthSteps
            .Select(step => WithYears(months.Where(tick => MonthNumber.Of(tick.Day) % step == 0), "MMM", years: true));

    /// <summary>Puts the year under the first tick in it.</summary>
    private static IEnumerable<Tick> WithYears(
        IEnumerable<(double Position, DateOnly Day)> ticks, string format, bool years) =>
        ticks.GroupBy(tick => tick.Day.Year).SelectMany(year => year.Select((tick, index) => years && index == 0
            ? new Tick(tick.Position, tick.Day.ToString(format), $"{year.Key}")
            : new Tick(tick.Position, tick.Day.ToString(format))));
}
