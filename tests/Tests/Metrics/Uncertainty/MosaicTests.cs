using RseReports.Metrics.Steps.Uncertainty.Regression;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Uncertainty;

public sealed class MosaicTests
{
    private const string Noon = "clock_hour = 12";

    // Before the trade date the error is (load - 1000) / 10, which is -30, -10, 10 or 30 in the four intervals.
    private const string Sloped = "700 + 200 * quarter, 0, 0";
    private const string SlopedErrors = "20 * quarter - 30, 0, 0";

    [Fact]
    public void The_fit_is_applied_to_the_RSE_forecast_then_capped_then_floored()
    {
        using var market = new TestMarket("2023-05-31").WithHistory("2023-05", SlopedErrors, Sloped, Noon)
            .WithForecasts("RSE", "2023-05-31", "[1250, 5000, 850, 0][quarter + 1], 0, 0", where: Noon);

        Assert.Equal(
            ["25,0.1", "30,0.1", "0.1,15", "0.1,30"],
            market.Rows(
                "select up_mw, down_mw from uncertainty_requirements where method = 'mosaic' order by interval_start"));
        Assert.Equal(
            ["A,down,4,25,,50,4", "A,up,4,25,,50,4"], market.Rows("from uncertainty_thresholds order by direction"));
    }

    [Fact]
    public void The_seasonal_threshold_is_the_widest_hour_of_the_90_days_before_the_quarter()
    {
        // January 1 is the first of those days.
        // December's errors are in the sample of noon alone, and 03:00 sets the cap.
        using var market = new TestMarket("2023-04-01..2023-05-31").WithHistory(
            "2022-12-01..2023-05-31",
            "(step - 1) * case when day not between '2023-01-01' and '2023-03-31' then 100 "
                + "when clock_hour = 3 then 12 else 5 end, 0, 0",
            where: "clock_hour in (3, 12)");

        Assert.Equal(
            ["12,12"],
            market.Rows("select distinct up_mw, down_mw from uncertainty_requirements where method = 'mosaic'"));
        Assert.Equal(["100,100"], market.Rows(
            "select distinct up_mw, down_mw from uncertainty_requirements where method = 'histogram'"));
        Assert.Equal(
            ["A,down,488,0,100,0,0", "A,up,488,0,100,0,0"],
            market.Rows("from uncertainty_thresholds order by direction"));
    }

    /// <summary>
    /// The published equations, with the histogram terms that the product leaves out, solved by GLOP.
    /// </summary>
    [Theory]
    [InlineData("up", "max", "min", 975)]
    [InlineData("down", "min", "max", 25)]
    public void The_histogram_terms_do_not_change_the_result(string direction, string outer, string inner, int perMille)
    {
        using var market = new TestMarket("2023-05-31")
            .WithHistory("2023-03-01..2023-05-31", ForecastHistory.VariedErrors, ForecastHistory.Varied, Noon);
        var rows = market.Session().Query($"""
            select a.load_mw, a.solar_mw, a.wind_mw,
              {outer}(r.load_mw - a.load_mw), {inner}(r.solar_mw - a.solar_mw), {inner}(r.wind_mw - a.wind_mw),
              {outer}(r.load_mw - r.solar_mw - r.wind_mw - a.load_mw + a.solar_mw + a.wind_mw), a.interval_start
            from forecasts a join forecasts r on a.interval_start = quarter_hour(r.interval_start)
            where a.source = 'ADVISORY' and r.source = 'RTD' group by all order by a.interval_start
            """).Rows.Select(row => row[..^1].Select(Convert.ToDouble).ToArray()).ToArray();
        var sample = rows[..^4];

        var opposite = 1000 - perMille;
        var load = Fit(row => row[0], 3, perMille);
        var (solar, wind) = (Fit(row => row[1], 4, opposite), Fit(row => row[2], 5, opposite));
        var shifts = (Load: Histogram(3, perMille), Solar: Histogram(4, opposite), Wind: Histogram(5, opposite),
            Net: Histogram(6, perMille));
        var mosaic = Fit(Variable, 6, perMille);

        var actual = market.Rows($"select regression_{direction}_mw from uncertainty_bands order by interval_start")
            .Select(double.Parse);
        Assert.Equal(
            rows[^4..].Select(row => Math.Sign(perMille - 500) * mosaic.At(Variable(row))),
            actual,
            (left, right) => Math.Abs(left - right) < 0.01);

        double Variable(double[] row) =>
            shifts.Net + (load.At(row[0]) - shifts.Load) - (solar.At(row[1]) - shifts.Solar) - (wind.At(
                row[2]) - shifts.Wind);

        double Histogram(int column, int level) =>
            sample.Select(row => row[column]).Order().ElementAt(sample.Length * level / 1000);

        Curve Fit(Func<double[], double> regressor, int column, int level) =>
            GlopRegression.Fit(new Problem([.. sample.Select(regressor)], [.. sample.Select(row => row[column])], level)
                .Points);
    }

    [Fact]
    public void The_log_counts_fits_and_fallbacks()
    {
        using var market = new TestMarket("2023-05-31").WithHistory("2023-05", "7, 0, 0", where: Noon);
        market.Rows("from uncertainty_requirements");

        Assert.Contains("8 quantile regressions took 0 pivots.", market.Log.Lines);
    }
}
