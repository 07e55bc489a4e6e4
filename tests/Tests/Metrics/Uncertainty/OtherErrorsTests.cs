using RseReports.Metrics.Base;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Uncertainty;

/// <summary>Keeps the manual's table true, on real errors that never shaped the calibrated method.</summary>
[Trait("Suite", "Full")]
public class OtherErrorsTests
{
    [ReferenceTheory]
    [InlineData("bpa-wind", "Bonneville wind", 2011, 2013)]
    [InlineData("elia-wind-solar", "Belgian wind and solar", 2022, 2024)]
    [InlineData("elia-net-load", "Belgian net load", 2022, 2022)]
    public void The_manual_gives_the_measured_results(string folder, string name, int firstYear, int lastYear)
    {
        var years = Period.Parse($"{firstYear}-Q1..{lastYear}-Q4");
        using var market = new TestMarket(years.Name).WithFolder(ReferenceData.At($"other-forecast-errors/{folder}"));
        var quarters = years.Days.Select(Period.QuarterOf).Distinct().Select(quarter =>
        {
            market.Settings = new MetricSettings(quarter) { RulesDate = new DateOnly(2025, 1, 1) };
            return market.Session().Query("""
                select method, observations, coverage_percent, average_width_mw, interval_score_mw
                from uncertainty_scores
                """).Rows.ToDictionary(row => (string)row[0], row => row[1..].Cast<decimal>().ToArray());
        }).ToList();
        decimal Mean(string method, int column) =>
            quarters.Sum(one => one[method][0] * one[method][column]) / quarters.Sum(one => one[method][0]);
        var page = File.ReadAllText(Path.Combine(ReferenceData.Checkout, "docs", "uncertainty.md"));

        Assert.All(["histogram", "mosaic", "calibrated"], (string method) => Assert.Contains(
            $"| {name} | `{method}` | {Mean(method, 1):0.0} "
            + $"| {quarters.Min(one => one[method][1]):0.0}–{quarters.Max(one => one[method][1]):0.0} "
            + $"| {Mean(method, 2):N0} | {Mean(method, 3):N0} "
            + $"| {quarters.Count(one => one.MinBy(scores => scores.Value[3]).Key == method)} of {quarters.Count} |",
            page));
    }
}
