using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Recomputed;

public class DerivedTermTests
{
    private const string Terms = "select credit_up_mw, credit_down_mw, import_capability_mw, export_capability_mw "
        + "from completed_inputs order by interval_start";

    /// <summary>A exports 40 MW before 09:00 and imports 250 before 10:00, when its tie from B is derated.</summary>
    private static TestMarket Market() => new TestMarket("2025-01")
        .With("rse_inputs", """
            area,interval_start,load_change_mw,uncertainty_up_mw,diversity_up_mw,undersupply_mw,ramp_up_mw,credit_down_mw
            A,2025-01-05 09:30:00,60,200,80,0,130,
            A,2025-01-05 10:00:00,60,200,80,0,130,7
            A,2025-01-05 11:00:00,60,200,80,0,130,
            """)
        .With("markets", """
            area,market,interval_start,transfer_mw
            A,FMM,2025-01-05 08:45:00,-40
            A,FMM,2025-01-05 09:15:00,999
            A,FMM,2025-01-05 09:45:00,250
            """)
        .With("ties", """
            from_area,to_area,interval_start,limit_mw
            B,A,,300
            B,A,2025-01-05 10:00:00,170
            C,A,,100
            A,B,,90
            """);

    [Fact]
    public void Credit_and_capability_come_from_the_transfer_before_the_hour_and_the_ties()
    {
        using var market = Market().WithMethod("missing_transfer_terms", "derived");

        // 300 + 100 + 40 and 90 - 40; then 170 + 100 - 250 and 90 + 250. The given 7 stands.
        Assert.Equal(["40,0,440,50", "0,7,20,340", ",,,"], market.Rows(Terms));

        // 60 + 200 - min(440, 80 + 40), and 60 + 200 - min(20, 80), against 130.
        Assert.Equal(["10", "110"], market.Rows("select shortfall_mw from final_failures order by interval_start"));
    }

    [Fact]
    public void By_default_they_stay_unknown()
    {
        using var market = Market();

        Assert.Equal([",,,", ",7,,", ",,,"], market.Rows(Terms));
    }

    [Fact]
    public void A_tie_with_no_limit_for_the_hour_leaves_the_capability_unknown()
    {
        using var market = Market().WithMethod("missing_transfer_terms", "derived")
            .With("ties", "from_area,to_area,interval_start,limit_mw\nD,A,2025-01-05 10:00:00,5");

        Assert.Equal(["40,0,,50", "0,7,25,340", ",,,"], market.Rows(Terms));
    }
}
