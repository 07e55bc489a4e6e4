using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Assistance;

public class AssistanceTrendTests
{
    /// <summary>Every limit is the base transfer of 100 MW, and RTD imports 160 MW.</summary>
    private static TestMarket Market()
    {
        var market = new TestMarket("2025-03")
            .With("assistance_optins", """
                area,start_date,end_date
                A,2024-03-05,2024-03-05
                A,2024-11-05,2024-11-05
                A,2024-12-05,2024-12-05
                A,2025-03-05,2025-03-06
                """)
            .With("rse_tests", """
                area,interval_start,test,direction,failed,shortfall_mw
                A,2024-03-05 08:00,capacity,up,true,12
                A,2024-06-05 08:00,capacity,up,true,50
                A,2024-11-05 08:00,capacity,up,false,0
                A,2025-03-05 08:00,capacity,up,true,20
                A,2025-03-05 08:15,capacity,up,true,20
                A,2025-03-05 09:00,capacity,up,true,32
                A,2025-03-06 08:00,capacity,up,true,8
                """);
        market.Database.Execute("""
            insert into markets (area, market, interval_start, transfer_mw, base_transfer_mw)
            select distinct 'A', if(minutes < 0, 'FMM', 'RTD'), interval_start + to_minutes(minutes),
              if(minutes < 0, 90, 160), 100
            from rse_tests, unnest([-15, 0, 5, 10]) as each_step (minutes)
            union select 'A', 'FMM', interval_start, 90, 100 from rse_tests
            """);
        return market;
    }

    [Fact]
    public void Each_month_and_the_year_before_are_worked_out_as_the_period_is()
    {
        using var market = Market();

        // A failed interval adds 60 MW / 4 = 15 MWh, and costs $250 for each MW of shortfall. December has no test.
        Assert.Equal(
            ["2024-03,1,1,15,3000,3", "2024-11,1,0,0,0,0", "2024-12,1,,,,", "2025-03,2,4,60,20000,20"],
            market.Rows("select #2, #3, #4, #5, #6, #7 from assistance_by_month order by month"));
        Assert.Equal(["4,60,20000"], market.Rows("select failure_intervals, added_mwh, cost from assistance"));

        // The episodes cost $10,000, $8,000 and $2,000, so two must go to get down to $3,000.
        Assert.Equal(
            ["all areas,2,60,20000,1,3000,2,true,true,true,false"], market.Rows("from assistance_year_on_year"));
    }

    [Fact]
    public void One_unknown_transfer_empties_its_month_and_the_change()
    {
        using var market = Market();
        market.Database.Execute("delete from markets where interval_start = '2024-03-05 08:05'");

        Assert.Equal(
            ["1,,"],
            market.Rows("select failure_intervals, added_mwh, cost from assistance_by_month where month = '2024-03'"));
        Assert.Equal(["all areas,2,60,20000,1,,,,true,true,false"], market.Rows("from assistance_year_on_year"));
    }
}
