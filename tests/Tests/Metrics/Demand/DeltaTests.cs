using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Demand;

public class DeltaTests
{
    private static TestMarket Market() => new TestMarket("2025-01")
        .With("forecasts", """
            area,source,interval_start,load_mw
            A,RSE,2025-01-05 08:00:00,990
            A,HASP,2025-01-05 08:00:00,1000
            A,FMM,2025-01-05 08:00:00,1020
            A,RTD,2025-01-05 08:00:00,1010
            A,RTD,2025-01-05 08:05:00,1030
            A,RTD,2025-01-05 08:15:00,5000
            """)
        .With("markets", """
            area,market,interval_start,conformance_mw,pump_load_mw
            A,HASP,2025-01-05 08:00:00,200,
            A,FMM,2025-01-05 08:00:00,150,70
            A,RTD,2025-01-05 08:00:00,0,80
            A,RTD,2025-01-05 08:05:00,,80
            """);

    [Fact]
    public void A_step_is_later_less_earlier_and_an_adder_needs_both_sides()
    {
        using var market = Market();

        // HASP-RTD: 10 - 200, and 30 with no conformance. FMM-RTD: -10 - 150 + 10, and 10 + 10.
        Assert.Equal(
            [
                "A,2025-01,demand,FMM-RTD,2,-65,120.2082",
                "A,2025-01,demand,HASP-FMM,1,-30,",
                "A,2025-01,demand,HASP-RTD,2,-80,155.5635",
            ],
            market.Rows("from market_deltas order by all"));
        Assert.Equal(
            ["A,HASP-RTD,2,-80,155.5635,20,-100,,,1,2,2,-80"],
            market.Rows("from demand_changes where step = 'HASP-RTD'"));
    }

    [Fact]
    public void The_bridge_leads_from_the_tests_load_to_the_markets_demand()
    {
        using var market = Market();

        Assert.Equal(
            ["A,2025-01-05T08:00:00Z,990,30,150,70,,1240,250,250,1,250,70"], market.Rows("from demand_bridge"));
    }

    [Fact]
    public void A_mean_comes_with_its_median_and_a_peak_with_its_equals()
    {
        using var market = new TestMarket("2025-01").With("forecasts", """
            area,source,interval_start,load_mw,solar_mw
            A,RSE,2025-01-05 20:00,100,
            A,RSE,2025-01-05 20:15,100,
            A,RSE,2025-01-05 21:00,1000,
            A,HASP,2025-01-05 20:00,110,50
            A,HASP,2025-01-05 20:15,100,50
            A,HASP,2025-01-05 21:00,20,500
            A,FMM,2025-01-05 20:00,110,60
            A,FMM,2025-01-05 20:15,110,80
            A,FMM,2025-01-05 21:00,110,400
            """);

        // FMM less the test is 10, 10 and -890. Less HASP it is 0, 10 and 90, and for solar 10, 30 and -100.
        Assert.Equal(["-290,10"], market.Rows(
            "select period_average_additional_mw, period_median_additional_mw from demand_bridge"));
        Assert.Equal(["33.3333,10"], market.Rows("select demand_change_mw, median_mw from demand_changes"));
        Assert.Equal(["A,solar,HASP-FMM,3,-20,-100,20,10,100"], market.Rows("from renewable_changes"));
    }

    [Fact]
    public void The_bridge_skips_an_interval_that_lacks_an_adder_which_others_have()
    {
        using var market = Market().With("forecasts", """
            area,source,interval_start,load_mw
            A,RSE,2025-01-05 08:15:00,990
            A,FMM,2025-01-05 08:15:00,1020
            """);

        Assert.Equal(
            ["250,1"], market.Rows("select period_average_additional_mw, period_intervals from demand_bridge"));
    }

    [Fact]
    public void A_days_demand_is_unknown_where_one_of_the_markets_adders_is()
    {
        using var market = Market();

        Assert.Equal(
            ["1090", "", ""],
            market.Rows("select demand_mw from sample_day_markets where market = 'RTD' order by interval_start"));
    }
}
