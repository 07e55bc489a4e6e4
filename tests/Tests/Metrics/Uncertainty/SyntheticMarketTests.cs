using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Runs;
using RseReports.Sample;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Uncertainty;

[Trait("Suite", "Full")]
public sealed class SyntheticMarketTests
{
    [Fact]
    public void Calibrated_covers_95_percent_at_every_horizon_while_mosaic_falls_away()
    {
        const int Areas = 3;
        using var folder = new TempFolder();
        using var market = new TestMarket("2025-Q1");
        SampleFolder.Write(folder["raw"], new SampleOptions(Areas, Months: 1), market.Log);
        market.Database.Execute(
            $"insert into forecasts by name from read_csv({SqlText.Literal(folder["raw/*-forecasts-*.csv"])})");

        var coverage = market.Session()
            .Query("select method, interval_of_hour, coverage_percent from uncertainty_interval_coverage").Rows
            .ToLookup(row => ((string)row[0]!, (decimal)row[1]!), row => (decimal)row[2]!);

        foreach (var interval in new[] { 1, 2, 3, 4 })
        {
            Assert.Equal(Areas, coverage[("calibrated", interval)].Count());
            Assert.All(coverage[("calibrated", interval)], percent => Assert.InRange(percent, 94, 96));
        }

        Assert.InRange(coverage[("mosaic", 4)].Max(), 0, coverage[("mosaic", 1)].Min() - 3);
    }
}
