using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Area;

/// <summary>01:00 UTC on March 6 is 17:00 Pacific on March 5.</summary>
public sealed class EpisodeTests : IDisposable
{
    private const string Tests = "area, interval_start, run, test, direction, failed, shortfall_mw, invalid";

    private readonly TestMarket market = new TestMarket("2025-03").With("rse_tests", $"""
        {Tests}
        A, 2025-02-06 01:00, T-40, capacity, up, true, 500,
        A, 2025-02-06 01:15, T-40, capacity, up, false, ,
        A, 2025-03-06 01:00, T-40, flexibility, up, true, 10,
        A, 2025-03-06 01:15, T-40, flexibility, up, true, 30,
        A, 2025-03-06 01:15, T-40, capacity, up, true, 50,
        A, 2025-03-06 01:30, T-40, flexibility, up, true, 20,
        A, 2025-03-06 01:45, T-40, flexibility, up, true, 99, true
        A, 2025-03-06 02:00, T-40, flexibility, up, true, 40,
        A, 2025-03-06 20:00, T-40, flexibility, down, true, ,
        A, 2025-03-06 01:00, T-55, capacity, up, true, ,
        A, 2025-03-06 01:15, T-55, capacity, up, false, ,
        A, 2025-03-06 01:15, T-55, flexibility, up, false, ,
        A, 2025-03-06 01:30, T-55, flexibility, up, true, ,
        A, 2025-03-06 02:00, T-55, capacity, up, false, ,
        B, 2025-03-06 01:00, T-40, flexibility, up, false, ,
        """);

    [Fact]
    public void An_invalid_failure_breaks_a_run_and_what_is_unknown_stays_so()
    {
        // (10 + 50 + 20) / 4 = 20 MWh. The capacity pass at T-55 says nothing of the flexibility failure at 02:00.
        Assert.Equal(
            [
                "A,down,2025-03-06T20:00:00Z,1,0,1,,,",
                "A,up,2025-03-06T01:00:00Z,3,1,3,2,50,20",
                "A,up,2025-03-06T02:00:00Z,1,0,1,,40,10",
            ],
            market.Rows("from failure_episodes order by all"));
        Assert.Equal(
            ["45,capacity,,1", "15,flexibility,,2", "15,flexibility,,3"],
            market.Rows("select minutes, worst_test, term, severity_rank from episode_details order by severity_rank"));
        Assert.Equal(["A,5,3,2,evening"], market.Rows("from failure_timing"));
    }

    [Fact]
    public void Avoidance_takes_the_rank_that_is_rounded_up()
    {
        // Of 10, 20, 30 and 40 MW, the ranks are 2, 3, 4 (from 3.6) and 4.
        Assert.Equal(
            ["50,4,20", "75,4,30", "90,4,40", "100,4,40"],
            market.Rows("select \"percent\", failures, extra_mw from failure_avoidance "
                + "where test = 'flexibility' order by 1"));

        // The interval that is 30 MW short of ramp also lacks 50 MW of capacity. The downward one has no size.
        Assert.Equal(
            ["A,up,10,1,4,25", "A,up,20,2,4,50", "A,up,40,3,4,75", "A,up,50,4,4,100"],
            market.Rows("from cleared_intervals order by all"));
    }

    [Fact]
    public void What_would_have_removed_a_failure_is_rounded_up()
    {
        market.With("rse_tests", $"{Tests}\nB, 2025-03-07 01:00, T-40, capacity, up, true, 6.3,");

        Assert.Equal(
            ["A,50,50", "B,6.3,7"],
            market.Rows("select distinct area, extra_mw, whole_extra_mw from failure_avoidance "
                + "where test = 'capacity' order by area"));
    }

    [Fact]
    public void Headlines_count_an_interval_once_and_compare_with_the_month_before()
    {
        market.With("rse_tests", $"{Tests}\nA, 2025-03-06 01:00, T-40, capacity, down, true, 5,");

        Assert.Equal(
            [
                "A,before,2025-02-01,2025-02-28,2,1,1,50,500,125,true,true",
                "A,period,2025-03-01,2025-03-31,6,4,5,83.3333,,,true,true",
                "B,period,2025-03-01,2025-03-31,1,0,0,0,,0,true,true",
            ],
            market.Rows("select * exclude (untested_intervals) from area_headlines order by all"));
        Assert.Empty(market.Rows("from area_ranks"));
    }

    [Theory]
    [InlineData("2025-Q1", "2024-10-01,2024-12-31")]
    [InlineData("2025-03-10..2025-03-16", "2025-03-03,2025-03-09")]
    public void The_period_before_has_as_many_months_or_days(string period, string before)
    {
        using var empty = new TestMarket(period);

        Assert.Equal([before], empty.Rows("select first_day, last_day from compared_spans where span = 'before'"));
    }

    [Fact]
    public void Equal_shares_have_the_same_rank()
    {
        using var day = new TestMarket("2025-03-05..2025-03-05");
        day.Database.Execute("""
            insert into rse_tests (area, interval_start, test, direction, failed)
            select area, timestamp '2025-03-05 08:00' + to_minutes(15 * quarter), 'capacity', 'up', quarter < failures
            from (values ('A', 24), ('B', 24), ('C', 0), ('D', 48)) as given (area, failures), range(96) as t (quarter)
            """);

        Assert.Equal(
            ["A,25,2,4,25", "B,25,2,4,25", "C,0,4,4,25", "D,50,1,4,25"], day.Rows("from area_ranks order by 1"));
    }

    [Fact]
    public void Prices_shortages_and_alerts_are_set_against_the_failures()
    {
        market.With("markets", """
            area, market, interval_start, price, infeasibility_mw
            A, RTD, 2025-03-06 01:00, 100, 0
            A, RTD, 2025-03-06 01:05, 200, 24
            A, RTD, 2025-03-06 01:10, 900, -5
            A, RTD, 2025-03-06 01:45, 30, 600
            A, RTD, 2025-03-06 01:50, 50,
            A, RTD, 2025-03-06 02:00, 1000,
            A, RTD, 2025-03-20 00:00, 7000,
            """).With("emergencies", """
            area, start, end, level
            A, 2025-03-06 01:20, 2025-03-06 02:00, EEA 1
            A, 2025-03-06 01:45, 2025-03-06 02:01, EEA 2
            A, 2025-03-09 01:00, , EEA 1
            A, 2025-01-09 01:00, 2025-01-09 02:00, EEA 3
            """);

        // March 19 was not tested. The hour from 18:00 has no price without a failure, but its $1,000 counts.
        Assert.Equal(["A,up,RTD,4,550,550,"], market.Rows("from failure_prices"));
        market.Settings = market.Settings with { IsRelease1 = true };
        Assert.Equal(["A,up,RTD,3,400,200,40"], market.Rows("from failure_prices"));
        market.Settings = market.Settings with { IsRelease1 = false };
        market.With("markets", "area, market, interval_start, price\nA, RTD, 2025-03-06 02:30, 80");
        Assert.Equal(["A,up,RTD,4,550,550,50"], market.Rows("from failure_prices"));
        Assert.Equal(["A,3,1,2"], market.Rows("from failure_shortages"));

        // The invalid failure at 01:45 is no tested interval of an alert.
        Assert.Equal(
            ["EEA 1,2,2", "EEA 2,1,1", "EEA 1,,"],
            market.Rows("select level, tested_intervals, failure_intervals from emergency_alerts "
                + "order by alert_start"));
        Assert.Equal(
            ["3,3,0"],
            market.Rows("select alerts, tested_intervals, passed_intervals from emergency_summary where area = 'A'"));
    }

    [Fact]
    public void A_near_miss_needs_more_than_nine_tenths_of_the_capability()
    {
        using var close = new TestMarket("2025-03").With("rse_tests", """
            area, interval_start, test, direction, requirement_mw, available_mw
            A, 2025-03-06 01:00, capacity, up, 91, 100
            A, 2025-03-06 01:15, capacity, up, 90, 100
            A, 2025-03-06 02:00, capacity, up, 95, 100
            A, 2025-03-06 02:15, capacity, up, 99, 100
            A, 2025-03-06 03:00, capacity, up, 120, 100
            A, 2025-03-06 04:00, capacity, up, 60, 100
            A, 2025-03-06 05:00, capacity, up, -60, 100
            """);

        Assert.Equal(["A,19,2,6,3,1"], close.Rows("from near_miss_peaks"));
        Assert.Equal(
            ["17,19,Near miss", "19,20,Failed", "20,21,Under half to spare", "21,22,Half or more to spare"],
            close.Rows("select from_hour, to_hour, state from margin_calendar order by 1"));
        Assert.Equal(
            ["false,95,100", "false,99,100", "true,120,100", "false,60,100"],
            close.Rows("select failed, requirement_mw, available_mw from episode_close_ups where failed is not null "
                + "order by interval_start"));
    }

    public void Dispose() => market.Dispose();
}
