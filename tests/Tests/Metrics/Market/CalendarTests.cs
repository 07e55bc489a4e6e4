using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Market;

public class CalendarTests
{
    [Theory]
    [InlineData("2024-03-10", "1 2 4 5", 92)]
    [InlineData("2024-07-01", "1 2 3 4", 96)]
    [InlineData("2024-11-03", "1 2 25 3", 100)]
    public void Days_follow_the_clock_changes(string day, string firstHours, int intervals)
    {
        using var market = new TestMarket(day);

        Assert.Equal(firstHours.Split(' '), market.Rows(
            "select hour_ending from calendar_hours where in_period(hour_start) order by hour_start limit 4"));
        Assert.Equal([$"{intervals},{day}"], market.Rows(
            "select count(*) // 3, max(trade_date) from calendar where in_period(interval_start)"));
    }

    [Fact]
    public void The_focus_is_the_area_asked_for_else_the_ISO_else_the_largest()
    {
        using var market = new TestMarket("2025-01").With("forecasts", """
            area,source,interval_start,load_mw
            SMALL,FMM,2025-01-05 00:00:00,10
            LARGE,FMM,2025-01-05 00:00:00,900
            CISO,FMM,2024-01-05 00:00:00,5
            """);
        Assert.Equal(["LARGE,LARGE"], market.Rows("select area, area_name from focus_area"));

        market.With("forecasts", "area,source,interval_start,load_mw\nCISO,FMM,2025-01-05 00:00:00,5");
        Assert.Equal(["CISO,California ISO"], market.Rows("select area, area_name from focus_area"));

        market.Settings = market.Settings with { Area = "SMALL" };
        Assert.Equal(["SMALL"], market.Rows("select area from focus_area"));
    }

    [Fact]
    public void The_exact_standard_deviation_is_the_sample_one()
    {
        using var market = new TestMarket("2025-01");

        // The mean is 50,005 and the squared deviations sum to 32, so the variance is 32 / 7.
        Assert.Equal(
            ["2.1381"],
            market.Rows("select exact_stdev(x + 50000) from unnest([2, 4, 4, 4, 5, 5, 7, 9]) as given (x)"));
    }
}
