using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Uncertainty;

/// <summary>The uncertainty that the tests used, and the tests with ours in its place. Noon is 19:00 UTC.</summary>
public sealed class UsedRequirementTests
{
    private const string Noon = "clock_hour = 12";

    [Fact]
    public void It_is_scored_from_the_final_run_with_no_history()
    {
        using var market = new TestMarket("2023-05-31")
            .With("rse_inputs", """
                area, run, interval_start, uncertainty_up_mw, uncertainty_down_mw
                A, T-40, 2023-05-31 19:00, 20, 10
                A, T-55, 2023-05-31 19:00, 99, 99
                A, T-40, 2023-05-31 19:15, 99,
                A, T-40, 2023-05-31 19:30, 99, 99
                A, T-40, 2023-05-31 19:45, 50, 40
                B, T-40, 2023-05-31 19:00, 5, 5
                """)

            // A's errors are +20, -10 and +21 at 19:00, and +51 and -41 at 19:45. It has no RSE forecast at 19:30,
            // and the day has others, so the advisory one does not stand in. For B it does, with an error of +5.
            .With("forecasts", """
                area, source, interval_start, load_mw, solar_mw, wind_mw
                A, RSE, 2023-05-31 19:00, 1000, 100, 50
                A, RTD, 2023-05-31 19:00, 1000, 80, 50
                A, RTD, 2023-05-31 19:05, 1000, 100, 60
                A, RTD, 2023-05-31 19:10, 1021, 100, 50
                A, RSE, 2023-05-31 19:15, 1000, 0, 0
                A, RTD, 2023-05-31 19:15, 1000, 0, 0
                A, ADVISORY, 2023-05-31 19:30, 1000, 0, 0
                A, RTD, 2023-05-31 19:30, 1000, 0, 0
                A, RSE, 2023-05-31 19:45, 1000, 0, 0
                A, RTD, 2023-05-31 19:45, 1051, 0, 0
                A, RTD, 2023-05-31 19:50, 959, 0, 0
                A, RTD, 2023-05-31 19:55, 1000, , 0
                B, ADVISORY, 2023-05-31 19:00, 100, 0, 0
                B, RTD, 2023-05-31 19:00, 105, 0, 0
                """);

        // Up is (3 x 20 + 2 x 50) / 5, and down (3 x 10 + 2 x 40) / 5.
        // Three of A's errors miss by 1 MW, so its score is 54 + 40 x 3 / 5.
        Assert.Equal(
            ["A,5,32,22,40,78,", "B,1,5,5,100,10,"], market.Rows("from used_uncertainty_coverage order by area"));
        Assert.Equal(["1,4,75", "4,2,0"], market.Rows("from used_uncertainty_hour_coverage order by all"));
        Assert.Equal(["all areas,used,6,50,75,0,-75,true,2,1,1,"], market.Rows("from headline_coverage"));

        // A benefit of 1 MW upward uncovers A's +20. B gives none, so the total is unknown until it does.
        const string after = "select after_diversity_percent from used_uncertainty_";
        market.Database.Execute("update rse_inputs set diversity_up_mw = 1, diversity_down_mw = 0 where area = 'A'");
        Assert.Equal(["20", ""], market.Rows($"{after}coverage order by area"));
        Assert.Equal([""], market.Rows($"{after}summary"));
        market.Database.Execute("update rse_inputs set diversity_up_mw = 0, diversity_down_mw = 2 where area = 'B'");
        Assert.Equal(["33.3333"], market.Rows($"{after}summary"));

        market.Database.Execute("delete from forecasts where source = 'ADVISORY'");
        var text = SectionTests.Render(market);
        Assert.Empty(market.Session().Needs.Unmet("used_uncertainty_coverage"));
        Assert.Contains("The uncertainty that the tests used covered 40.0% of 5 five-minute errors in 1 area,", text);
        Assert.Contains("was 66.7% in the first interval of the hour and 0.0% in the fourth.", text);
        Assert.Contains("With the whole benefit taken off, the requirement covered 20.0%.", text);
    }

    [Fact]
    public void Differences_from_our_recomputation_cancel_in_the_change_but_not_in_the_gap()
    {
        using var market = Steady().With("rse_inputs", """
            area, interval_start, uncertainty_up_mw, uncertainty_down_mw
            A, 2023-05-31 19:00, 10, 10
            A, 2023-05-31 19:15, 6, 12
            A, 2023-05-31 19:30, 14, 38
            A, 2023-05-31 20:00, 99, 99
            """);

        // The gaps are 0, (4 + 2) / 2 and (4 + 28) / 2. 6 MW misses +10.
        const string expected = "3,0,-10,6.3333,3,88.8889,100";
        Assert.Equal(
            [$"A,{expected}", $"all,{expected}"], market.Rows("from used_uncertainty_differences order by area"));
        Assert.Equal(["used,9"], market.Rows("select requirement, observations from headline_coverage"));

        market.Database.Execute("delete from rse_inputs where minute(interval_start) > 0");
        Assert.Equal(["mosaic,12"], market.Rows("select requirement, observations from headline_coverage"));
    }

    [Fact]
    public void The_calibrated_requirement_moves_the_benefit_and_the_tolerance_with_it()
    {
        // Calibrated is 200 MW each way, so the tolerance is 2 MW. Upward, with a load change of 100 MW:
        // A 19:00  was 100 + 100 - 50 = 150, and becomes 100 + 200 - (80 + 10) = 210: within the tolerance of 208.
        //          With the benefit held at 40 MW it would be 250.
        // A 19:15  the same, but the import capability holds the discount to 60: 240 fails.
        // A 19:30  was 100 + 400 - 170 = 330 and failed, and becomes 210.
        // A 19:45  210 against 207.9 fails, in an interval that had failed capacity.
        // A 20:00  has no calibrated requirement, and B 19:00 no credit.
        // B 19:15  had no uncertainty and so no benefit: 90 becomes 290. Its report says that it failed.
        using var market = Steady(200)
            .WithHistory("2023-04-01..2023-05-31", "200 * (step - 1), 0, 0", where: Noon, area: "B")
            .With("rse_inputs", """
                area,interval_start,uncertainty_up_mw,diversity_up_mw,credit_up_mw,import_capability_mw,ramp_up_mw
                A, 2023-05-31 19:00, 100, 40, 10, 500, 208
                A, 2023-05-31 19:15, 100, 40, 10, 60, 208
                A, 2023-05-31 19:30, 400, 160, 10, 500, 208
                A, 2023-05-31 19:45, 100, 40, 10, 500, 207.9
                A, 2023-05-31 20:00, 100, 40, 10, 500, 0
                B, 2023-05-31 19:00, 100, 40, , 500, 0
                B, 2023-05-31 19:15, 0, 0, 10, 500, 208
                """)
            .With("rse_tests", """
                area, interval_start, test, direction, failed
                A, 2023-05-31 19:45, capacity, up, true
                B, 2023-05-31 19:15, flexibility, up, true
                """);
        market.Database.Execute("update rse_inputs set load_change_mw = 100, undersupply_mw = 0");

        Assert.Equal(
            ["200,200"],
            market.Rows("select distinct up_mw, down_mw from uncertainty_requirements where method = 'calibrated'"));
        Assert.Equal(
            ["A,up,4,1,4,1,1,2,2,1,1,3", "B,up,1,1,1,1,0,1,1,0,0,1"],
            market.Rows("from calibrated_failures where direction = 'up' order by area"));

        var text = SectionTests.Render(market);
        Assert.Contains("3 of 5 flexibility tests would have failed, against 1 without it. That is 60.00%", text);
        Assert.Contains("With the benefit held at the same MW, 4 would have failed.", text);
        Assert.Contains("By their reported results, 2 of the same tests failed.", text);
    }

    [Fact]
    public void Downward_the_downward_requirement_applies()
    {
        // Errors of -30, 0 and +10 MW give 30 MW downward: 20 + 30 against 45 fails, and 20 + 10 would not.
        using var market = new TestMarket("2023-05-31")
            .WithHistory("2023-04-01..2023-05-31", "[-30, 0, 10][step + 1], 0, 0", where: Noon)
            .With("rse_inputs", """
                area,interval_start,load_change_mw,uncertainty_down_mw,diversity_down_mw,credit_down_mw,ramp_down_mw
                A, 2023-05-31 19:00, -20, 5, 0, 0, 45
                """);
        market.Database.Execute("update rse_inputs set export_capability_mw = 100");

        Assert.Equal(
            ["down,1,0,1"],
            market.Rows("select direction, tests, failures_before, failures_after from calibrated_failures "
                + "where tests > 0"));
    }

    /// <summary>Errors of minus, none and plus so many MW, which every method then asks for each way.</summary>
    private static TestMarket Steady(int mw = 10) =>
        new TestMarket("2023-05-31").WithHistory("2023-04-01..2023-05-31", $"{mw} * (step - 1), 0, 0", where: Noon);
}
