using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Catalog;

public class SettingTests
{
    [Fact]
    public void Each_default_is_allowed_and_in_its_canonical_spelling() =>
        Assert.All(MethodChoice.All, choice => Assert.Equal(choice.Default, choice.Normalise(choice.Default)));

    [Theory]
    [InlineData("intertie_lag_months", "0.5")]
    [InlineData("minimum_sample_days", "1.5")]
    [InlineData("sample_days_each", "1.5")]
    public void A_count_must_be_whole(string name, string value) => Assert.Contains(
        "a whole number", Assert.Throws<InputException>(() => new MethodSettings([new(name, value)])).Message);

    [Theory]
    [InlineData("2019-01-01", "False False True False DayType True False")]
    [InlineData("2021-07-01", "True True True False DayType True False")]
    [InlineData("2023-02-01", "True False False True Trailing True False")]
    [InlineData("2025-01-01", "True False False True Symmetric False True")]
    public void The_table_of_rules_has_each_rule_under_its_name(string day, string rules)
    {
        using var market = new TestMarket("2025-03");

        var table = market.Session().Query($"""
            select enhanced_limiter, capacity_uncertainty, capacity_intertie, flexibility_undersupply,
              uncertainty_sample, iso_low_priority_exports, assistance_offered
            from market_rules where from_day <= '{day}' and '{day}' < until_day
            """);

        Assert.Equal(rules, string.Join(' ', Assert.Single(table.Rows)));
    }
}
