using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Method;

public class SensitivityTests
{
    /// <summary>Two failures in a row on an opted-in day, and an invalid one in the next hour.</summary>
    private static TestMarket Market() => new TestMarket("2025-01")
        .With("assistance_optins", "area,start_date,end_date\nA,2025-01-05,2025-01-05")
        .With("rse_tests", """
            area,interval_start,test,direction,failed,shortfall_mw,invalid
            A,2025-01-05 08:00:00,capacity,up,true,60,
            A,2025-01-05 08:00:00,flexibility,up,true,120,
            A,2025-01-05 08:15:00,flexibility,up,true,48,
            A,2025-01-05 09:00:00,flexibility,down,true,5,true
            """)
        .With("markets", """
            area,market,interval_start,transfer_mw,base_transfer_mw
            A,FMM,2025-01-05 07:45:00,150,100
            A,FMM,2025-01-05 08:00:00,270,100
            A,FMM,2025-01-05 08:15:00,270,100
            A,RTD,2025-01-05 08:00:00,270,
            A,RTD,2025-01-05 08:05:00,270,
            A,RTD,2025-01-05 08:10:00,270,
            A,RTD,2025-01-05 08:15:00,270,
            A,RTD,2025-01-05 08:20:00,270,
            A,RTD,2025-01-05 08:25:00,270,
            """);

    [Fact]
    public void A_case_worked_by_hand()
    {
        using var market = Market();

        // The limit is 150 twice, so 120 MW is added for half an hour. The observed transfer makes the second limit 270.
        // The cost is (120 + 48) MW for a quarter of an hour at $1,000, or (60 + 48) MW with the smaller shortfall.
        Assert.Equal(
            [
                "added_mwh,opted_in_last_transfer,actual,capped,60,30,-50",
                "assistance_cost,both_tests_shortfall,smaller,larger,42000,27000,-35.7143",
                "assistance_cost,default_bid_cap,2000,1000,42000,84000,100",
                "failed_intervals,invalid_failures,fail,pass,2,3,50",
            ],
            market.Rows("select * exclude (is_material) from failure_sensitivity where is_material order by all"));
    }

    [Fact]
    public void A_setting_that_the_user_changed_is_compared_with_the_default()
    {
        using var market = Market().WithMethod("default_bid_cap", "500").WithMethod("invalid_failures", "fail");

        Assert.Equal(
            ["assistance_cost,1000,500,21000,42000", "failed_intervals,pass,fail,3,2"],
            market.Rows("""
                select headline, other_reading, reading, value, other_value from failure_sensitivity
                where is_material and setting in ('default_bid_cap', 'invalid_failures') order by all
                """));
    }

    [Fact]
    public void Comparing_leaves_the_reports_own_numbers_and_settings_as_they_were()
    {
        using var market = Market();
        var session = market.Session();

        session.Query("from failure_sensitivity");

        Assert.Equal(
            [60m, 42000m, 1000m, 150m],
            session.Query("""
                select added_mwh, cost, default_bid_cap, (select max(capped_mw) from capped_last_transfers)
                from assistance_summary, method_settings where area = 'all'
                """).Rows.Single().Select(Convert.ToDecimal));
    }

    [Theory]
    [InlineData("2021-06", true)]
    [InlineData("2021-07", false)]
    public void A_date_is_tried_only_where_it_changes_a_days_rules(string period, bool isTried)
    {
        var settings = new MetricSettings(Period.Parse(period));
        var reading = OtherReading.Of(settings.Method).Single(each => each.Choice.Type == SettingType.Date);

        Assert.Equal(isTried, reading.Reaches(MetricCatalog.BuiltIn.Maker("calendar_hours"), settings));
    }

    [Fact]
    public void Every_setting_is_named_by_a_metric_and_every_other_reading_has_words()
    {
        using var market = new TestMarket("2025-01");

        Assert.All(MethodChoice.All.Where(choice => choice.Type != SettingType.Date), choice => Assert.Contains(
            MetricCatalog.BuiltIn.All, metric => new OtherReading(choice, "", "").Reaches(metric, market.Settings)));
        Assert.Empty(OtherReading.Of(MethodSettings.Default).Select(reading => $"{reading.Choice.Name},{reading.Value}")
            .Except(market.Rows("select setting, reading from reading_labels")));
    }
}
