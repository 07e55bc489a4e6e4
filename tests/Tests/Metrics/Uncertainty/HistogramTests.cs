using RseReports.Metrics.Base;
using RseReports.Metrics.Steps.Uncertainty;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Uncertainty;

public sealed class HistogramTests
{
    private const string Noon = "clock_hour = 12";
    private const string Histogram =
        "select distinct up_mw, down_mw from uncertainty_requirements where method = 'histogram'";

    [Theory]
    [InlineData("2023-01-31", "", "2022-12-06", "2023-01-30", 40)] // a Tuesday
    [InlineData("2023-01-29", "", "2022-11-20", "2023-01-28", 20)] // a Sunday
    [InlineData("2023-02-01", "", "2022-08-05", "2023-01-31", 180)]
    [InlineData("2024-08-13", "", "2024-02-15", "2024-08-12", 180)]
    [InlineData("2024-08-14", "", "2023-08-14", "2024-08-13", 180)]
    [InlineData("2028-02-29", "", "2027-02-28", "2028-02-28", 180)]
    [InlineData("2023-01-31", "2025-01-01", "2022-01-31", "2023-01-30", 180)]
    public void Each_dated_rule_has_its_sample(string tradeDate, string rules, string first, string last, int count)
    {
        var plan = new UncertaintyPlan(new(Period.Parse(tradeDate))
        {
            RulesDate = rules is "" ? null : DateOnly.Parse(rules),
        });
        var dates = plan.Days[^1].Histogram.Days
            .Select(day => $"{plan.Timeline.Span.FirstDay.AddDays(day):O}")
            .ToList();

        Assert.Equal((first, last, count), (dates[0], dates[^1], dates.Distinct().Count()));
    }

    [Fact]
    public void The_symmetric_sample_leaves_out_the_middle_of_the_year_and_the_trade_date()
    {
        // The 90 days from 2024-01-15 end on April 13, and the 90 before 2025-01-15 start on October 17.
        const string Errors = """
            case when day between '2024-01-15' and '2024-04-13' then 10
              when day between '2024-10-17' and '2025-01-14' then -20 else 999 end
            """;
        using var market = new TestMarket("2025-01-15")
            .WithHistory("2023-12-01..2025-01-20", $"{Errors}, 0, 0", where: Noon);

        Assert.Equal(["10,20"], market.Rows(Histogram));
    }

    [Theory]
    [InlineData("2022-06-10", "5,5")]
    [InlineData("2022-06-11", "50,50")]
    public void Before_2023_weekdays_and_weekends_are_apart(string tradeDate, string expected)
    {
        using var market = new TestMarket("2022-06-06..2022-06-13")
            .WithHistory("2022-03-01..2022-06-13", "(step - 1) * if(isodow(day) > 5, 50, 5), 0, 0", where: Noon);

        Assert.Equal([expected], market.Rows($"{Histogram} and interval_start::date = '{tradeDate}'"));
    }

    // Days 1 to 30 have errors of -day and 2 × day, four times each.
    // Pooled, the 240 values put the 97.5th percentile at rank 233.025 (58) and the 2.5th at 5.975 (-29).
    // Apart, 120 values give 116.025 (60) and 2.975 (-30).
    [Theory]
    [InlineData("pooled", "58,29")]
    [InlineData("separate", "60,30")]
    public void Percentiles_take_the_extremes_of_each_interval(string setting, string expected)
    {
        using var market = new TestMarket("2023-05-31").WithMethod("percentile_sample", setting)
            .WithHistory("2023-05", "0, if(step = 0, day(day), 0), if(step = 1, -2 * day(day), 0)", where: Noon);

        Assert.Equal([expected], market.Rows(Histogram));
    }

    [Theory]
    [InlineData("0.1", "7,0.1")]
    [InlineData("10", "10,10")]
    public void A_requirement_is_never_below_the_floor(string floor, string expected)
    {
        using var market = new TestMarket("2023-05-31").WithMethod("uncertainty_floor_mw", floor)
            .WithHistory("2023-04-01..2023-05-31", "7, 0, 0", where: Noon);

        Assert.Equal(
            [$"calibrated,{expected}", $"histogram,{expected}", $"mosaic,{expected}"],
            market.Rows("select distinct method, up_mw, down_mw from uncertainty_requirements order by 1"));
    }

    [Theory]
    [InlineData("2023-05", "minimum_sample_days", "30", "2023-05-31")]
    [InlineData("2023-05", "minimum_sample_days", "7", "2023-05-08")]
    [InlineData("2022-08", "minimum_day_type_percent", "50", "2022-08-29")]
    [InlineData("2022-08", "minimum_day_type_percent", "10", "2022-08-05")]
    public void Too_few_days_give_no_requirement(string month, string setting, string value, string firstDay)
    {
        using var market = new TestMarket(month).WithMethod(setting, value).WithHistory(month, "7, 0, 0", where: Noon);

        Assert.Equal([firstDay], market.Rows(
            "select min(interval_start)::date from uncertainty_requirements where method = 'histogram'"));
    }

    [Fact]
    public void The_repeated_autumn_hour_joins_its_twin()
    {
        // Only the second run of 01:00 has errors, and they are 4 of the 8 observations of that clock hour.
        using var market = new TestMarket("2023-11-06").WithMethod("minimum_sample_days", "1")
            .WithHistory("2023-11-05..2023-11-06", "if(date_trunc('hour', start) = '2023-11-05 09:00', 80, 0), 0, 0");

        Assert.Equal(
            ["2023-11-06T09:00:00Z,2023-11-06T09:45:00Z,80"],
            market.Rows("select min(interval_start), max(interval_start), min(up_mw) "
                + "from uncertainty_requirements where up_mw > 1"));
    }

    [Theory]
    [InlineData("2023-11-05", 100)]
    [InlineData("2024-03-10", 92)]
    public void A_clock_change_day_has_a_requirement_in_each_of_its_intervals(string tradeDate, int intervals)
    {
        using var market = new TestMarket(tradeDate).WithHistory("2023-09-01..2024-03-10", "7, 0, 0");

        Assert.Equal([$"{intervals},{intervals}"], market.Rows(
            "select distinct expected_intervals, intervals from uncertainty_gaps"));
    }
}
