namespace RseReports.Tests.Sample;

/// <summary>The generator has its own arithmetic. These hold it against the metrics.</summary>
[Collection(nameof(SmallSample))]
[Trait("Suite", "Full")]
public sealed class SampleMarketTests(IngestedSample sample)
{
    private const string InStudy = "hour_of(interval_start) in (select interval_start from offers)";

    [Fact]
    public void It_loads_without_a_warning_or_a_gap()
    {
        Assert.Empty(sample.Log.Warnings);
        Assert.Equal(["100"], sample.Rows("select distinct present_percent from data_completeness"));
    }

    [Fact]
    public void Both_clock_changes_and_a_late_joiner_are_in_it()
    {
        Assert.Equal(["2024-11-03,100", "2025-03-09,92"], sample.Rows("""
            select trade_date, count(*) from forecasts join calendar using (interval_start)
            where area = 'SOMA' and source = 'RSE' group by all having count(*) <> 96 order by all
            """));
        Assert.Equal(["2024-06-05,2024-06-05T07:00:00Z"], sample.Rows("""
            select joined, min(interval_start) from forecasts join areas using (area) where area = 'MALO' group by all
            """));
    }

    [Fact]
    public void Recomputed_tests_differ_from_reported_ones_only_where_that_was_planted()
    {
        // A stale record repeats the T-55 run's offers, though the final run reported other ones.
        Assert.Equal(["invalid", "stale"], sample.Rows("""
            select distinct case
              when finding = 'invalid_failure' then 'invalid'
              when last.bid_range_up_mw = earlier.bid_range_up_mw and last.ramp_up_mw = earlier.ramp_up_mw then 'stale'
              else finding end
            from (from compared_tests where finding <> 'agreed')
            join rse_inputs as last using (area, interval_start, run)
            join (from rse_inputs where run = 'T-55') as earlier using (area, interval_start)
            order by all
            """));
        Assert.InRange(sample.Numbers("select max(unexplained) from reconciliation_summary")[0], 1, 40);
    }

    [Fact]
    public void The_intertie_adder_is_what_the_formula_gives_on_the_written_schedules()
    {
        var found = sample.Numbers("""
            select
              count(formula.area),
              max(abs(given.intertie_up_mw - formula.intertie_up_mw)),
              max(abs(given.intertie_down_mw - formula.intertie_down_mw))
            from rse_inputs as given
            left join intertie_uncertainty as formula
              on formula.area = given.area and hour_start = hour_of(interval_start)
            where run = 'T-40'
            """);

        Assert.Equal(3 * 2159 * 4, found[0]);
        Assert.All(found[1..], mw => Assert.InRange(mw, 0, 0.051));
        sample.AssertOccur("select average_up_mw, average_down_mw from intertie_adder");
    }

    [Fact]
    public void Failures_of_every_kind_are_rare_and_clustered()
    {
        var percents = sample.Numbers(
            "select percent_of(sum(failures), sum(intervals)) from failure_rates group by test, direction");
        Assert.Equal(4, percents.Length);
        Assert.All(percents, percent => Assert.InRange(percent, 0.05, 2));
        Assert.InRange(sample.Numbers("""
            select percent_of(count(earlier.area), count(*)) from failed_intervals as failure
            left join failed_intervals as earlier
              on earlier.area = failure.area and earlier.direction = failure.direction
              and earlier.interval_start = failure.interval_start - interval 15 minute
            """)[0], 40, 90);
        sample.AssertOccur("""
            select avg(capacity_only), avg(flexibility_only), avg("both") from failure_concurrence group by direction
            """);
        sample.AssertOccur(
            "select avg(failed_both), avg(failed_t55_only), avg(failed_t40_only) "
            + "from advisory_runs group by direction");
    }

    [Fact]
    public void Every_what_if_changes_some_outcomes()
    {
        Assert.Equal(["conformance", "demand_response", "pump_load"], sample.Rows("""
            select distinct scenario from what_if_failures where direction = 'up' and added + removed > 0 order by all
            """));
        sample.AssertOccur("select avg(added), avg(added_alone) from uncertainty_adder group by direction");
    }

    [Fact]
    public void Transfers_net_to_zero_within_the_ties() => Assert.Equal([0, 0], sample.Numbers("""
        select max(abs(net_mw)), max(beyond) from (
          select sum(transfer_mw) as net_mw, how_many(abs(transfer_mw) > import_capacity_mw) as beyond
          from markets group by market, interval_start)
        """));

    [Fact]
    public void Limits_after_failures_are_passed_only_under_an_opt_in()
    {
        Assert.Equal(["down,false,false", "up,false,false", "up,true,true"], sample.Rows("""
            select direction, opted_in, bool_or(if(direction = 'up', 1, -1) * (markets.transfer_mw - limit_mw) > 0)
            from transfer_limits join markets
              on markets.area = transfer_limits.area
              and quarter_hour(markets.interval_start) = transfer_limits.interval_start
            group by all order by all
            """));
        Assert.Equal(
            ["above_capacity", "by_base_transfer", "by_last_transfer", "unknown"],
            sample.Rows("select distinct limit_source from upward_limits order by all"));
        sample.AssertOccur("select added_mwh, cost from assistance");
    }

    [Fact]
    public void The_iso_buys_back_in_rtd_what_its_evening_conformance_brought_in_hasp() => Assert.All(sample.Numbers("""
        select avg(conformance_mw), avg(transfer_mw) from market_steps join calendar using (interval_start)
        where area = 'SOMA' and step = 'HASP-RTD' and clock_hour between 17 and 19
        """), change => Assert.InRange(change, -1500, -100));

    [Fact]
    public void The_limiters_agree_and_disagree() =>
        sample.AssertOccur(
            "select both_trigger, original_only, enhanced_only, neither from limiter_summary where area = 'all'");

    [Theory]
    [InlineData("2025-Q1", 6)]
    [InlineData("2025-03", 3)]
    public void The_rules_choose_the_days_that_have_offers(string period, int days)
    {
        var offered = sample.Rows(
            "select distinct trade_date from offers join calendar using (interval_start) "
            + "where in_period(interval_start) order by all",
            period);

        Assert.Equal(days, offered.Length);
        Assert.Equal(offered, sample.Rows(
            "select trade_date from sample_days union select trade_date from event_days order by all", period));
        Assert.Equal(["2025-03-13"], sample.Rows("select trade_date from focus_days where failure_rank = 1", period));
    }

    [Fact]
    public void Test_inputs_are_what_the_resources_give()
    {
        string[] columns =
            ["base_generation_mw", "base_import_mw", "base_export_mw", "bid_range_up_mw",
                "bid_range_down_mw", "ramp_up_mw", "ramp_down_mw"];
        var agree = string.Join(" and ", columns.Select(column => $"given.{column} = fleet.{column}"));

        Assert.Equal([3 * 6 * 12 * 4], sample.Numbers($"""
            select count(*) from rse_inputs as given join area_capability as fleet using (area, interval_start)
            where run = 'T-40' and {InStudy} and {agree}
            """));
    }

    [Fact]
    public void Schedules_and_transfers_balance_each_area() => Assert.Equal([0], sample.Numbers($"""
        select max(abs(supply_mw + transfer_mw + infeasibility_mw
          - load_mw - conformance_mw - pump_load_mw - loss_adjustment_mw))
        from (
          select area, interval_start, sum(if(kind = 'export', -schedule_mw, schedule_mw)) as supply_mw
          from resource_states join resources using (resource) group by all)
        join (from markets where market = 'FMM') using (area, interval_start)
        join (from forecasts where source = 'FMM') using (area, interval_start)
        """));

    [Fact]
    public void The_reruns_come_near_the_reported_schedules_and_transfers()
    {
        Assert.Equal(
            [6 * 12 * 4],
            sample.Numbers("select distinct observations from rerun_fit where quantity = 'net transfer'"));

        // The rerun of HASP clears a whole hour at once, which the merit order does not, and the transfers are small.
        const string Loose = "market = 'HASP' and quantity = 'net transfer'";
        Assert.InRange(sample.Numbers($"select max(error_percent) from rerun_fit where not ({Loose})")[0], 0, 15);
        Assert.InRange(sample.Numbers($"select error_percent from rerun_fit where {Loose}").Single(), 0, 30);
    }

    [Fact]
    public void On_study_days_exports_are_cut_a_tie_binds_and_the_balance_is_relaxed()
    {
        Assert.Equal(["9"], sample.Rows("""
            select count(distinct (kind, priority)) from offers join resources using (resource)
            where area = 'SOMA' and kind <> 'generator' and intertie_type = 'static' and cleared_mw > 0
            """));
        sample.AssertOccur("select count(*) from offers where priority = 'real_time_self' and cleared_mw < mw");
        sample.AssertOccur($"""
            select how_many(abs(transfer_mw) = import_capacity_mw), how_many(infeasibility_mw > 0)
            from markets where market = 'HASP' and {InStudy}
            """);
    }
}
