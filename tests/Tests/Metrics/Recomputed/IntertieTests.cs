using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Recomputed;

public class IntertieTests
{
    [Theory]
    [InlineData(1000, "30,20")]
    [InlineData(2500, "50,40")]
    [InlineData(-1000, "30,20")]
    public void The_examples_of_the_2021_slides(int scheduled, string upAndDown)
    {
        // Each extreme is there twice, so the percentiles are exactly -3% and -50 MW, and +2% and +40 MW.
        // March draws on November 15 to February 14; the two wild hours lie just outside.
        using var market = new TestMarket("2025-03").With("intertie_schedules", $"""
            area,interval_start,scheduled_mw,actual_mw
            A,2024-11-15 07:00:00,1000,0
            A,2024-11-15 08:00:00,100,97
            A,2024-12-01 08:00:00,-100,-103
            A,2024-12-02 08:00:00,5000,4950
            A,2024-12-03 08:00:00,5000,4950
            A,2024-12-04 08:00:00,0,-10
            A,2024-12-05 08:00:00,2000,2040
            A,2025-02-15 07:00:00,2000,2040
            A,2025-02-15 08:00:00,1000,3000
            A,2025-03-10 08:00:00,{scheduled},
            """);

        Assert.Equal([upAndDown], market.Rows(
            "select intertie_up_mw, intertie_down_mw from intertie_uncertainty where in_period(hour_start)"));
    }

    [Fact]
    public void The_adder_is_never_negative_and_is_unknown_without_a_sample()
    {
        using var market = new TestMarket("2025-03").With("intertie_schedules", """
            area,interval_start,scheduled_mw,actual_mw
            A,2025-01-05 08:00:00,100,110
            A,2025-03-10 08:00:00,50,50
            NEW,2025-03-10 08:00:00,100,100
            """);

        Assert.Equal(["A,0,5"], market.Rows("select area, average_up_mw, average_down_mw from intertie_adder"));
    }

    [Fact]
    public void The_given_adder_and_the_formulas_are_kept_apart()
    {
        using var market = new TestMarket("2025-03")
            .With("intertie_schedules", """
                area,interval_start,scheduled_mw,actual_mw
                A,2025-01-05 08:00:00,1000,970
                A,2025-03-10 08:00:00,500,
                """)
            .With("rse_inputs", "area,interval_start,intertie_up_mw\nA,2025-03-10 08:00:00,55");

        // The formula gives 3% of 500 MW in all four intervals, and the given 55 MW replaces it in one.
        Assert.Equal(["25,1,55,4,15"], market.Rows("""
            select average_up_mw, given_intervals, given_average_up_mw, formula_intervals, formula_average_up_mw
            from intertie_adder
            """));
    }
}
