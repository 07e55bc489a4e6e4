namespace RseReports.Tests.Sample;

/// <summary>
/// The synthetic market makes the first report that anyone sees, so it must show what real data does.
/// </summary>
[Collection(nameof(SmallSample))]
[Trait("Suite", "Full")]
public sealed class SampleLessonTests(IngestedSample sample)
{
    private const string IsoOnOfferDays =
        "area = 'SOMA' and run = 'T-40' and hour_of(interval_start) in (select interval_start from offers)";

    [Fact]
    public void Mosaic_is_narrower_than_the_histogram() => AssertEachArea(80, 98, """
        select percent_of(
          sum(average_up_mw + average_down_mw) filter (method = 'mosaic'),
          sum(average_up_mw + average_down_mw) filter (method = 'histogram'))
        from uncertainty_coverage group by area
        """);

    [Fact]
    public void Thresholds_cap_about_one_requirement_in_nine_and_the_floor_sets_hardly_any()
    {
        var percents = sample.Numbers("select capped_percent, floor_percent from uncertainty_summary");

        Assert.InRange(percents[0], 9, 13);
        Assert.InRange(percents[1], 0.01, 1);
    }

    [Fact]
    public void Mosaic_falls_short_of_its_target_and_more_so_late_in_the_hour()
    {
        AssertEachArea(84, 91, "select coverage_percent from uncertainty_coverage where method = 'mosaic'");
        AssertEachArea(94, 96, "select coverage_percent from uncertainty_coverage where method = 'calibrated'");
        AssertEachArea(1, 6, """
            select min(earlier.coverage_percent - later.coverage_percent)
            from uncertainty_interval_coverage as earlier join uncertainty_interval_coverage as later using (area, method)
            where method = 'mosaic' and later.interval_of_hour = earlier.interval_of_hour + 1 group by area
            """);
    }

    [Fact]
    public void The_tests_used_an_uncertainty_near_mosaic_that_covers_about_as_much()
    {
        const string ByArea = """
            from (from rse_inputs where run = 'T-40') join uncertainty_bands using (area, interval_start) group by area
            """;

        AssertEachArea(90, 110, $"""
            select 100 * avg(uncertainty_up_mw + uncertainty_down_mw) / avg(mosaic_up_mw + mosaic_down_mw) {ByArea}
            """);
        AssertEachArea(5, 30, $"select 100 * avg(abs(uncertainty_up_mw - mosaic_up_mw)) / avg(mosaic_up_mw) {ByArea}");
        AssertEachArea(84, 91, $"""
            select 100 * avg((error_1_mw between -uncertainty_down_mw and uncertainty_up_mw)::integer) {ByArea}
            """);
    }

    [Theory]
    [InlineData("ramp_up_mw")]
    [InlineData("ramp_down_mw")]
    public void Ramp_capability_grows_with_each_interval_of_the_hour(string column) => AssertEachArea(105, 200, $"""
        with means as (select area, minute(interval_start) as past, avg({column}) as mw from rse_inputs group by all)
        select min(100 * later.mw / earlier.mw) from means as earlier join means as later using (area)
        where later.past = earlier.past + 15 group by area
        """);

    [Fact]
    public void The_isos_bid_range_follows_its_net_load_and_its_imbalance_is_smooth()
    {
        var found = sample.Numbers($"""
            with terms as (
              select
                interval_start,
                bid_range_up_mw,
                load_mw + base_export_mw - base_import_mw - base_generation_mw as imbalance_mw
              from rse_inputs where {IsoOnOfferDays}),
            days as (
              select
                *,
                load_mw - solar_mw - wind_mw as net_load_mw,
                imbalance_mw - lag(imbalance_mw) over (partition by trade_date order by interval_start) as step_mw
              from terms
              join (from forecasts where area = 'SOMA' and source = 'RSE') using (interval_start)
              join calendar using (interval_start))
            select
              max(fit), max(step_percent), min(lowest_percent)
            from (
              select
                corr(bid_range_up_mw, net_load_mw) as fit,
                100 * max(abs(step_mw)) / max(imbalance_mw) as step_percent,
                100 * min(bid_range_up_mw / imbalance_mw) as lowest_percent
              from days group by trade_date)
            """);

        Assert.InRange(found[0], -1, -0.95);
        Assert.InRange(found[1], 0, 15);
        Assert.InRange(found[2], 40, 100);
    }

    [Fact]
    public void On_days_with_offers_the_iso_passes_and_fails_each_test_by_far_less_than_its_conformance()
    {
        Assert.Equal(["capacity,false", "capacity,true", "flexibility,false", "flexibility,true"], sample.Rows($"""
            select distinct test, failed from rse_tests
            where {IsoOnOfferDays} and direction = 'up' and abs(available_mw - requirement_mw) < 300 order by all
            """));
    }

    [Fact]
    public void Some_tests_pass_during_an_emergency_alert_and_some_fail() => sample.AssertOccur(
        "select passed_intervals, tested_intervals - passed_intervals from emergency_summary where area = 'all'");

    [Fact]
    public void High_priority_exports_are_not_cut_when_other_self_schedules_are() =>
        Assert.Equal(["high_priority,false", "real_time_self,true"], sample.Rows("""
            select priority, bool_or(cleared_mw < mw) from offers join resources using (resource)
            where kind = 'export' and priority in ('high_priority', 'real_time_self') group by all order by all
            """));

    private void AssertEachArea(double least, double most, string sql)
    {
        var values = sample.Numbers(sql);
        Assert.Equal(3, values.Length);
        Assert.All(values, value => Assert.InRange(value, least, most));
    }
}
