using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Uncertainty;

/// <summary>Eighteen months of the California ISO's forecast errors, with results from R's quantreg.</summary>
public sealed class RealErrorsTests(RealErrorsTests.Errors errors) : IClassFixture<RealErrorsTests.Errors>
{
    [ReferenceFact]
    public void The_market_methods_agree_with_quantreg()
    {
        var market = errors.In("2019-Q3");

        Assert.Equal(["16828,16828"], market.Rows($"""
            select count(*),
              how_many(abs(ours.up_mw - theirs.up_mw) < 0.001 and abs(ours.down_mw - theirs.down_mw) < 0.001)
            from (from uncertainty_requirements where method <> 'calibrated') as ours
            full join {Expected("uncertainty-requirements.csv.gz")} as theirs using (area, interval_start, method)
            """));
        const string Rounded = "select area, method, round(columns(* exclude (area, method)), 2)";
        Assert.Equal(
            market.Rows($"{Rounded} from {Expected("uncertainty-coverage.csv")} order by all"),
            market.Rows($"{Rounded} from uncertainty_coverage where method <> 'calibrated' order by all"));
    }

    [ReferenceTheory]
    [InlineData("2018-Q3")]
    [InlineData("2018-Q4")]
    [InlineData("2019-Q1")]
    [InlineData("2019-Q2")]
    [InlineData("2019-Q3")]
    [InlineData("2019-Q4")]
    [Trait("Suite", "Full")]
    public void Calibrated_covers_95_percent_and_scores_a_twentieth_better_than_mosaic(string quarter)
    {
        var market = errors.In(quarter);
        var scores = market.Session()
            .Query("select method, coverage_percent, interval_score_mw from uncertainty_scores").Rows
            .ToDictionary(row => (string)row[0]!, row => (Coverage: (decimal)row[1]!, Score: (decimal)row[2]!));

        Assert.InRange(scores["calibrated"].Coverage, 94, 96);
        Assert.InRange(scores["calibrated"].Score, 0, 0.95m * scores["mosaic"].Score);
    }

    private static string Expected(string file) =>
        $"read_csv({SqlText.Literal(ReferenceData.At($"caiso-forecast-errors/expected/{file}"))})";

    /// <summary>The data, loaded once, and only if a test runs.</summary>
    public sealed class Errors : IDisposable
    {
        private TestMarket? market;

        public void Dispose() => market?.Dispose();

        internal TestMarket In(string period)
        {
            market ??= new TestMarket(period).WithFolder(ReferenceData.At("caiso-forecast-errors/input"));
            market.Settings = new MetricSettings(Period.Parse(period)) { RulesDate = new DateOnly(2025, 1, 1) };
            return market;
        }
    }
}
