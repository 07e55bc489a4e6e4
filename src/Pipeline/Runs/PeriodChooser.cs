using RseReports.Metrics;
using RseReports.Metrics.Base;

namespace RseReports.Pipeline.Runs;

internal static class PeriodChooser
{
    /// <summary>
    /// The period asked for, if it has any data. By default the latest quarter or month with data on every day, or
    /// failing that the latest with any.
    /// </summary>
    public static Period Choose(Period? asked, ReportKind kind, IReadOnlySet<DateOnly> daysWithData)
    {
        if (daysWithData.Count == 0)
        {
            throw new InputException(
                "No file in the data folder gave any interval data. The target Inspect says what each file is.");
        }

        if (asked is not null)
        {
            return daysWithData.Any(asked.Contains) ? asked : throw new InputException(
                $"There is no data for {asked}. "
                + $"Quarters with data: {string.Join(", ", Newest(daysWithData, Period.QuarterOf).Reverse())}. "
                + $"Trade dates with data: {Describe(Runs(daysWithData))}.");
        }

        var candidates = Newest(daysWithData, kind.PeriodAround).ToList();
        return candidates.Find(period => period.Days.All(daysWithData.Contains)) ?? candidates[0];
    }

    private static IEnumerable<Period> Newest(IEnumerable<DateOnly> days, Func<DateOnly, Period> around) =>
        days.OrderDescending().Select(around).Distinct();

    private static List<string> Runs(IReadOnlySet<DateOnly> days) =>
    [
        .. days.Where(day => !days.Contains(day.AddDays(-1))).Order()
            .Zip(days.Where(day => !days.Contains(day.AddDays(1))).Order())
            .Select(run => run.First == run.Second ? $"{run.First:O}" : $"{run.First:O}..{run.Second:O}"),
    ];

    private static string Describe(List<string> runs)
    {
        const int shown = 8;
        return (runs.Count > shown ? $"{runs.Count - shown} earlier ranges, " : "")
            + string.Join(", ", runs.TakeLast(shown));
    }
}
