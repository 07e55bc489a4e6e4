using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Market;

public class CoverageOfDataTests
{
    [Theory]
    [InlineData(false, "1,1")]
    [InlineData(true, "2,3")]
    public void An_area_s_report_counts_its_own_blanks_unless_release_1_made_it(bool isRelease1, string expected)
    {
        using var market = new TestMarket("2025-03-05").With("markets", """
            area,market,interval_start,transfer_mw
            A,FMM,2025-03-05 08:00,1
            B,FMM,2025-03-05 08:00,1
            B,FMM,2025-03-05 08:15,1
            """);
        market.Settings = market.Settings with { Area = "A", IsAreaAlone = true, IsRelease1 = isRelease1 };

        Assert.Equal([expected], market.Rows("select area_count, intervals from blank_values"));
    }

    [Fact]
    public void Blank_cells_count_where_an_area_fills_the_column_and_offers_count_by_the_hour()
    {
        using var market = new TestMarket("2025-03-05")
            .With("markets", """
                area,market,interval_start,transfer_mw,base_transfer_mw,import_limit_mw
                A,FMM,2025-03-05 08:00,1,5,
                A,FMM,2025-03-05 08:15,1,,
                A,FMM,2025-03-05 08:30,,,70
                B,FMM,2025-03-05 08:00,1,,
                """)
            .With("rse_tests", "area,interval_start,test,direction,failed\nA,2025-03-05 08:00,capacity,up,")
            .With("resources", "resource,area\nG1,A\nG2,A")
            .With("offers", """
                resource,interval_start,segment,mw
                G1,2025-03-05 08:00,1,10
                G1,2025-03-05 08:00,2,10
                G2,2025-03-05 08:00,1,10
                G2,2025-03-05 09:00,1,10
                G2,2025-03-05 10:00,1,10
                """);

        Assert.Equal(
            [
                "markets,FMM,base_transfer_mw,1,2,1,50", "markets,FMM,transfer_mw,2,3,0,0",
                "rse_tests,capacity up,result,1,1,1,100",
            ],
            market.Rows("from blank_values order by all"));
        Assert.Equal(
            ["markets,3,1.5625,1", "offers,3,12.5,", "rse_tests,1,1.0417,1"],
            market.Rows("select table_name, intervals, present_percent, blank_cells from data_coverage order by all"));
    }
}
