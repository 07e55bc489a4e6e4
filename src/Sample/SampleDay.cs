using RseReports.Metrics;
using RseReports.Metrics.Base;

namespace RseReports.Sample;

/// <summary>A trade date, with what all areas have in common on it.</summary>
internal sealed class SampleDay
{
    private static readonly RuleBook RuleBook = new(MethodSettings.Default);

    public SampleDay(DateOnly date)
    {
        Date = date;
        Rules = RuleBook.On(date);
        Study = StudyDay.All.FirstOrDefault(study => study.Date == date);
        var warmth = Math.Max(0, SeasonalCosine(dayOfYear: 212));
        Summer = warmth * warmth;
        Winter = Math.Max(0, SeasonalCosine(dayOfYear: 10));
        Sun = SeasonalCosine(dayOfYear: 172);
        var start = PacificTime.StartOf(date);
        var hours = (int)(PacificTime.StartOf(date.AddDays(1)) - start).TotalHours;
        Hours = [.. Enumerable.Range(0, hours).Select(hour => new SampleHour(this, start.AddHours(hour)))];
    }

    public DateOnly Date { get; }

    public int Number => Date.DayNumber;

    public bool IsWeekend => Date.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday;

    public MarketRules Rules { get; }

    public StudyDay? Study { get; }

    public bool IsTight => Study?.Outage is { Margin: < 0 };

    /// <summary>From 0 to 1 at the end of July.</summary>
    public double Summer { get; }

    /// <summary>From 0 to 1 in January.</summary>
    public double Winter { get; }

    /// <summary>From -1 on the shortest day to 1 on the longest.</summary>
    public double Sun { get; }

    public IReadOnlyList<SampleHour> Hours { get; }

    private double SeasonalCosine(int dayOfYear) => PortableMath.Cos(Math.Tau * (Date.DayOfYear - dayOfYear) / 365);
}

internal sealed class SampleHour(SampleDay day, DateTime start)
{
    public const int Quarters = 4;

    public SampleDay Day => day;

    public DateTime Start => start;

    /// <summary>Hours in UTC since the year 1, which index the streams of noise.</summary>
    public long Number { get; } = start.Ticks / TimeSpan.TicksPerHour;

    public int Clock { get; } = PacificTime.WallClock(start).Hour;

    /// <summary>The hour in Pacific standard time, for the sun's position.</summary>
    public int SunClock => (start.Hour + 16) % 24;

    public bool HasOffers => day.Study is not null && Clock is >= StudyDay.FirstHour and <= StudyDay.LastHour;
}
