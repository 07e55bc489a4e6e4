using RseReports.Metrics.Base;

namespace RseReports.Metrics.Steps.Uncertainty.History;

/// <summary>
/// The fifteen-minute intervals of a run of trade dates, numbered from 0. Days are numbered from 0 too.
/// </summary>
internal sealed class Timeline
{
    public const int ClockHours = 24;
    public const int IntervalsPerHour = 4;

    private static readonly TimeSpan Interval = TimeSpan.FromMinutes(15);

    private readonly int[] dayStarts;
    private readonly (int First, int Count)[] hours;

    public Timeline(Period span)
    {
        (Span, Start) = (span, span.Start);
        dayStarts = [.. span.Days.Append(span.LastDay.AddDays(1))
            .Select(day => (int)((PacificTime.StartOf(day) - Start) / Interval))];
        hours = new (int, int)[Days * ClockHours];
        for (var interval = Count - IntervalsPerHour; interval >= 0; interval -= IntervalsPerHour)
        {
            var clock = PacificTime.WallClock(StartOf(interval));
            ref var hour = ref hours[(Day(DateOnly.FromDateTime(clock)) * ClockHours) + clock.Hour];
            hour = (interval, hour.Count + IntervalsPerHour);
        }
    }

    public Period Span { get; }

    public DateTime Start { get; }

    public int Count => dayStarts[^1];

    public int Days => dayStarts.Length - 1;

    public int Day(DateOnly tradeDate) => tradeDate.DayNumber - Span.FirstDay.DayNumber;

    /// <summary>The first interval of a day, which is also the end of the day before.</summary>
    public int FirstOf(int day) => dayStarts[day];

    /// <summary>The intervals of a clock hour: none when the clocks go forward, and eight when they go back.</summary>
    public (int First, int Count) Hour(int day, int clockHour) => hours[(day * ClockHours) + clockHour];

    public DateTime StartOf(int interval) => Start.AddTicks(interval * Interval.Ticks);
}
