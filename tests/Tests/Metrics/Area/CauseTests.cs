using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Area;

public sealed class CauseTests : IDisposable
{
    private const string Tests = "area, interval_start, test, direction, shortfall_mw";

    private readonly TestMarket market = new("2025-03");

    [Fact]
    public void The_main_cause_is_the_term_furthest_below_its_mean_in_passes_at_that_time_of_day()
    {
        // 17:00 Pacific is 01:00 UTC before the clocks change, and 00:00 after. The pass of the 4th lacks a term, and
        // the failure at 18:00 a pass to compare with.
        const string discount = "diversity_up_mw, credit_up_mw, import_capability_mw";
        market.With("rse_inputs", $"""
            area, interval_start, load_change_mw, uncertainty_up_mw, {discount}, undersupply_mw, ramp_up_mw
            A, 2025-03-03 01:00, 100, 50, 10, 10, 500, 0, 300
            A, 2025-03-04 01:00, 100, 50, , 10, 500, 0, 9000
            A, 2025-03-20 00:00, 120, 50, 10, 30, 500, 0, 400
            A, 2025-03-05 01:00, 200, 60, 10, 0, 500, 5, 220
            A, 2025-03-05 02:00, 200, 60, 10, 0, 500, 0, 100
            """).With("rse_tests", $"{Tests}\nA, 2025-03-04 01:00, flexibility, up, 0");

        Assert.Equal(
            [
                "ramp,220,350,-130,true", "load_change,-200,-110,-90,false", "discount,10,30,-20,false",
                "uncertainty,-60,-50,-10,false", "undersupply,-5,0,-5,false",
            ],
            market.Rows("select term, margin_mw, usual_mw, effect_mw, main from failure_causes order by effect_mw"));
        Assert.Equal(
            ["A,ramp,1,100,-130,evening,1", "all,ramp,1,100,-130,evening,1"],
            market.Rows("select * exclude (meaning) from area_causes order by area"));
        Assert.Equal(["A,2,1,1,1", "all,2,1,1,1"], market.Rows("from explained_failures order by area"));
        Assert.Equal(["ramp", ""], market.Rows("select term from episode_details order by episode_start"));
    }

    [Fact]
    public void Downward_the_imbalance_turns_sign_and_of_equal_effects_the_first_term_is_the_main_one()
    {
        market.With("rse_inputs", """
            area, interval_start, load_mw, base_generation_mw, base_import_mw, base_export_mw, bid_range_down_mw
            A, 2025-03-03 20:00, 1000, 1010, 0, 0, 100
            A, 2025-03-04 20:00, 1000, 1070, 0, 0, 40
            """);

        Assert.Equal(
            ["adders,0,0,0,false", "bid_range,40,100,-60,true", "imbalance,-70,-10,-60,false"],
            market.Rows("select term, margin_mw, usual_mw, effect_mw, main from failure_causes order by term"));
    }

    [Fact]
    public void The_resource_that_was_derated_is_named()
    {
        market.With("resources", "resource, area, kind, fuel\nG1, A, generator, gas\nG2, A, generator, hydro")
            .With("rse_tests", $"{Tests}\nA, 2025-03-04 20:00, capacity, up, 9")
            .With("resource_states", """
                resource, interval_start, max_mw, schedule_mw
                G1, 2025-03-02 20:00, 300, 100
                G1, 2025-03-03 20:00, 300, 120
                G1, 2025-03-04 20:00, 150, 100
                G2, 2025-03-03 20:00, 80, 50
                G2, 2025-03-04 20:00, 80, 50
                """);

        Assert.Equal(["A,up,2025-03-04T20:00:00Z,G1,gas,50,190,-140,2,2"], market.Rows("from episode_resources"));
    }

    [Theory]
    [InlineData(false, "40,150,-110")]
    [InlineData(true, "40,100,-60")]
    public void A_short_period_compares_with_28_trade_dates(bool isRelease1, string amounts)
    {
        // February 27 is the first of the 28. The failure of March 20 is neither usual nor of the period.
        using var days = new TestMarket("2025-03-25..2025-03-26").With("rse_inputs", """
            area, interval_start, load_mw, base_generation_mw, base_import_mw, base_export_mw, bid_range_up_mw
            A, 2025-02-26 20:00, 1050, 1000, 0, 0, 9000
            A, 2025-02-27 20:00, 1050, 1000, 0, 0, 200
            A, 2025-03-20 19:00, 1050, 1000, 0, 0, 10
            A, 2025-03-25 19:00, 1050, 1000, 0, 0, 100
            A, 2025-03-26 19:00, 1050, 1000, 0, 0, 40
            """);
        days.Settings = days.Settings with { IsRelease1 = isRelease1 };

        Assert.Equal([amounts], days.Rows("select margin_mw, usual_mw, effect_mw from failure_causes where main"));
    }

    [Theory]
    [InlineData(false, "10,100,1")]
    [InlineData(true, "10,30,1")]
    public void Solar_compares_with_the_same_sun_and_not_the_same_clock(bool isRelease1, string amounts)
    {
        // The failure is at 18:00 daylight time. On March 7 the sun stood there at 17:00. March 1 is too long before.
        market.Settings = market.Settings with { IsRelease1 = isRelease1 };
        market.With("resources", "resource, area, kind, fuel\nS, A, generator, solar")
            .With("rse_tests", $"{Tests}\nA, 2025-03-20 01:00, capacity, up, 9")
            .With("resource_states", """
                resource, interval_start, max_mw, schedule_mw
                S, 2025-03-02 01:00, 900, 0
                S, 2025-03-08 01:00, 100, 0
                S, 2025-03-08 02:00, 30, 0
                S, 2025-03-20 01:00, 10, 0
                """);

        Assert.Equal([amounts], market.Rows("select capability_mw, usual_mw, usual_days from episode_resources"));
    }

    [Fact]
    public void Conformance_before_the_hour_is_set_against_each_flexibility_shortfall()
    {
        market.With("rse_tests", $"""
            {Tests}
            A, 2025-03-05 08:00, flexibility, up, 100
            A, 2025-03-05 08:45, flexibility, up, 101
            A, 2025-03-05 08:45, capacity, up, 5
            A, 2025-03-05 09:00, flexibility, up, 5
            A, 2025-03-05 10:00, flexibility, up, 5
            """).With("markets", """
            area, market, interval_start, conformance_mw
            A, FMM, 2025-03-05 07:45, 100
            A, FMM, 2025-03-05 08:00, 900
            A, FMM, 2025-03-05 08:45, -20
            """);

        Assert.Equal(["A,3,1,60,false,"], market.Rows("from conformed_failures"));

        // Two failures have a usual of (10 + 30) / 2, and one of 50.
        market.With("markets", """
            area, market, interval_start, conformance_mw
            A, FMM, 2025-03-06 07:45, 10
            A, FMM, 2025-03-20 06:45, 30
            A, FMM, 2025-03-06 08:45, 50
            """);
        Assert.Equal(["A,3,1,60,false,30"], market.Rows("from conformed_failures"));
    }

    [Fact]
    public void The_balancing_test_gives_the_manuals_three_examples()
    {
        market.With("areas", "area, is_iso\nISO, true").Database.Execute("""
            insert into rse_inputs (area, interval_start, load_mw, base_generation_mw, base_import_mw, base_export_mw)
            select area, timestamp '2025-03-03 08:00' + to_minutes(60 * hour + 15 * quarter), load + 10 * quarter - 15,
              3000, 700, 200
            from (values (0, 3580), (1, 3400), (2, 3480), (3, 9000)) as given (hour, load), range(4) as t (quarter),
              unnest(['A', 'ISO']) as u (area)
            where hour < 3 or quarter > 0
            """);

        Assert.Equal(
            [
                "A,2025-03-03T08:00:00Z,3580,-80,-2.2346,true",
                "A,2025-03-03T09:00:00Z,3400,100,2.9412,true",
                "A,2025-03-03T10:00:00Z,3480,20,0.5747,false",
            ],
            market.Rows("from balancing_test order by all"));
        Assert.Equal(["A,3,2,66.6667,1,1,1"], market.Rows("from balancing_summary where area = 'A'"));
    }

    [Fact]
    public void Opting_in_is_priced_from_what_flowed_up_to_the_whole_shortfall_while_limited()
    {
        OneFailure();

        // The limit is 160 MW, and the dynamic transfers are 60, 60 and 30. Two runs are limited, and 36 MW short.
        // Low is (60 + 60 + 30) x $1,000 / 12, and high (120 + 120 + 30) x $1,000 / 12.
        Assert.Equal(["A,1,2,3,12500,22500", "B,0,0,0,0,0"], market.Rows("from assistance_what_if order by 1"));

        market.With("rse_tests", $"{Tests}\nA, 2025-03-07 08:00, capacity, up, 5");
        Assert.Equal(["A,2,,,,"], market.Rows("from assistance_what_if where area = 'A'"));
        Assert.Equal(["A,1,12500,22500,true,true,false"], market.Rows("from priced_what_if"));
    }

    [Fact]
    public void Days_with_an_opt_in_or_without_the_programme_are_no_what_if()
    {
        OneFailure().With("assistance_optins", "area, start_date\nA, 2025-03-01");

        Assert.Equal(["B"], market.Rows("select area from assistance_what_if"));
        Assert.Equal(
            ["3,12500"], market.Rows("select idle_five_minutes, idle_cost from assistance_summary where area = 'A'"));

        market.Settings = market.Settings with { RulesDate = new DateOnly(2022, 1, 1) };
        Assert.Empty(market.Rows("from assistance_what_if"));
    }

    public void Dispose() => market.Dispose();

    private TestMarket OneFailure() => market.With("rse_tests", """
        area, interval_start, test, direction, shortfall_mw
        A, 2025-03-05 08:00, capacity, up, 120
        B, 2025-03-05 08:00, capacity, up, 0
        """).With("markets", """
        area, market, interval_start, transfer_mw, base_transfer_mw, infeasibility_mw
        A, FMM, 2025-03-05 07:45, 160, 100,
        A, FMM, 2025-03-05 08:00, 160, 100,
        A, RTD, 2025-03-05 08:00, 160, , 36
        A, RTD, 2025-03-05 08:05, 160, , -12
        A, RTD, 2025-03-05 08:10, 130, , 48
        """);
}
