using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Runs;

internal static class PeriodChooser
{
    /// <summary>
    /// The period asked for, if it has any data. By default the latest quarter or month with data on nine tenths of its
    /// days, or failing that the dates that have data.
    /// </summary>
    /// <returns>The period, and unless it was asked for, a sentence that says which and why.</returns>
    public static (Period Period, string? Why) Choose(
        Period? asked, ReportKind kind, IReadOnlySet<DateOnly> daysWithData)
    {
        if (daysWithData.Count == 0)
        {
            throw new InputException(
                "No file in the data folder gave any interval data. The target Inspect says what each file is.");
        }

        if (asked is not null)
        {
            return daysWithData.Any(asked.Contains) ? (asked, null) : throw new InputException(
                $"There is no data for {asked}. "
                + $"Quarters with data: {string.Join(", ", Newest(daysWithData, Period.QuarterOf).Reverse())}. "
                + $"Trade dates with data: {Describe(daysWithData)}.");
        }

        var unit = kind == ReportKind.Monthly ? "month" : "quarter";
        var full = Newest(daysWithData, kind.PeriodAround)
            .FirstOrDefault(period => 10 * period.Days.Count(daysWithData.Contains) >= 9 * period.Days.Count());
        var chosen = full ?? MainStretch(daysWithData);
        var left = daysWithData.Where(day => day > chosen.LastDay || (full is null && day < chosen.FirstDay)).ToList();
        return (chosen, $"With no --period, this is {chosen}: "
            + (full is null
                ? $"the dates that have data, since no {unit} has data on nine tenths of its days."
                : $"the latest {unit} with data on nine tenths of its days.")
            + (left.Count > 0 ? $" It leaves out the data of {Describe(left)}." : ""));
    }

    /// <summary>The last trade date with the result of a final test.</summary>
    public static (Period Period, string? Why) Latest(Database database)
    {
        var days = database.Query($"""
            select interval_start from rse_tests
            where run = '{TestRuns.Final}'
              and (failed is not null or coalesce(shortfall_mw, requirement_mw - available_mw) is not null)
            order by interval_start desc limit 1
            """, row => PacificTime.TradeDate(row.GetDateTime(0)));
        return days is [var day]
            ? (new Period(day, day), $"The last date with a test result is {day:O}.")
            : throw new InputException("--period=latest needs test results, and the data has none.");
    }

    private static IEnumerable<Period> Newest(IEnumerable<DateOnly> days, Func<DateOnly, Period> around) =>
        days.OrderDescending().Select(around).Distinct();

    // One stray row from another year must not stretch the period to reach it.
    private static Period MainStretch(IReadOnlySet<DateOnly> days)
    {
        const int longestGap = 31;
        var bridged = days.SelectMany(day => Enumerable.Range(0, longestGap + 1).Select(day.AddDays));
        return Period.Ranges(bridged).Select(range => new Period(range.FirstDay, range.LastDay.AddDays(-longestGap)))
            .MaxBy(stretch => (days.Count(stretch.Contains), stretch.FirstDay))!;
    }

    private static string Describe(IEnumerable<DateOnly> days)
    {
        const int shown = 8;
        var runs = Period.Ranges(days)
            .ConvertAll(
                run => run.FirstDay == run.LastDay ? $"{run.FirstDay:O}" : $"{run.FirstDay:O}..{run.LastDay:O}");
        return (runs.Count > shown ? $"{runs.Count - shown} earlier ranges, " : "")
            + string.Join(", ", runs.TakeLast(shown));
    }
}
