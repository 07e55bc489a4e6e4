using RseReports.Pipeline.Engine;

namespace RseReports.Pipeline.Runs;

internal static class PeriodGaps
{
    /// <summary>One sentence on the series that do not cover the whole period; null if all do.</summary>
    public static string? Describe(MetricSession session)
    {
        var gaps = session.Query($$"""
            select format('{} {} of {} has {} of {} intervals', table_name, series, area, intervals, expected_intervals)
            from data_completeness
            where intervals < expected_intervals and {{session.OfArea}}
            order by present_percent, table_name, series, area
            """).Rows;
        return gaps.Count == 0 ? null
            : $"in {session.Settings.Period}, {gaps[0][0]}"
                + (gaps.Count == 1 ? "." : $"; results/data-completeness.csv lists all {gaps.Count} series with gaps.");
    }
}
