using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Failures;

public class TrendTests
{
    /// <summary>Upward capacity tests from 08:00 UTC, one a character: x fails, and a dot passes.</summary>
    private static string Tests(string day, string pattern) => "area,test,direction,failed,interval_start\n"
        + string.Join('\n', pattern.Select((mark, index) =>
            $"A,capacity,up,{mark == 'x'},{DateTime.Parse(day).AddHours(8).AddMinutes(15 * index):s}"));

    [Theory]

    // 6 of 10 against 1 of 10. Without the runs of 3 and 2, one is left.
    [InlineData("xxx.xx.x..", ".x........", "2,true")]

    // A fall is undone in the earlier year. 6 of 10 against 4 of 20: again two runs must go.
    [InlineData("xx..xx..............", "xxx.xx.x..", "2,true")]
    [InlineData("x.x.x.x.x.", "..........", "5,true")]
    [InlineData("x.x.x.x.x.x.", "..........", "6,false")]
    [InlineData("x...", "xx......", null)]
    [Trait("Suite", "Full")]
    public void A_change_rests_on_the_fewest_episodes_that_would_undo_it(string now, string before, string? expected)
    {
        using var market = new TestMarket("2025-03")
            .With("rse_tests", Tests("2025-03-05", now))
            .With("rse_tests", Tests("2024-03-05", before))
            .With("rse_tests", Tests("2024-10-05", "xxxx"));

        Assert.Equal(
            expected is null ? [] : [$"A,capacity,up,{expected}"], market.Rows("from failure_change_episodes"));
        Assert.Equal(
            [$"{(expected is null ? 0 : 1)},{(expected?.EndsWith("true") is true ? 1 : 0)}"],
            market.Rows("select changed_rates, handful_rates from failure_summary"));
    }

    [Theory]
    [InlineData(2, "true,0,0")]
    [InlineData(3, "true,1,1")]
    public void A_leap_day_alone_changes_no_rate(int failures, string expected)
    {
        // 2 of 2,688 is 0.0744%, and 2 of 2,784 is 0.0718%.
        using var market = new TestMarket("2025-02");
        market.Database.Execute($"""
            insert into rse_tests (area, interval_start, test, direction, failed)
            select 'A', start + to_minutes(15 * nth), 'capacity', 'up', nth < failures
            from (values (timestamp '2025-02-01 08:00', {failures}, 2688), (timestamp '2024-02-01 08:00', 2, 2784))
              as years (start, failures, tested), range(2784) as each_interval (nth)
            where nth < tested
            """);

        Assert.Equal(
            [expected],
            market.Rows("select change_points > 0, risen_rates, changed_rates from failure_changes, failure_summary"));
    }

    [Fact]
    public void Margins_are_reported_ones_or_else_recomputed()
    {
        using var market = new TestMarket("2025-03")
            .With("rse_tests", """
                area,interval_start,test,direction,failed,requirement_mw,available_mw,invalid
                A,2024-03-05 08:00,capacity,up,false,50,100,
                A,2025-03-01 07:45,capacity,up,false,95,100,
                A,2025-03-05 08:00,capacity,up,false,90,100,
                A,2025-03-05 08:15,capacity,up,false,91,100,
                A,2025-03-05 08:30,capacity,up,true,130,100,
                A,2025-03-05 08:45,capacity,up,true,900,100,true
                A,2025-03-06 08:00,capacity,up,false,,,
                """)
            .With("rse_inputs", """
                area,interval_start,load_mw,base_generation_mw,base_import_mw,base_export_mw,bid_range_up_mw
                A,2025-03-05 08:00,1000,0,0,0,100
                A,2025-03-06 08:00,1000,805,0,0,200
                """);

        // March has margins of 10, 9, -30 and a recomputed 5. Exactly a tenth to spare is not tight.
        Assert.Equal(
            ["2024-03,1,0,0,50,0,true", "2025-02,1,1,100,5,0,true", "2025-03,4,3,75,-1.5,1,true"],
            market.Rows("select * exclude (area, test, direction) from margins_by_month order by month"));
        Assert.Equal(
            ["A,capacity,up,4,3,75,2,0,0,75,true", "all,capacity,up,4,3,75,2,0,0,75,true"],
            market.Rows("from margin_summary order by area"));
    }

    [Fact]
    public void Conformance_and_transfers_show_the_median_day_beside_the_mean()
    {
        using var market = new TestMarket("2025-03").With("markets", """
            area,market,interval_start,conformance_mw,transfer_mw
            A,FMM,2023-12-05 08:00,7,7
            A,FMM,2024-03-05 08:00,-20,30
            A,FMM,2025-03-05 08:00,0,-10
            A,FMM,2025-03-05 08:15,-20,-30
            A,FMM,2025-03-06 08:00,30,0
            A,FMM,2025-03-07 08:00,350,600
            A,FMM,2025-03-07 08:15,,
            """);

        Assert.Equal(
            ["A,FMM,2024-03,1,100,-20,20,true", "A,FMM,2025-03,4,75,90,100,true"],
            market.Rows("from conformance_by_month order by month"));
        Assert.Equal(
            ["A,FMM,2024-03,1,100,30,true", "A,FMM,2025-03,4,25,140,true"],
            market.Rows("from transfers_by_month order by month"));

        // The days' mean sizes are 10, 30 and 350, and their mean transfers -20, 0 and 600.
        Assert.Equal(
            ["A,FMM,conformance,100,30,20,20,80,true", "A,FMM,transfer,140,0,30,30,110,true"],
            market.Rows("from markets_year_on_year order by quantity"));
        Assert.Equal(["90,15"], market.Rows("select average_mw, median_mw from conformance"));
    }

    [Theory]
    [InlineData("FMM", 15, "false")]
    [InlineData("RTD", 5, "false")]
    [InlineData("RTD", 15, "true")]
    public void A_month_is_whole_by_its_own_markets_intervals(string name, int minutes, string isPartial)
    {
        using var market = new TestMarket("2025-02");
        market.Database.Execute($"""
            insert into markets (area, market, interval_start, conformance_mw, transfer_mw)
            select 'A', '{name}', range, 1, 1
            from range(timestamp '2025-02-01 08:00', timestamp '2025-03-01 08:00', interval {minutes} minute)
            """);

        Assert.All(
            ["conformance_by_month", "transfers_by_month", "markets_year_on_year"],
            result => Assert.Equal([isPartial], market.Rows($"select distinct is_partial from {result}")));
    }

    [Fact]
    public void Shortfalls_have_a_median_and_a_peak_hour_counts_its_equals()
    {
        using var market = new TestMarket("2025-03").With("rse_tests", """
            area,interval_start,test,direction,failed,shortfall_mw
            A,2025-03-05 08:00,capacity,up,true,10
            A,2025-03-05 08:15,capacity,up,true,20
            A,2025-03-05 10:00,capacity,up,true,600
            A,2025-03-05 10:15,capacity,up,true,
            """);

        Assert.Equal(
            ["capacity,up,3,210,20"],
            market.Rows("select test, direction, columns('sized|_mw$') from failure_totals where sized_failures > 0"));
        Assert.Equal(["up,1,2,4,1"], market.Rows("from peak_failure_hour"));
    }
}
