using NodaTime;

namespace RseReports.Pipeline.Ingest.Values;

/// <summary>A time that the calendar does not have. An empty row for it is only a place holder.</summary>
internal sealed class NoSuchTimeException(string message) : FormatException(message);

/// <summary>Turns written times into UTC instants, in the zone of a file's times that state no offset.</summary>
internal readonly struct LocalClock(DateTimeZone zone)
{
    public bool IsRepeated(WrittenTime time) => time.Offset is null && zone.MapLocal(time.Clock).Count == 2;

    public DateTime Instant(WrittenTime time)
    {
        RefuseYear(time.Clock.Year);
        if (time.Offset is { } offset)
        {
            return time.Clock.WithOffset(offset).ToInstant().ToDateTimeUtc();
        }

        var local = zone.MapLocal(time.Clock);
        return local.Count switch
        {
            0 => throw new NoSuchTimeException("does not exist: clocks skip that hour in spring."),
            1 => local.Single().ToDateTimeUtc(),
            _ => throw new FormatException("is ambiguous: clocks repeat that hour in autumn. Add its offset "
                + $"({local.First().Offset:m} the first time, {local.Last().Offset:m} the second), "
                + "or give trade_date, hour_ending (25 for the repeat) and interval."),
        };
    }

    /// <summary>An interval may end at 02:00 on the spring day, though none can start then.</summary>
    public DateTime End(WrittenTime time) => time.Offset is null && zone.MapLocal(time.Clock).Count == 0
        ? Instant(time with { Clock = time.Clock.PlusTicks(-1) }).AddTicks(1)
        : Instant(time);

    /// <summary>Whether an end is so many minutes after a start, by the clock on either side of a change.</summary>
    public bool EndsAfter(WrittenTime end, DateTime start, int minutes)
    {
        var due = NodaTime.Instant.FromDateTimeUtc(start.AddMinutes(minutes));
        return end.Offset is { } offset ? due.WithOffset(offset).LocalDateTime == end.Clock
            : due.InZone(zone).LocalDateTime == end.Clock
                || due.WithOffset(zone.GetUtcOffset(due - Duration.Epsilon)).LocalDateTime == end.Clock;
    }

    /// <summary>Hour 3 is absent in spring. In autumn hour 25 is the repeat of hour 2, and follows it.</summary>
    public DateTime HourStart(LocalDate date, int hourEnding)
    {
        RefuseYear(date.Year);
        if (hourEnding is < 1 or > 25)
        {
            throw new FormatException("is no hour ending. They run from 1 to 24, and 25 is the repeated autumn hour.");
        }

        var local = zone.MapLocal(date + new LocalTime(hourEnding == 25 ? 1 : hourEnding - 1, 0));
        return (hourEnding, local.Count) switch
        {
            (25, 2) => local.Last().ToDateTimeUtc(),
            (25, _) => throw new NoSuchTimeException(
                $"is no hour of {date:uuuu-MM-dd}: only the day that clocks go back has hour 25."),
            (_, 0) => throw new NoSuchTimeException(
                $"is no hour of {date:uuuu-MM-dd}: clocks skip it, so hour 4 follows hour 2. If that day's hours "
                + "run from 1 to 23, put hour_order: clock in a .yaml file beside it."),
            _ => local.First().ToDateTimeUtc(),
        };
    }

    /// <summary>The start of an hour that is counted from midnight, through any change of the clocks.</summary>
    public DateTime NthHour(LocalDate date, int hour) => hour > HoursIn(date) && hour <= 25
        ? throw new NoSuchTimeException($"is no hour of {date:uuuu-MM-dd}, which has {HoursIn(date)}.")
        : HourStart(date, hour is < 1 or > 25 ? hour : 1).AddHours(hour - 1);

    public int HoursIn(LocalDate date)
    {
        RefuseYear(date.Year);
        return (int)(zone.AtStartOfDay(date.PlusDays(1)) - zone.AtStartOfDay(date)).TotalHours;
    }

    /// <summary>Whether an instant lies in a date, and in its hour by either way of counting.</summary>
    public bool IsWithin(DateTime instant, LocalDate date, int? hourEnding)
    {
        var local = NodaTime.Instant.FromDateTimeUtc(instant).InZone(zone);
        var counted = (int)(local - zone.AtStartOfDay(local.Date)).TotalHours + 1;
        return local.Date == date && (hourEnding is null || hourEnding == local.Hour + 1 || hourEnding == counted
            || (hourEnding == 25 && (local.Hour, counted) == (1, 3)));
    }

    private static void RefuseYear(int year)
    {
        if (year is < Limits.FirstYear or > Limits.LastYear)
        {
            throw new FormatException($"is outside the years {Limits.FirstYear} to {Limits.LastYear}.");
        }
    }
}
