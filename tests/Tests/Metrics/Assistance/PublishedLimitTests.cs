using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Assistance;

public sealed class PublishedLimitTests : IDisposable
{
    private readonly TestMarket market = new TestMarket("2025-03").With("rse_tests", """
        area, interval_start, test, direction, failed
        A, 2025-03-05 08:00, capacity, up, true
        A, 2025-03-05 09:00, capacity, up, true
        A, 2025-03-05 10:00, capacity, up, true
        A, 2025-03-05 11:00, capacity, up, false
        A, 2025-03-05 12:00, capacity, down, true
        """);

    [Fact]
    public void With_no_base_transfer_the_published_limit_stands_in_and_proves_no_failure()
    {
        market.With("markets", """
            area, market, interval_start, transfer_mw, import_limit_mw, export_limit_mw
            A, FMM, 2025-03-05 08:00, -50, -50,
            A, RTD, 2025-03-05 08:00, -50, ,
            A, RTD, 2025-03-05 08:05, -60, -60,
            A, RTD, 2025-03-05 08:10, -70, ,
            A, FMM, 2025-03-05 09:00, 100, 300,
            A, RTD, 2025-03-05 09:00, 100, ,
            A, FMM, 2025-03-05 10:00, 100, ,
            A, FMM, 2025-03-05 11:00, 20, 20,
            A, FMM, 2025-03-05 12:00, -80, , 80
            """);

        // FMM is at its limit in one of two intervals, and RTD in two of four: once at FMM's and once at its own.
        Assert.Equal(["A,3,0,0,0,1,50,50,2"], market.Rows("from import_limits"));
        Assert.Equal(
            ["2,50,0,50,0,50,0,50"], market.Rows("select columns('intervals|port|zero') from import_limit_breakdown"));
        Assert.Equal(["-80"], market.Rows("select limit_mw from transfer_limits where direction = 'down'"));
        Assert.Empty(market.Rows("from dynamic_import_limits"));
        Assert.Empty(market.Session().Needs.Unmet("import_limits"));
    }

    [Fact]
    public void A_limit_worked_out_from_transfers_goes_first_and_differences_are_listed()
    {
        market.With("markets", """
            area, market, interval_start, transfer_mw, base_transfer_mw, import_limit_mw
            A, FMM, 2025-03-05 07:45, 150, 100,
            A, FMM, 2025-03-05 08:00, 150, 100, 170
            A, FMM, 2025-03-05 08:45, 40, 100,
            A, FMM, 2025-03-05 09:00, 90, 100, 100.05
            A, FMM, 2025-03-05 10:00, 10, 100, 120
            """);

        Assert.Equal(["A,3,1,1,0,0,33.3333,,1"], market.Rows("from import_limits"));
        Assert.Equal(["2,1"], market.Rows("select compared, differing from import_limit_summary where area = 'all'"));
        Assert.Equal(["A,2025-03-05T08:00:00Z,150,170,20"], market.Rows("from import_limit_differences"));
        Assert.Equal(["A,2,50,50,0,0"], market.Rows("from dynamic_import_limits"));
    }

    [Fact]
    public void Intervals_with_a_limit_are_no_series_with_gaps()
    {
        market.With("markets", "area, market, interval_start, import_limit_mw\nA, FMM, 2025-03-05 08:00, 10");

        Assert.Empty(market.Rows("from data_completeness where table_name = 'markets'"));
    }

    public void Dispose() => market.Dispose();
}
