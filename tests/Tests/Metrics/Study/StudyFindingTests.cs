using RseReports.Metrics.Base;
using RseReports.Tests.Metrics.Dispatch;
using RseReports.Tests.Support;
using static RseReports.Tests.Metrics.Dispatch.RerunMarket;

namespace RseReports.Tests.Metrics.Study;

/// <summary>The results with which the study's sections open.</summary>
public class StudyFindingTests
{
    private const string Day = "2025-07-01..2025-07-01";

    [Fact]
    public void The_trend_reaches_back_fifteen_months_and_the_period_does_not()
    {
        using var data = new TestMarket("2025-07").With("markets", """
            area, market, interval_start, transfer_mw, conformance_mw, pump_load_mw
            A, HASP, 2024-05-01 06:45, 999, 999,
            A, HASP, 2024-05-01 07:00, 10, 300, 7
            A, RTD, 2024-05-01 07:05, 4, 100,
            A, HASP, 2025-07-10 07:00, 20, 50,
            A, HASP, 2025-07-10 07:15, 40, 50,
            A, HASP, 2025-08-01 07:00, 999, 999,
            """).With("forecasts", """
            area, source, interval_start, load_mw
            A, HASP, 2024-05-01 07:00, 1000
            A, RTD, 2024-05-01 07:05, 1030
            """);
        var session = data.Session();
        string[] Means(string result) => session.Rows(
            $"select month, mean_mw from {result} where quantity = 'transfer' and market = 'HASP' order by month");

        Assert.Equal(["2024-05,10", "2025-07,30"], Means("trend_distributions"));
        Assert.Equal(["2025-07,30"], Means("monthly_distributions"));
        Assert.Equal(
            ["A,transfer,HASP,2,2024-05,10,30,2"],
            session.Rows("from trend_spans where quantity = 'transfer' and market = 'HASP'"));
        Assert.Equal(["A,year,2024,RTD,10,4,,1"], session.Rows("from hasp_transfer_scatter"));

        // Load rose by 30 and conformance fell by 200. Only one side has pump load.
        Assert.Equal(
            ["2024-05,1,-170"],
            session.Rows(
                "select span, hour_ending, mean_mw from trend_hourly_distributions where quantity = 'demand change'"));
        Assert.Equal(
            ["2024-05,-170,1"],
            session.Rows("select month, bin_mw, intervals from trend_histograms where quantity = 'demand change'"));
    }

    [Fact]
    public void Imports_are_bought_back_at_the_difference_of_the_two_prices()
    {
        // RTD takes back 60 MW at a loss of $10, all 120 at a gain of $2, 12 at a loss of $100, and 24 with no price.
        // So 216 / 12 MWh cost (600 - 240 + 1,200) / 12, which is 1,560 / 192 for each priced MWh.
        using var data = new TestMarket(Day).With("markets", $"""
            area, market, interval_start, transfer_mw, price
            A, FMM, {At(0)}, 120, 50
            A, RTD, {At(0)}, 60, 40
            A, RTD, {At(5)}, -30, 52
            A, RTD, {At(10)}, 150, 10
            A, FMM, {At(15)}, 120, 150
            A, RTD, {At(15)}, 108, 50
            A, RTD, {At(20)}, 96,
            A, RTD, {At(25)}, , 50
            A, FMM, {At(30)}, -10, 50
            A, RTD, {At(30)}, -90, 10
            """);

        Assert.Equal(["A,6,4,18,3,130,8.125,10,0,0,false"], data.Rows("from transfer_buybacks"));

        // Under a cap of $151, the 1,200 / 12 at FMM's price of $150 is near it.
        string[] NearCap(string edit) => data.Edit(edit).Rows("select cost, columns('cap') from transfer_buybacks");
        Assert.Equal(["130,1,100,true"], NearCap("update markets set bid_cap = 151"));

        // With RTD at the cap instead of $52, 120 MW gain $101 each: (600 - 12,120 + 1,200) / 12 in all.
        Assert.Equal(["-860,1,-1010,true"], NearCap("update markets set price = 151 where price = 52"));
    }

    [Theory]
    [InlineData("2023-06-30", "A,4,110,3,50,3,50,2,1,110")]
    [InlineData("2023-07-01", "A,4,50,3,50,0,,0,0,110")]
    public void Low_priority_exports_beside_transfers_count_until_the_rule_changes(string rules, string summary)
    {
        // The 60 MW of low priority are matched by 60, 60, 30 and 0 MW of transfers.
        using var data = new TestMarket(Day)
            .With("areas", "area, is_iso \n A, true")
            .With("resources", "resource, area, kind \n X, A, export")
            .With("offers", $"""
                resource, interval_start, segment, mw, priority, cleared_mw
                X, {Hour}, 1, 50, high_priority, 50
                X, {Hour}, 2, 45, real_time_self, 45
                X, {Hour}, 3, 60, economic, 15
                """)
            .With("markets", $"""
                area, market, interval_start, transfer_mw
                A, HASP, {At(0)}, 200
                A, HASP, {At(15)}, 60
                A, HASP, {At(30)}, 30
                A, HASP, {At(45)}, -5
                """)
            .With("rse_tests", $"""
                area, interval_start, test, direction, shortfall_mw
                A, {At(15)}, capacity, up, 60
                A, {At(30)}, capacity, up, 31
                A, {At(45)}, capacity, up, 1
                """);
        data.Settings = data.Settings with { RulesDate = DateOnly.Parse(rules) };

        Assert.Equal([summary], data.Rows("from counted_export_summary"));
        Assert.Equal(["25"], data.Rows("select economic_cleared_percent from intertie_bid_totals"));
    }

    [Fact]
    public void Larger_conformance_is_met_less_by_transfers_once_the_tie_is_full()
    {
        // Conformance of 20, 40, 100 and 150 MW induces 20, 40, 50 and 50.
        using var data = TwoGenerators("HASP")
            .Edit("update markets set conformance_mw = [20, 40, 100, 150][minute(interval_start) // 15 + 1]");

        Assert.Equal(["A,HASP,up,70,2,100,2,40"], data.Rows("from induced_transfer_halves"));

        // Four such hours put twelve intervals in one block, with 160 of every 310 MW, and too few in the next.
        data.Repeat("1 hour", "offers", "forecasts", "markets").Repeat("2 hours", "offers", "forecasts", "markets");
        Assert.Equal(["A,HASP,17,20,51.6129"], data.Rows("from induced_transfer_blocks"));
    }

    [Fact]
    public void The_sweep_takes_a_light_day_even_if_it_is_no_sample_day()
    {
        // The sample days are July 1 and 2. Of the two lighter days, July 3 has more conformance.
        using var data = TwoGenerators("HASP").WithMethod("sample_days_each", "1")
            .Repeat("1 day", "offers", "forecasts", "markets").Repeat("2 days", "offers", "forecasts", "markets")
            .Edit("""
                update forecasts set load_mw = [140, 130, 120, 110][day(interval_start) - 1];
                update markets set conformance_mw = [10, 90, 50, 40][day(interval_start) - 1]
                """);
        data.Settings = data.Settings with { Period = Period.Parse("2025-07") };

        Assert.Equal(
            ["2025-07-01,false,140", "2025-07-03,true,120"],
            data.Rows("select trade_date, is_light, peak_load_mw from sweep_summary order by all"));
    }

    [Fact]
    public void The_change_from_the_plan_is_split_by_whether_operators_had_raised_demand()
    {
        using var data = new TestMarket(Day).With("markets", $"""
            area, market, interval_start, transfer_mw, conformance_mw
            A, HASP, {At(0)}, 100, 50
            A, RTD, {At(0)}, 60,
            A, RTD, {At(5)}, 80,
            A, HASP, {At(15)}, 100, 0
            A, RTD, {At(20)}, 95,
            A, HASP, {At(30)}, 100,
            A, RTD, {At(30)}, 900,
            """);

        Assert.Equal(["4,-30,-5"], data.Rows("select intervals, columns('raised') from transfer_agreement"));

        // The four changes are -40, -20, -5 and +800, all in the hour ending 18.
        Assert.Equal(["A,17,20,183.75"], data.Rows("from transfer_gaps"));
    }

    [Fact]
    public void Hours_that_share_the_peak_are_counted()
    {
        using var data = new TestMarket(Day).With("markets", $"""
            area, market, interval_start, conformance_mw
            A, FMM, {At(0)}, 50
            A, FMM, {At(60)}, -50
            A, FMM, {At(120)}, 49
            """);

        Assert.Equal(
            ["A,conformance,FMM,18,50", "A,conformance,FMM,19,-50"], data.Rows("from peak_hours order by all"));
    }
}
