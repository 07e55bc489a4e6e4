using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Failures;

public class FailureTests
{
    private const string Columns =
        "area,interval_start,test,direction,failed,shortfall_mw,requirement_mw,available_mw,invalid";

    [Theory]
    [InlineData("capacity", "false,30,90,10,", "false,")]
    [InlineData("capacity", "true,,90,10,", "true,80")]
    [InlineData("capacity", ",30,10,90,", "true,30")]
    [InlineData("capacity", ",0,90,10,", "false,")]
    [InlineData("capacity", ",,10.5,10,", "true,0.5")]
    [InlineData("flexibility", ",,11,10,", "false,")]
    [InlineData("flexibility", ",,11.01,10,", "true,1.01")]
    [InlineData("capacity", "true,30,,,true", "false,")]
    [InlineData("capacity", "true,,,,", "true,")]
    [InlineData("capacity", ",,90,,", null)]
    public void The_flag_decides_then_the_shortfall_then_the_requirement(string test, string given, string? outcome)
    {
        using var market = new TestMarket("2025-01")
            .With("rse_tests", $"{Columns}\nA,2025-01-05 08:00:00,{test},up,{given}");

        Assert.Equal(outcome, market.Rows("select failed, shortfall_mw from test_outcomes").SingleOrDefault());
    }

    [Fact]
    public void The_flexibility_tolerance_grows_with_the_uncertainty()
    {
        using var market = new TestMarket("2025-01")
            .With("rse_tests",
                $"{Columns}\nA,2025-01-05 08:00:00,flexibility,up,,,104,100,\n"
                + "A,2025-01-05 08:00:00,flexibility,down,,,104,100,")
            .With("rse_inputs",
                "area,interval_start,uncertainty_up_mw,uncertainty_down_mw\nA,2025-01-05 08:00:00,500,300");

        Assert.Equal(
            ["down,true", "up,false"],
            market.Rows("select direction, failed from test_outcomes order by direction"));
    }

    [Fact]
    public void A_setting_counts_invalid_failures()
    {
        using var market = new TestMarket("2025-01").WithMethod("invalid_failures", "fail")
            .With("rse_tests", $"{Columns}\nA,2025-01-05 08:00:00,capacity,up,true,30,,,true");

        Assert.Equal(["1,30"], market.Rows("select failures, average_shortfall_mw from failure_rates"));
    }

    [Fact]
    public void Rates_cover_fifteen_Pacific_months_and_expect_only_member_intervals()
    {
        using var market = new TestMarket("2025-Q1")
            .With("areas", "area,joined\nA,2024-01-01\nLATE,2025-03-30")
            .With("rse_tests", """
                area,interval_start,run,test,direction,failed,shortfall_mw
                A,2024-01-01 07:45:00,T-40,capacity,up,true,99
                A,2024-01-01 08:00:00,T-40,capacity,up,true,10
                A,2024-02-01 07:15:00,T-40,capacity,up,true,30
                A,2024-02-01 07:30:00,T-40,capacity,up,false,0
                A,2024-02-01 07:45:00,T-40,capacity,up,false,0
                A,2024-02-01 07:45:00,T-55,capacity,up,true,99
                A,2025-04-01 06:45:00,T-40,capacity,up,false,0
                A,2025-04-01 07:00:00,T-40,capacity,up,true,99
                LATE,2025-03-31 07:00:00,T-40,capacity,up,false,0
                """);

        Assert.Equal(
            [
                "A,2024-01,capacity,up,4,2976,2,50,20",
                "A,2025-03,capacity,up,1,2972,0,0,",
                "LATE,2025-03,capacity,up,1,192,0,0,",
            ],
            market.Rows("from failure_rates order by all"));
        Assert.Equal(
            ["A,2024-01,value,true", "A,2025-02,no_data,false", "A,2025-03,none,true", "LATE,2025-02,not_member,false"],
            market.Rows("""
                select area, month, state, is_partial from failure_grid
                where month = '2025-02' or area = 'A' and month in ('2024-01', '2025-03') order by all
                """));
        Assert.Equal(["A,0,50,-50", "LATE,0,,"], market.Rows(
            "select area, failure_percent, year_before_percent, change_points from failure_changes order by area"));
    }

    [Fact]
    public void Advisory_runs_need_both_runs_in_the_first_interval()
    {
        using var market = new TestMarket("2025-01").With("rse_tests", """
            area,interval_start,run,test,direction,failed
            A,2025-01-05 08:00:00,T-55,capacity,up,true
            A,2025-01-05 08:00:00,T-40,capacity,up,false
            A,2025-01-05 08:00:00,T-40,flexibility,up,true
            A,2025-01-05 08:15:00,T-55,capacity,up,true
            A,2025-01-05 08:15:00,T-40,capacity,up,false
            A,2025-01-05 09:00:00,T-40,capacity,up,true
            A,2025-01-05 10:00:00,T-55,capacity,up,false
            A,2025-01-05 10:00:00,T-40,capacity,up,true
            """);

        Assert.Equal(["A,up,1,0,1"], market.Rows("from advisory_runs"));
        Assert.Equal(["A,up,2,1,0"], market.Rows("from failure_concurrence"));
    }

    [Fact]
    public void A_run_has_not_passed_a_test_that_it_has_no_result_for()
    {
        using var market = new TestMarket("2025-01").With("rse_tests", """
            area,interval_start,run,test,direction,failed
            A,2025-01-05 08:00:00,T-55,capacity,up,false
            A,2025-01-05 08:00:00,T-40,flexibility,up,true
            A,2025-01-05 09:00:00,T-55,capacity,up,true
            A,2025-01-05 09:00:00,T-40,capacity,up,false
            """);

        Assert.Equal(["A,up,0,1,0"], market.Rows("from advisory_runs"));
    }

    [Theory]
    [InlineData("2024-02-01..2024-02-28", "2023-02-28", "1")]
    [InlineData("2024-02", "2023-03-01", "")]
    [InlineData("2025-02", "2024-02-29", "1")]
    public void The_year_before_allows_for_leap_days(string period, string earlierDay, string counted)
    {
        using var market = new TestMarket(period).With("rse_tests", $"""
            area,interval_start,test,direction,failed
            A,{period[..7]}-10 20:00:00,capacity,up,true
            A,{earlierDay} 20:00:00,capacity,up,true
            """);

        Assert.Equal([counted], market.Rows("select year_before_intervals from failure_changes"));
    }
}
