using RseReports.Metrics.Base;
using RseReports.Pipeline.Engine;

namespace RseReports.Pipeline.Runs;

/// <summary>Words for a cover, where whole days of the period have no tests.</summary>
internal static class PartialDates
{
    private const int MostRanges = 3;

    /// <summary>Null if every day has results of each test, or the data has none at all in the period.</summary>
    public static string? OfTests(MetricSession session)
    {
        var period = session.Settings.Period;
        var days = session.Query($"""
            select trade_date,
              count(distinct test) = (select count(distinct test) from expected_tests where {session.OfArea})
            from daily_outcomes, report_period where trade_date >= first_day and {session.OfArea} group by trade_date
            """).Rows.ToLookup(row => (bool)row[1]!, row => (DateOnly)row[0]!);
        return days[false].Any() ? $"partial: a test is missing on {Describe(period.Days.Except(days[true]))}"
            : Only("test results", days[true], period);
    }

    /// <summary>The same for a report without tests, by the days with any data.</summary>
    public static string? OfData(IEnumerable<DateOnly> days, Period period) =>
        Only("data", days.Where(period.Contains), period);

    private static string? Only(string what, IEnumerable<DateOnly> days, Period period) =>
        days.Any() && period.Days.Except(days).Any() ? $"partial: {what} for {Describe(days)} only" : null;

    private static string Describe(IEnumerable<DateOnly> days)
    {
        var ranges = Period.Ranges(days);
        return ranges.Count <= MostRanges
            ? string.Join(" and ", ranges.Select(range => range.Label))
            : $"{days.Count()} days of {new Period(days.Min(), days.Max()).Label}";
    }
}
