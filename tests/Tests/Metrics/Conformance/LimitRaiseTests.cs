using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Conformance;

public class LimitRaiseTests
{
    [Fact]
    public void A_raise_is_bounded_by_the_conformance_behind_the_limit_and_by_the_room_above_base()
    {
        using var market = new TestMarket("2025-03")
            .With("rse_tests", """
                area,interval_start,test,direction,failed
                A,2025-03-05 08:00,capacity,up,true
                A,2025-03-05 08:15,capacity,up,true
                A,2025-03-05 09:00,capacity,up,true
                A,2025-03-05 10:00,capacity,up,true
                A,2025-03-05 11:00,capacity,up,true
                A,2025-03-05 12:00,capacity,up,true
                """)
            .With("markets", """
                area,market,interval_start,transfer_mw,base_transfer_mw,conformance_mw
                A,FMM,2025-03-05 07:45,400,100,200
                A,FMM,2025-03-05 08:00,400,100,0
                A,FMM,2025-03-05 08:15,400,100,900
                A,FMM,2025-03-05 08:45,150,100,500
                A,FMM,2025-03-05 09:00,150,100,0
                A,FMM,2025-03-05 09:45,300,100,-80
                A,FMM,2025-03-05 10:00,300,100,0
                A,FMM,2025-03-05 10:45,300,100,
                A,FMM,2025-03-05 11:00,300,100,0
                A,FMM,2025-03-05 11:45,-90,-60,
                A,FMM,2025-03-05 12:00,-90,-60,0
                """);

        // The 200 MW pass on to the second limit. Then come room of only 50, downward conformance, unknown conformance,
        // and a limit that the base transfer set.
        Assert.Equal(
            ["A,200", "A,200", "A,50", "A,0", "A,", "A,0"],
            market.Rows("select area, raise_mw from limit_raises order by interval_start"));
        Assert.Equal(
            ["A,5,3,150,200,200", "all,5,3,150,200,200"], market.Rows("from conformance_limit_raises order by area"));

        // The limits are -60, 150, 300, 300, 400 and 400, and the rooms 0, 50, 200, 200, 300 and 300.
        Assert.Equal(["6,1,300,6,1,200,0"], market.Rows("""
            select imposed, below_zero, median_limit_mw, worked_out, without_room, median_room_mw, lifted_below_zero
            from import_limit_summary where area = 'all'
            """));
    }
}
