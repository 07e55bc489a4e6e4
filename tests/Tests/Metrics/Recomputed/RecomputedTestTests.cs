using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Recomputed;

public class RecomputedTestTests
{
    private const string Requirements =
        "select requirement_mw from recomputed_tests where area = 'A' and minute(interval_start) = 0 "
        + "order by test, direction desc";

    /// <summary>An imbalance of 1000 + 50 - 150 - 800 = 100 MW, and a rise in load of 60 MW.</summary>
    private static TestMarket Market(string rules = "2025-01-01")
    {
        var market = new TestMarket("2025-01").With("rse_inputs", """
            area,interval_start,load_mw,base_export_mw,base_import_mw,base_generation_mw,load_change_mw,undersupply_mw,import_capability_mw,export_capability_mw,demand_response_mw
            A,2025-01-05 09:00:00,1000,50,150,800,60,7,500,25,30
            """);
        market.Database.Execute("""
            update rse_inputs set bid_range_up_mw = 120, bid_range_down_mw = 300, ramp_up_mw = 200, ramp_down_mw = 90,
              uncertainty_up_mw = 200, uncertainty_down_mw = 150, diversity_up_mw = 80, diversity_down_mw = 50,
              credit_up_mw = 10, credit_down_mw = 5, intertie_up_mw = 12, intertie_down_mw = 9
            """);
        market.Settings = market.Settings with { RulesDate = DateOnly.Parse(rules) };
        return market;
    }

    // Flexibility up is 60 + 200 - min(500, 90), and down is -60 + 150 - min(25, 55).
    [Theory]
    [InlineData("2021-06-15", "112 -91 170 65")]
    [InlineData("2021-06-16", "232 9 170 65")]
    [InlineData("2022-02-14", "232 9 170 65")]
    [InlineData("2022-02-15", "112 -91 170 65")]
    [InlineData("2022-06-01", "100 -100 177 65")]
    public void Requirements_follow_the_dated_rules(string rules, string capacityThenFlexibility)
    {
        using var market = Market(rules);

        Assert.Equal(capacityThenFlexibility.Split(' '), market.Rows(Requirements));
    }

    [Theory]
    [InlineData(175, "false,")]
    [InlineData(174.99, "true,2.01")]
    public void Flexibility_forgives_one_percent_of_the_uncertainty(double ramp, string outcome)
    {
        using var market = Market();
        market.Database.Execute($"update rse_inputs set ramp_up_mw = {ramp}");

        Assert.Equal([outcome], market.Rows(
            "select failed, shortfall_mw from recomputed_tests where test = 'flexibility' and direction = 'up'"));
    }

    [Fact]
    public void An_unknown_term_matters_only_while_its_rule_is_in_force()
    {
        using var now = Market();
        using var then = Market("2021-01-01");
        foreach (var market in new[] { now, then })
        {
            market.Database.Execute("update rse_inputs set intertie_up_mw = null, undersupply_mw = null");
        }

        Assert.Equal(["100", "-100", "", "65"], now.Rows(Requirements));
        Assert.Equal(["", "-91", "170", "65"], then.Rows(Requirements));
    }

    [Theory]
    [InlineData(300, "80")]
    [InlineData(501, "")]
    public void The_diversity_benefit_is_prorated(int footprint, string benefit)
    {
        using var market = Market()
            .With("rse_inputs", "area,interval_start,uncertainty_up_mw\nB,2025-01-05 09:00:00,300");
        market.Database.Execute(
            $"update rse_inputs set diversity_up_mw = null, footprint_uncertainty_up_mw = {footprint}");

        Assert.Equal(
            [benefit],
            market.Rows("select diversity_mw from test_terms where area = 'A' and direction = 'up'"));
    }

    [Theory]
    [InlineData("90,50", "40")]
    [InlineData("30,50", "0")]
    [InlineData("0,-50", "0")]
    public void Undersupply_is_the_last_infeasibility_less_conformance(
        string infeasibilityAndConformance, string undersupply)
    {
        using var market = Market().With(
            "markets",
            "area,market,interval_start,infeasibility_mw,conformance_mw\n"
            + $"A,FMM,2025-01-05 08:45:00,{infeasibilityAndConformance}");
        market.Database.Execute("update rse_inputs set undersupply_mw = null");

        Assert.Equal([undersupply], market.Rows("select undersupply_mw from test_terms where direction = 'up'"));
    }

    [Fact]
    public void Reported_results_stand_and_recomputed_ones_fill_the_gaps()
    {
        using var market = Market("2021-07-01").With("rse_tests", """
            area,interval_start,test,direction,failed,shortfall_mw,invalid
            A,2025-01-05 09:00:00,capacity,down,true,5,true
            A,2025-01-05 09:00:00,flexibility,up,true,5,false
            A,2025-01-05 09:00:00,flexibility,down,false,0,false
            A,2025-01-05 09:15:00,flexibility,down,false,0,false
            """);

        Assert.Equal(
            [
                "capacity,up,true,112,true",
                "capacity,down,false,,false",
                "flexibility,up,true,5,false",
                "flexibility,down,false,,false",
            ],
            market.Rows(
                "select test, direction, failed, shortfall_mw, recomputed from test_outcomes "
                + "where minute(interval_start) = 0 order by test, direction desc"));
        Assert.Equal(
            ["A,capacity,down,1,0,1,0,0,0,0", "A,flexibility,down,2,1,0,0,0,0,1", "A,flexibility,up,1,0,0,1,0,0,0"],
            market.Rows("from reconciliation order by all"));
        Assert.Equal(
            ["capacity,invalid_failure", "flexibility,reported_only"],
            market.Rows("select test, finding from reconciliation_differences order by test"));
    }

    [Fact]
    public void One_missing_result_in_a_day_of_reported_ones_is_filled()
    {
        using var market = Market();
        market.Database.Execute("""
            insert into rse_tests (area, interval_start, test, direction, failed)
            select 'A', instant, test, direction, false
            from range(timestamp '2025-01-05 08:00:00', timestamp '2025-01-06 08:00:00', interval 15 minute)
                as day (instant),
              unnest(['capacity', 'flexibility']) as tests (test), unnest(['up', 'down']) as directions (direction)
            """);
        Assert.Equal(["384,0"], market.Rows("select count(*), how_many(recomputed) from test_outcomes"));

        market.Database.Execute(
            "delete from rse_tests "
            + "where interval_start = '2025-01-05 09:00:00' and test = 'capacity' and direction = 'up'");
        Assert.Equal(["384,1"], market.Rows("select count(*), how_many(recomputed) from test_outcomes"));
    }

    [Fact]
    public void What_ifs_move_capacity_by_the_quantity_and_flexibility_by_its_change()
    {
        // Upward there are 20 MW to spare in capacity, and 23 + 2 of tolerance in flexibility.
        using var market = Market().With("markets", """
            area,market,interval_start,conformance_mw,pump_load_mw
            A,FMM,2025-01-05 08:45:00,100,-10
            A,FMM,2025-01-05 09:00:00,21,16
            """);

        Assert.Equal(
            ["conformance,capacity,up,1", "conformance,flexibility,down,1", "pump_load,flexibility,up,1"],
            market.Rows(
                "select scenario, test, direction, newly_limited from what_if_failures where added > 0 order by all"));

        market.Database.Execute("update rse_inputs set bid_range_up_mw = 70");
        Assert.Equal(["demand_response,capacity,up,1,0"], market.Rows(
            "select scenario, test, direction, failures_before, failures_after from what_if_failures "
            + "where removed > 0"));
    }

    [Theory]
    [InlineData("2021-07-01", "1,1,1,0")]
    [InlineData("2025-01-01", "0,1,1,0")]
    public void The_uncertainty_adder_causes_or_would_cause_a_failure(string rules, string expected)
    {
        using var market = Market(rules);

        Assert.Equal([expected], market.Rows(
            "select intervals_in_force, added, added_alone, failing_without from uncertainty_adder "
            + "where direction = 'up'"));
    }

    [Theory]
    [InlineData("2025-01-05 09:15:00", "")]
    [InlineData("2025-01-06 09:00:00", "80")]
    public void The_diversity_benefit_needs_a_row_from_every_area_of_that_day(string onlyRowOfC, string benefit)
    {
        using var market = Market().With(
            "rse_inputs", $"area,interval_start,uncertainty_up_mw\nB,2025-01-05 09:00:00,300\nC,{onlyRowOfC},100");
        market.Database.Execute("update rse_inputs set diversity_up_mw = null, footprint_uncertainty_up_mw = 300");

        Assert.Equal(
            [benefit], market.Rows("select diversity_mw from test_terms where area = 'A' and direction = 'up'"));
    }

    [Fact]
    public void A_failure_by_the_adder_is_not_alone_without_a_flexibility_result()
    {
        using var market = Market("2021-07-01");
        market.Database.Execute("update rse_inputs set ramp_up_mw = null");

        Assert.Equal(["1,"], market.Rows("select added, added_alone from uncertainty_adder where direction = 'up'"));
    }

    [Fact]
    public void An_invalid_failure_is_not_laid_to_the_adder_nor_left_unexplained()
    {
        using var market = Market("2021-07-01").With("rse_tests", """
            area,interval_start,test,direction,failed,shortfall_mw,invalid
            A,2025-01-05 09:00:00,capacity,up,true,500,true
            """);

        Assert.Equal(["1,0"], market.Rows("select intervals, added from uncertainty_adder where direction = 'up'"));
        Assert.Equal(["invalid_failure"], market.Rows("select finding from reconciliation_differences"));
    }
}
