using RseReports.Sample;

namespace RseReports.Tests.Sample;

/// <summary>A failed test of the last quarter, with the main term that the metric gave and what was planted.</summary>
internal sealed record JudgedFailure(string Area, DateOnly Day, string Test, string MainTerm, Cause? Planted)
{
    /// <summary>Follows from the tests' formulas: wind is part of both the base schedules and the ramp.</summary>
    public bool IsFound => MainTerm == (Planted, Test) switch
    {
        (Cause.Outage or Cause.MustRun, "capacity") => "bid_range",
        (Cause.WindDrop or Cause.WindSurge or Cause.LoadSurge or Cause.LoadDrop, "capacity") => "imbalance",
        (Cause.Outage or Cause.MustRun or Cause.WindDrop or Cause.WindSurge, "flexibility") => "ramp",
        (Cause.LoadSurge or Cause.LoadDrop, "flexibility") => "load_change",
        (Cause.Undersupply, "flexibility") => "undersupply",
        _ => null,
    };

    /// <summary>A failure that the metric leaves unexplained is kept, and counts as not found.</summary>
    public static JudgedFailure[] All(IngestedSample sample, SampleOptions options)
    {
        var areas = Enumerable.Range(0, options.Areas).Select(number => new SampleArea(number, options))
            .ToDictionary(area => area.Code);
        var rows = sample.Rows("""
            select area, trade_date, clock_hour, direction, test, term
            from final_failures join calendar using (interval_start)
            left join (from failure_causes where main) using (area, interval_start, test, direction)
            where in_period(interval_start)
            """);
        return Array.ConvertAll(rows, row =>
        {
            var cells = row.Split(',');
            var day = new SampleDay(DateOnly.Parse(cells[1]));
            var hour = day.Hours.First(hour => hour.Clock == int.Parse(cells[2]));
            var episode = Episodes.On(day, areas[cells[0]]);
            var isPlanted = episode is not null && episode.Covers(hour) && episode.IsUpward == (cells[3] == "up");
            return new JudgedFailure(cells[0], day.Date, cells[4], cells[5], isPlanted ? episode!.Cause : null);
        });
    }
}
