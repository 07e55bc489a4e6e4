using RseReports.Sample;
using RseReports.Tests.Support;

namespace RseReports.Tests.Sample;

/// <summary>The last quarter of the default market, as an area's report meets it.</summary>
[Trait("Suite", "Full")]
public sealed class PlantedCauseTests(PlantedCauseTests.Market market) : IClassFixture<PlantedCauseTests.Market>
{
    private static readonly SampleOptions Options = new(Months: 3);

    private readonly IngestedSample sample = market.Sample;

    [Fact]
    public void The_main_term_finds_nine_in_ten_planted_causes()
    {
        var failures = JudgedFailure.All(sample, Options);
        var episodes = failures.Where(failure => failure.Planted is not null)
            .GroupBy(failure => (failure.Area, failure.Day)).ToList();
        static double Found(IEnumerable<JudgedFailure> some) => some.Average(failure => failure.IsFound ? 100.0 : 0);

        Assert.InRange(Found(failures), 90, 100);
        Assert.InRange(episodes.Average(episode => Found(episode) > 50 ? 100.0 : 0), 90, 100);
        Assert.All(Enum.GetValues<Cause>(), cause =>
            Assert.InRange(Found(failures.Where(failure => failure.Planted == cause)), 75, 100));
    }

    [Fact]
    public void One_area_only_comes_near_failing_and_one_fails_most_for_lack_of_evening_ramp()
    {
        Assert.Equal(["LIDA"], sample.Rows("select area from areas anti join failure_episodes using (area)"));
        sample.AssertOccur("select near_miss_count from near_miss_peaks");
        Assert.Equal(["MALO,ramp,evening"], sample.Rows(
            "select area, term, day_parts from area_causes where area <> 'all' order by failures desc limit 1"));
        Assert.Equal(["MALO"], sample.Rows(
            "select area from failure_episodes group by area order by sum(intervals) desc limit 1"));
    }

    [Fact]
    public void The_worst_episode_of_the_area_that_fails_most_has_resources_and_one_of_them_is_derated()
    {
        Assert.Equal(["MALO_PEAKER"], sample.Rows("""
            with worst as (
              select arg_max(episode_start, shortfall_mwh) as began from failure_episodes where area = 'MALO')
            select resource from worst, resource_states as during
            join resources using (resource) join resource_states as earlier using (resource)
            where area = 'MALO' and fuel not in ('solar', 'wind') and during.interval_start = began
              and earlier.interval_start = began - interval 4 hour and during.max_mw < 0.5 * earlier.max_mw
            """));
    }

    [Fact]
    public void Some_alerts_hold_a_failure_and_some_do_not() => Assert.Equal(["false", "true"], sample.Rows("""
        select distinct exists (
          from failed_intervals as failure
          where failure.area = alert.area and interval_start between alert.start and alert."end")
        from emergencies as alert order by all
        """));

    [Fact]
    public void A_few_hours_in_a_hundred_fail_the_balancing_test_on_either_side()
    {
        var percents = sample.Numbers("select 100 * avg(failed::integer) from balancing_test group by area");

        Assert.Equal(7, percents.Length);
        Assert.All(percents, percent => Assert.InRange(percent, 1, 10));
        Assert.InRange(percents.Max() / percents.Min(), 2, 10);
        sample.AssertOccur("""
            select how_many(imbalance_percent > 1), how_many(imbalance_percent < -1) from balancing_test group by area
            """);
    }

    [Fact]
    public void Prices_peak_in_the_evening_and_reach_the_cap_in_a_shortage()
    {
        Assert.Equal(["FMM,true", "RTD,true"], sample.Rows("""
            select market, count(price) = count(*) from markets group by market having count(price) > 0 order by all
            """));
        Assert.Equal(["-1,-150,-150", "1,1000,1000"], sample.Rows("""
            select sign(infeasibility_mw), min(price), max(price) from markets
            where infeasibility_mw <> 0 group by all order by all
            """));
        Assert.Equal(["12", "3", "18"], sample.Rows("""
            select clock_hour from markets join calendar using (interval_start) where clock_hour in (3, 12, 18)
            group by all having median(price) between 20 and 120 order by median(price)
            """));
        sample.AssertOccur("""
            select if(direction = 'up', 1, -1) * avg(mean_per_mwh - usual_per_mwh)
            from failure_prices group by direction
            """);
    }

    [Fact]
    public void Areas_whose_transfers_are_free_share_one_price() => Assert.Equal([0], sample.Numbers("""
        select max(spread) from (
          select max(price) - min(price) as spread from markets
          where market = 'FMM' and abs(transfer_mw) < import_capacity_mw and infeasibility_mw = 0
            and interval_start not in (select interval_start from failed_intervals)
          group by interval_start)
        """));

    public sealed class Market : IDisposable
    {
        public Market()
        {
            var place = new Workplace();
            place.Run($"--target=SampleData --months={Options.Months}").Succeeded();
            Sample = new IngestedSample(place);
        }

        public IngestedSample Sample { get; }

        public void Dispose() => Sample.Dispose();
    }
}
