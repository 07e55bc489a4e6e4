using RseReports.Metrics;
using RseReports.Pipeline.Engine;

namespace RseReports.Pipeline.Runs;

internal static class MissingData
{
    /// <summary>Warns of each thing that the data lacks, or with <c>--strict</c> stops the run.</summary>
    public static void Report(IReadOnlyList<string> missing, bool isStrict, IRunLog log)
    {
        if (isStrict && missing.Count > 0)
        {
            throw new InputException($"--strict refuses incomplete data. Missing:\n  {string.Join("\n  ", missing)}");
        }

        foreach (var data in missing)
        {
            log.Warn($"Missing data: {data}");
        }
    }

    /// <summary>One sentence on the series that do not cover the whole period; none if all do.</summary>
    public static IReadOnlyList<string> Gaps(MetricSession session)
    {
        var gaps = session.Query($$"""
            select format('{} {} of {} has {} of {} intervals', table_name, series, area, intervals, expected_intervals)
            from data_completeness
            where intervals < expected_intervals and {{session.OfArea}}
            order by present_percent, table_name, series, area
            """).Rows;
        var others = gaps.Count > 1 ? $"; the result data-completeness lists all {gaps.Count} series with gaps" : "";
        return gaps.Count == 0 ? [] : [$"in {session.Settings.Period}, {gaps[0][0]}{others}."];
    }
}
