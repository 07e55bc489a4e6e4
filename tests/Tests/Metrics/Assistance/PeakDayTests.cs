using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Assistance;

public class PeakDayTests
{
    [Fact]
    public void A_day_can_carry_most_of_the_cost_though_no_area_does()
    {
        using var market = new TestMarket("2025-03")
            .With("assistance_optins", "area,start_date\nA,2025-03-01\nB,2025-03-01")
            .With("rse_tests", """
                area,interval_start,test,direction,failed,shortfall_mw
                A,2025-03-05 09:00,capacity,up,true,25
                B,2025-03-05 09:00,capacity,up,true,35
                A,2025-03-06 09:00,capacity,up,true,40
                """);
        market.Database.Execute("""
            insert into markets (area, market, interval_start, transfer_mw, base_transfer_mw)
            select area, market, interval_start + to_minutes(minutes), transfer_mw, -10
            from rse_tests, (
              values ('FMM', -15, -10), ('FMM', 0, 90), ('RTD', 0, 90), ('RTD', 5, 90), ('RTD', 10, 90)
            ) as steps (market, minutes, transfer_mw)
            """);

        // Each shortfall is charged in full, for a quarter of an hour at $1,000: B's 35 MW of 100 in all.
        Assert.Equal(["B,2025-03-05,8750,35,false"], market.Rows("from assistance_peak_day"));
        Assert.Equal(
            ["3,3"], market.Rows("select below_zero, lifted_below_zero from import_limit_summary where area = 'all'"));

        market.Database.Execute("delete from markets where interval_start = '2025-03-06 09:05'");
        Assert.Empty(market.Rows("from assistance_peak_day"));
    }
}
