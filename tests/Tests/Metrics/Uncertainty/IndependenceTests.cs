using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Metrics.Steps.Uncertainty;
using RseReports.Pipeline.Engine;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Uncertainty;

/// <summary>A trade date's numbers depend on earlier data and its own forecast, and on nothing else.</summary>
public sealed class IndependenceTests : IDisposable
{
    private const string History = "2023-08-01..2024-11-30";
    private const string Evening = "clock_hour in (0, 1, 23)";

    private readonly TestMarket market = new TestMarket("2024-11-03")
        .WithHistory(History, ForecastHistory.VariedErrors, ForecastHistory.Varied, Evening)
        .WithForecasts("RSE", History, ForecastHistory.Varied, "10 * quarter * noise(20), 0, 0", Evening)
        .WithHistory(
            History, "round(2 * noise(step)), 0, round(noise(5))", "50 + round(3 * noise(6)), 0, 5",
            Evening, area: "B");

    [Theory]
    [InlineData("2024-08-14")] // the sample rule changes
    [InlineData("2024-10-01")] // the seasonal threshold changes
    [InlineData("2024-11-04")] // the clocks went back the day before
    public void The_period_asked_for_changes_nothing(string tradeDate) =>
        Assert.Equal(Bands(tradeDate, tradeDate), Bands("2024-07-01..2024-11-30", tradeDate));

    [Fact]
    public void The_thread_count_changes_nothing() =>
        Assert.Equal(Bands("2024-11", "2024-11-20", threads: 1), Bands("2024-11", "2024-11-20", threads: 7));

    [Fact]
    public void How_many_areas_are_read_at_once_changes_nothing() =>
        Assert.Equal(Bands("2024-11", "2024-11-20"), Bands("2024-11", "2024-11-20", areasInMemory: 1));

    [Fact]
    public void Later_data_changes_nothing_but_earlier_data_does()
    {
        const string TradeDate = "2024-11-03";
        var day = Period.Parse(TradeDate);
        var before = Bands("2024-11", TradeDate);

        market.Database.Execute($"""
            update forecasts set load_mw = 3 * load_mw, wind_mw = 0
            where interval_start >= '{day.End:s}' or (source = 'RTD' and interval_start >= '{day.Start:s}')
            """);
        Assert.Equal(before, Bands("2024-11", TradeDate));

        market.Database.Execute($"""
            update forecasts set load_mw = load_mw + 50
            where source = 'RTD' and interval_start = '{day.Start.AddMinutes(-5):s}'
            """);
        Assert.NotEqual(before, Bands("2024-11", TradeDate));
    }

    [Theory]
    [InlineData("percentile_sample", "separate", 1)]
    [InlineData("uncertainty_floor_mw", "30", 2)]
    public void Regressions_are_kept_only_for_the_other_sample_and_change_nothing(
        string setting, string value, int fits)
    {
        var log = new TestLog();
        var (store, stage) = (new MetricStore(market.Database, log), new UncertaintyBands());
        var settings = market.Session().Settings;
        List<string> Rows(MetricStore used, MetricSettings chosen)
        {
            stage.Compute(used, chosen);
            return market.Database.Query(
                $"select bands::varchar from {MetricStore.Schema}.uncertainty_bands as bands order by 1",
                row => row.GetString(0));
        }

        var other = settings with { Method = new MethodSettings([new(setting, value)]) };
        var (own, again) = (Rows(store, settings), Rows(store, other));

        Assert.Equal(Rows(new MetricStore(market.Database, market.Log), other), again);
        Assert.NotEqual(own, again);
        Assert.Equal(fits, log.Lines.Count(line => line.Contains("quantile regressions")));
    }

    public void Dispose() => market.Dispose();

    /// <summary>Every requirement and threshold of a trade date, to the last digit stored.</summary>
    private List<string> Bands(string period, string tradeDate, int threads = 2, int areasInMemory = 2)
    {
        var day = Period.Parse(tradeDate);
        var session = new MetricSession(
            market.Database,
            new MetricCatalog([new UncertaintyBands(threads, areasInMemory)]),
            new MetricSettings(Period.Parse(period)),
            new Dictionary<string, string> { ["forecasts"] = Guid.NewGuid().ToString() },
            market.Log);
        var rows = session.Query($"""
            select bands::varchar from (select * not like 'error%' from uncertainty_bands) as bands
            where interval_start >= '{day.Start:s}' and interval_start < '{day.End:s}' and calibrated_up_mw is not null
            order by area, interval_start
            """).Rows;
        Assert.InRange(rows.Count, 24, 32);
        return [.. rows.Select(row => (string)row[0]!)];
    }
}
