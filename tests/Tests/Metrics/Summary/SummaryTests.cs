using RseReports.Tests.Pipeline.Reports;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Summary;

public sealed class SummaryTests : IDisposable
{
    private const string Ranking = "select finding, size, weight, rank, is_shown from quarterly_highlights order by rank";

    private readonly TestReport report = new();

    private TestMarket Market => report.Market;

    public void Dispose() => report.Dispose();

    [Fact]
    public void Findings_are_ranked_by_weight_and_a_trivial_one_is_left_out()
    {
        Market
            .With("rse_tests", """
                area, interval_start, run, test, direction, failed
                A, 2025-01-05 20:00, T-40, capacity, up, true
                A, 2025-01-05 20:00, T-55, capacity, up, false
                B, 2025-01-05 20:00, T-40, capacity, up, true
                """)
            .With("markets", "area, market, interval_start, conformance_mw\nA, FMM, 2025-01-05 20:00, -25")
            .With("forecasts", """
                area, source, interval_start, load_mw, solar_mw
                A, HASP, 2025-01-05 20:00, 1000, 300
                A, HASP, 2025-01-05 21:00, 1000, 300
                A, FMM, 2025-01-05 20:00, 1020, 525
                A, FMM, 2025-01-05 21:00, 1020, 77
                """);

        // 40 x 225 / (225 + 25) and 65 x 25 / (25 + 25), but 20 MW and 1 interval are below their thresholds.
        // Two results give no failure rate, so no area is named as failing most.
        Assert.Equal(
            ["renewables,225,36,1,true", "conformance,25,32.5,2,true", "demand,20,20,3,false", "advisory,1,7,4,false"],
            Market.Rows(Ranking));
        var findings = Findings("quarterly");
        Assert.Equal(2, findings.Length);
        Assert.Contains("when it moved most, it did so by 225 megawatts on average", findings[0]);
        Assert.Contains("which lowered it by 25 megawatts in the fifteen-minute market", findings[1]);
    }

    [Fact]
    public void With_only_trivial_findings_the_heaviest_is_shown()
    {
        Market.With("markets", "area, market, interval_start, conformance_mw\nA, FMM, 2025-01-05 20:00, 1")
            .With("forecasts", """
                area, source, interval_start, load_mw
                A, HASP, 2025-01-05 20:00, 1000
                A, FMM, 2025-01-05 20:00, 1005
                """);

        Assert.Equal(["demand,5,7.5,1,true", "conformance,1,2.5,2,false"], Market.Rows(Ranking));
    }

    [Fact]
    public void The_worst_area_is_set_against_its_own_past_year_and_passes_in_an_emergency_follow()
    {
        // Every interval of the quarter is tested in both years. This year one run of 24 fails: 0.28%.
        Market.With("emergencies", "area, start, end, level\nA, 2025-02-01 00:00, 2025-02-01 01:00, EEA 1")
            .Database.Execute("""
                insert into rse_tests (area, interval_start, test, direction, failed)
                select 'A', start, 'capacity', 'up', start >= '2025-02-01 00:45' and start < '2025-02-01 06:45'
                from range(timestamp '2024-01-01', timestamp '2025-04-02', interval 15 minute) as each_one (start)
                """);

        // 85 x 3 / (3 + 1).
        Assert.Equal(["failures,24,100,1,true", "alerts,3,63.75,2,true"], Market.Rows(Ranking));
        var findings = Findings("monthly");
        Assert.Contains("failed in 0.28% of its intervals, against 0.00% over the twelve months before.", findings[0]);
        Assert.Contains("passed the tests in 3 intervals of such emergencies, out of 4 tested.", findings[1]);
    }

    [Fact]
    public void An_interval_in_two_alerts_counts_under_the_more_severe()
    {
        Market.With("emergencies", """
            area, start, end, level
            A, 2025-02-01 00:00, 2025-02-01 01:00, EEA Watch
            A, 2025-02-01 00:30, 2025-02-01 01:30, Stage 2
            A, 2025-02-01 02:00, 2025-02-01 02:15, EEA 12
            """).Database.Execute("""
            insert into rse_tests (area, interval_start, test, direction, failed)
            select 'A', start, 'capacity', 'up', start between '2025-02-01 00:45' and '2025-02-01 01:15'
            from range(timestamp '2025-02-01', timestamp '2025-02-02', interval 15 minute) as each_one (start)
            """);

        Assert.Equal(
            ["mild,2,2,100", "severe,4,1,25", "unknown,1,1,100"], Market.Rows("from emergency_levels order by all"));
        Assert.Contains("100% of the time in the mildest ones, and 25% of the time in more", Findings("monthly")[0]);
    }

    [Theory]
    [InlineData("pass", false, "3,2")]
    [InlineData("fail", false, "4,2")]
    [InlineData("pass", true, "4,3")]
    public void An_excluded_failure_in_an_emergency_is_neither_a_pass_nor_a_failure(
        string invalid, bool isRelease1, string testedAndPassed)
    {
        // At 00:00 the only failure is invalid. At 00:15 a valid one remains. A downward failure has no bearing.
        Market.Settings = Market.Settings with { IsRelease1 = isRelease1 };
        Market.WithMethod("invalid_failures", invalid)
            .With("emergencies", "area, start, end, level\nA, 2025-02-01 00:00, 2025-02-01 01:00, EEA 1")
            .With("rse_tests", """
                area, interval_start, test, direction, failed, invalid
                A, 2025-02-01 00:00, capacity, up, true, true
                A, 2025-02-01 00:00, flexibility, up, false,
                A, 2025-02-01 00:15, capacity, up, true, true
                A, 2025-02-01 00:15, flexibility, up, true,
                A, 2025-02-01 00:30, capacity, up, false,
                A, 2025-02-01 00:30, capacity, down, true, true
                A, 2025-02-01 00:45, capacity, up, false,
                """);

        const string counts = "select tested_intervals, passed_intervals from";
        Assert.Equal([testedAndPassed], Market.Rows($"{counts} emergency_summary where area = 'A'"));
        Assert.Equal([testedAndPassed], Market.Rows($"{counts} emergency_levels"));
    }

    [Fact]
    public void The_unit_behind_most_episodes_of_lost_capability_is_named()
    {
        // Usually the plant has 200 MW of bid range and the wind 100. The wind loses most on the 4th and the 5th, and
        // the plant, by more, on the 6th. On the 7th the plant is down again, but load is the main cause.
        Market.With("resources", "resource, area, kind, fuel\nPLANT, A, generator, gas\nRIDGE, A, generator, wind")
            .With("resource_states", """
                resource, interval_start, max_mw, schedule_mw
                PLANT, 2025-02-03 20:00, 200, 0
                RIDGE, 2025-02-03 20:00, 100, 0
                PLANT, 2025-02-04 20:00, 190, 0
                RIDGE, 2025-02-04 20:00, 40, 0
                PLANT, 2025-02-05 20:00, 200, 0
                RIDGE, 2025-02-05 20:00, 30, 0
                PLANT, 2025-02-06 20:00, 0, 0
                RIDGE, 2025-02-06 20:00, 100, 0
                PLANT, 2025-02-07 20:00, 150, 0
                RIDGE, 2025-02-07 20:00, 100, 0
                """)
            .With("rse_inputs", """
                area, interval_start, load_mw, base_generation_mw, base_import_mw, base_export_mw, bid_range_up_mw
                A, 2025-02-03 20:00, 1250, 1000, 0, 0, 300
                A, 2025-02-04 20:00, 1250, 1000, 0, 0, 230
                A, 2025-02-05 20:00, 1250, 1000, 0, 0, 230
                A, 2025-02-06 20:00, 1250, 1000, 0, 0, 100
                A, 2025-02-07 20:00, 1900, 1000, 0, 0, 250
                """)
            .Database.Execute("""
                insert into rse_tests (area, interval_start, test, direction, failed)
                select 'A', start, 'capacity', 'up',
                  start in (select interval_start from rse_inputs) and day(start) > 3
                from range(timestamp '2025-01-01', timestamp '2025-04-02', interval 15 minute) as each_one (start)
                """);

        Assert.Equal(["A,up,RIDGE,wind,2,3"], Market.Rows("from leading_resources"));
        Assert.EndsWith("was most often RIDGE (wind).", Findings("quarterly")[0]);
    }

    [Fact]
    public void No_more_than_five_are_shown() => Assert.Equal(["8,5"], Market.Rows("""
        with sizes as (select range as finding, 50 as importance, 1 as threshold, 1000 as size from range(8))
        select count(*), how_many(is_shown) from ranked_findings(sizes)
        """));

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 1)]
    public void Recomputed_results_are_a_finding_only_where_they_differ(bool failed, int findings)
    {
        Market
            .With("rse_tests",
                $"area, interval_start, test, direction, failed\nA, 2025-01-05 20:00, capacity, up, {failed}")
            .With("rse_inputs", """
                area, interval_start, load_mw, base_generation_mw, base_import_mw, base_export_mw, bid_range_up_mw
                A, 2025-01-05 20:00, 1000, 900, 0, 0, 150
                """);

        Assert.Equal(findings, Findings("monthly").Length);
        Assert.DoesNotContain("uncertainty_bands", Market.Rows("select table_name from duckdb_tables()"));
    }

    [Fact]
    public void The_trend_pools_only_the_areas_that_cover_a_month()
    {
        // February has 2,688 intervals. A fails 4 of them and B 8, and C has a list of failures alone.
        Market.Database.Execute("""
            insert into rse_tests (area, interval_start, test, direction, failed)
            select area, timestamp '2025-02-01 08:00' + to_minutes(15 * nth), 'capacity', 'up', nth < failures
            from (values ('A', 4, 2688), ('B', 8, 2688), ('C', 9, 9)) as areas (area, failures, tested),
              range(2688) as each_interval (nth)
            where nth < tested
            """);

        Assert.Equal(["2025-02,capacity,up,2,5376,12,0.2232"], Market.Rows("from pooled_failure_rates"));
    }

    /// <summary>The items of the Summary, without those on the limits of the data.</summary>
    private string[] Findings(string kind)
    {
        var text = TestReport.Text(report.Render($"{{% include 'summary', report: '{kind}' %}}"), "report.md");
        var lines = text.Replace('\u00A0', ' ').Split('\n');
        return [.. lines.Where(line => line is ['-', ..] && !line.Contains("Incomplete data"))];
    }
}
