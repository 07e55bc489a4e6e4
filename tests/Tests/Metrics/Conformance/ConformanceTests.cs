using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Conformance;

public class ConformanceTests
{
    [Fact]
    public void Shares_leave_out_unknown_conformance_and_unknown_load()
    {
        using var market = new TestMarket("2025-01")
            .With("markets", """
                area,market,interval_start,conformance_mw
                A,FMM,2025-01-05 08:00:00,100
                A,FMM,2025-01-05 08:15:00,300
                A,FMM,2025-01-05 08:30:00,0
                A,FMM,2025-01-05 08:45:00,-40
                A,FMM,2025-01-05 09:00:00,
                """)
            .With("forecasts", """
                area,source,interval_start,load_mw
                A,FMM,2025-01-05 08:00:00,2000
                A,RTD,2025-01-05 08:15:00,9000
                A,FMM,2025-01-05 08:45:00,1000
                """);

        Assert.Equal(["A,FMM,4,50,200,5,25,-40,4,90,50"], market.Rows("from conformance"));
        Assert.Equal(["A,FMM,1,4,90,110"], market.Rows("from conformance_profile"));
    }
}
