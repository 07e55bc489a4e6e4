using System.Globalization;
using System.Text.RegularExpressions;

namespace RseReports.Metrics.Base;

/// <summary>A run of trade dates, both ends included.</summary>
internal sealed partial record Period
{
    private const int EarliestYear = 1990;
    private const int LatestYear = 2199;

    public Period(DateOnly firstDay, DateOnly lastDay)
    {
        if (lastDay < firstDay)
        {
            throw new InputException($"The period ends on {lastDay:O}, before it starts on {firstDay:O}.");
        }

        (FirstDay, LastDay) = (firstDay, lastDay);
    }

    public DateOnly FirstDay { get; }

    public DateOnly LastDay { get; }

    public DateTime Start => PacificTime.StartOf(FirstDay);

    /// <summary>The first instant after the period.</summary>
    public DateTime End => PacificTime.StartOf(LastDay.AddDays(1));

    public IEnumerable<DateOnly> Days =>
        Enumerable.Range(FirstDay.DayNumber, LastDay.DayNumber - FirstDay.DayNumber + 1).Select(DateOnly.FromDayNumber);

    /// <summary>The form that <see cref="Parse"/> reads.</summary>
    public string Name =>
        this == QuarterOf(FirstDay) ? $"{FirstDay.Year}-Q{Quarter}"
        : this == MonthOf(FirstDay) ? $"{FirstDay:yyyy-MM}"
        : $"{FirstDay:O}..{LastDay:O}";

    /// <summary>The form for titles and sentences.</summary>
    public string Label =>
        this == QuarterOf(FirstDay) ? $"Q{Quarter} {FirstDay.Year}"
        : this == MonthOf(FirstDay) ? $"{FirstDay:MMMM yyyy}"
        : FirstDay == LastDay ? $"{FirstDay:MMMM d, yyyy}"
        : FirstDay.Year == LastDay.Year ? $"{FirstDay:MMMM d} to {LastDay:MMMM d, yyyy}"
        : $"{FirstDay:MMMM d, yyyy} to {LastDay:MMMM d, yyyy}";

    /// <summary>The label after its preposition: in March 2025, on March 5, 2025, or from one day to another.</summary>
    public string During =>
        this == QuarterOf(FirstDay) || this == MonthOf(FirstDay) ? $"in {Label}"
        : FirstDay == LastDay ? $"on {Label}"
        : $"from {Label}";

    private int Quarter => (FirstDay.Month + 2) / 3;

    public static Period MonthOf(DateOnly day) => Months(day.Year, day.Month, 1);

    public static Period QuarterOf(DateOnly day) => Months(day.Year, day.Month - ((day.Month - 1) % 3), 3);

    /// <summary>The unbroken runs of some days, in order.</summary>
    public static List<Period> Ranges(IEnumerable<DateOnly> days) =>
    [
        .. days.Distinct().Order().Select((day, index) => (Day: day, Run: day.DayNumber - index))
            .GroupBy(entry => entry.Run, entry => entry.Day).Select(run => new Period(run.First(), run.Last())),
    ];

    /// <summary>Reads a quarter, a month or a date, or a range from the start of one to the end of another.</summary>
    public static Period Parse(string text) =>
        Array.ConvertAll(text.Split(".."), ParseUnit) is [{ } first, ..] and [.., { } last] and { Length: <= 2 }
            ? new Period(first.FirstDay, last.LastDay)
            : throw new InputException(
                $"'{text}' is not a period. Write a quarter (2025-Q1), a month (2025-03), a trade date (2025-03-26), "
                + "or a range of them (2024-10..2025-03).");

    public static bool TryParseDay(string text, out DateOnly day) =>
        DateOnly.TryParseExact(text.Trim(), "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out day)
        && day.Year is >= EarliestYear and <= LatestYear;

    public bool Contains(DateOnly day) => day >= FirstDay && day <= LastDay;

    public override string ToString() => Name;

    private static Period? ParseUnit(string text) =>
        QuarterForm().Match(text.Trim()) is { Success: true, Groups: [_, var year, var quarter] }
            && TryParseDay($"{year}-{int.Parse(quarter.Value) * 3:00}-01", out var day) ? QuarterOf(day)
        : TryParseDay($"{text.Trim()}-01", out day) ? MonthOf(day)
        : TryParseDay(text, out day) ? new Period(day, day)
        : null;

    private static Period Months(int year, int firstMonth, int count)
    {
        var first = new DateOnly(year, firstMonth, 1);
        return new Period(first, first.AddMonths(count).AddDays(-1));
    }

    [GeneratedRegex("^([0-9]{4})-?[Qq]([1-4])$")]
    private static partial Regex QuarterForm();
}
