using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Runs;

/// <summary>Finds the exclusions that meet no failure, which most likely have a wrong area, date or zone.</summary>
internal static class IdleExclusions
{
    // Recomputed failures are known only within the report's reach, and reported ones at any time.
    private const string Idle = """
        select area, start, path, member, source_row
        from raw.exclusions as listed
        join source_files using (source_id)
        anti join (
          select area, interval_start, test, direction from possible_failures
          union all
          select area, interval_start, test, direction from rse_tests
          where coalesce(failed, shortfall_mw > 0, requirement_mw > available_mw, invalid)
        ) as failure on failure.area = listed.area and interval_start >= start and interval_start < "end"
          and listed.test in ('all', failure.test) and listed.direction in ('all', failure.direction)
        order by path, member, source_row
        """;

    public static void Warn(MetricSession session, IRunLog log)
    {
        if (session.Query("from exclusions limit 1").Rows.Count == 0)
        {
            return;
        }

        foreach (var row in session.Query(Idle).Rows.Where(row => session.Settings is not { IsAreaAlone: true } own
            || own.Area!.Equals(row[0])))
        {
            log.Warn($"{Wording.Place((string)row[2]!, row[3] as string)}, row {row[4]}: the exclusion of {row[0]} "
                + $"from {ValueFormat.Default.Write(row[1]!)} Pacific time meets no failure. "
                + "Check its area and dates.");
        }
    }
}
