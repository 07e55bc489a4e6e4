using RseReports.Metrics.Base.Catalog;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Uncertainty;

public sealed class CoverageTests
{
    private const string Noon = "clock_hour = 12";

    [Fact]
    public void Coverage_counts_five_minute_errors_against_the_RSE_forecast_with_the_bounds_included()
    {
        // The errors against RSE are (-10, 0, 10) plus 0, 5, -25 and nothing: 3, 2 and 0 covered, with misses of 5 +
        // 25 + 15 + 5.
        using var market = Steady("2023-05-31")
            .WithForecasts("RSE", "2023-05-31", "[1000, 995, 1025][quarter + 1], 0, 0", where: Noon);
        market.WithForecasts("RSE", "2023-04-01..2023-05-30", "1000, 0, 0", where: Noon);

        Assert.Equal(["A,mosaic,9,10,10,55.5556"], market.Rows("from uncertainty_coverage where method = 'mosaic'"));
        Assert.Equal(
            ["1,100", "2,66.6667", "3,0"],
            market.Rows("select interval_of_hour, coverage_percent from uncertainty_interval_coverage "
                + "where method = 'mosaic' order by 1"));
        Assert.Equal(
            ["A,mosaic,9,55.5556,20,5.5556,242.2222"], market.Rows("from uncertainty_scores where method = 'mosaic'"));
        Assert.Equal(["A,mosaic,96,3,93,0"], market.Rows("from uncertainty_gaps where method = 'mosaic'"));
    }

    [Fact]
    public void A_trade_date_without_an_RSE_forecast_falls_back_on_the_advisory_one()
    {
        using var market = Steady("2023-05-29..2023-05-31")
            .WithForecasts("RSE", "2023-05-30", "2000, 0, 0", where: Noon);

        Assert.Equal(["A,1,2,4,8"], market.Rows("from uncertainty_sources"));
        Assert.Equal(
            ["calibrated,24,100", "histogram,36,66.6667", "mosaic,36,66.6667"],
            market.Rows("select method, observations, coverage_percent from uncertainty_coverage order by method"));
        Assert.Equal(["24"], market.Rows("select distinct observations from uncertainty_scores"));
    }

    [Fact]
    public void An_interval_that_lacks_a_value_is_no_observation()
    {
        using var market = new TestMarket("2023-05-31").WithMethod("minimum_sample_days", "1")
            .WithHistory(
                "2023-05-30..2023-05-31",
                "if(quarter = 0, 500, 7), if(quarter = 0 and step = 1, null, 0), 0",
                where: Noon)
            .WithHistory("2023-05-30..2023-05-31", "7, 0, 0", "1000, 0, null", Noon, area: "B'; --");

        Assert.Equal(
            ["A,histogram,11,7,0.1,81.8182"],
            market.Rows("from uncertainty_coverage where method = 'histogram'"));
        Assert.Equal(["A,calibrated,96,0,92,4"], market.Rows("from uncertainty_gaps where method = 'calibrated'"));
        Assert.Equal(
            ["B'; --,calibrated,96,0,92,4"], market.Rows("from load_uncertainty_gaps where method = 'calibrated'"));
    }

    [Fact]
    public void The_profile_follows_the_Pacific_clock()
    {
        using var market = new TestMarket("2023-05-30..2023-05-31").WithMethod("minimum_sample_days", "1")
            .WithHistory(
                "2023-05-29..2023-05-31",
                "if(day = '2023-05-29', 10, 30), 0, 0",
                where: "clock_hour = 17 and quarter = 1");

        // The second day's sample is 10, 10, 30, 30.
        Assert.Equal(
            ["A,up,17.25,20,10,30,20,10,30,20,"], market.Rows("from uncertainty_profile where direction = 'up'"));
    }

    [Fact]
    public void No_data_gives_empty_results()
    {
        using var market = new TestMarket("2025-Q1");
        var session = market.Session();
        var results = MetricCatalog.BuiltIn.Results
            .Where(result => result.Name.Contains("uncertainty_") && result.Keys is not ["scope"]).ToList();

        Assert.NotEmpty(results);
        Assert.All(results, result => Assert.Empty(session.Read(result).Rows));
    }

    private static TestMarket Steady(string period) =>
        new TestMarket(period).WithHistory("2023-04-01..2023-05-31", "10 * (step - 1), 0, 0", where: Noon);
}
