using RseReports.Metrics.Base;
using RseReports.Tests.Metrics.Dispatch;
using RseReports.Tests.Support;
using static RseReports.Tests.Metrics.Dispatch.RerunMarket;

namespace RseReports.Tests.Metrics.Study;

public class StudyTests
{
    private const string Day = "2025-07-01..2025-07-01";

    [Fact]
    public void Distributions_have_interpolated_quartiles_and_whiskers_that_stop_short_of_outliers()
    {
        // The quartiles are 22.5 and 47.5, so the upper fence is 85. The squares about the mean of 60 sum to 28,000.
        using var data = new TestMarket(Day)
            .With("markets",
                "area, market, interval_start, conformance_mw\n" + Series("RTD", 5, 10, 20, 30, 40, 50, 210));
        var session = data.Session();

        Assert.Equal(
            ["A,conformance,RTD,2025-07,6,60,74.8331,10,22.5,35,47.5,210,-14.8331,134.8331"],
            session.Rows("from trend_distributions"));
        Assert.Equal(["2025,18,10,50"],
            session.Rows("select span, hour_ending, low_whisker_mw, high_whisker_mw from trend_hourly_distributions"));
        Assert.Equal(["5,6,360"],
            session.Rows(
                "select width_mw, sum(intervals), sum(bin_mw * intervals) from trend_histograms group by all"));
    }

    [Fact]
    public void Transfers_are_compared_with_the_hasp_interval_that_holds_them()
    {
        // The pairs are (100, 130), (100, 70), (100, -20) and (-50, -60); the last RTD interval has no HASP one.
        using var data = new TestMarket(Day).With(
            "markets",
            "area, market, interval_start, transfer_mw\n" + Series("HASP", 15, 100, -50) + Series("FMM", 15, 90)
                + Series("RTD", 5, 130, 70, -20, -60) + $"A, RTD, {At(30)}, 999");
        data.Settings = data.Settings with { Days = [new(2025, 7, 1)] };
        var session = data.Session();

        // The correlation is 13,500 / sqrt(16,875 x 22,200).
        Assert.Equal(
            ["A,RTD,4,62.5,30,-32.5,0.6975,-20,,"],
            session.Rows("from transfer_agreement where market = 'RTD'"));
        Assert.Equal(
            ["FMM-RTD,-110", "HASP-FMM,-10", "HASP-RTD,-120"],
            session.Rows(
                $"select step, change_mw from sample_day_changes where interval_start = '{At(10)}' order by step"));
    }

    [Fact]
    public void Sample_day_demand_has_its_adders_and_the_tests_own_load()
    {
        using var data = TwoGenerators("HASP").Edit("update markets set pump_load_mw = 7")
            .Each("rse_inputs", "area, load_mw", "A, 95").Each("forecasts", "area, source, load_mw", "A, RSE, 90");

        Assert.Equal(
            ["HASP,207", "RSE,95"],
            data.Rows("select distinct market, demand_mw from sample_day_markets order by market"));
    }

    [Fact]
    public void Intertie_bids_are_static_only_and_an_unknown_clearing_is_not_zero()
    {
        using var data = new TestMarket(Day)
            .With("resources",
                "resource, area, kind, intertie_type \n"
                + " I, A, import, static \n W, A, import, wheel \n X, A, export, static")
            .With("offers", $"""
                resource, interval_start, segment, mw, price, priority, cleared_mw
                I, {Hour}, 1, 10, 50, economic, 10
                I, {Hour}, 2, 20, 50.01, economic, 5
                I, {Hour}, 3, 30, 100, economic,
                W, {Hour}, 1, 99, 20, economic, 99
                X, {Hour}, 1, 40, , tor_etc, 40
                X, {Hour}, 2, 50, , real_time_self, 45
                X, {Hour}, 3, 60, 800, economic, 15
                """)
            .With("markets",
                "area, market, interval_start, transfer_mw\n" + Series("RTD", 5, [.. Enumerable.Range(1, 12)]));
        var session = data.Session();

        Assert.Equal(
            ["$0 to $50,10,10", "$50 to $100,50,"],
            session.Rows(
                "select price_band, offered_mw, cleared_mw from intertie_bids "
                + "where kind = 'import' order by band_order"));
        Assert.Equal(["A,2025-07-02T00:00:00Z,45,15,6.5,-53.5"], session.Rows("from exports_against_transfers"));
        Assert.Equal(["A,1,1,53.5,0"], session.Rows("from export_summary"));
        Assert.Equal(
            ["A,1,1,66.5,1"], data.Edit("update markets set transfer_mw = -transfer_mw").Rows("from export_summary"));
    }

    [Fact]
    public void Import_capability_binds_when_it_is_under_the_diversity_benefit_and_credit()
    {
        using var data = new TestMarket(Day).With("rse_inputs", $"""
            area, interval_start, import_capability_mw, diversity_up_mw, credit_up_mw
            A, {At(0)}, 500, 80, 20
            A, {At(15)}, 90, 80, 20
            A, {At(30)}, 100, 80, 20
            A, {At(45)}, 10, 80,
            """);

        Assert.Equal(["A,3,1,-10"], data.Rows("from import_capability_summary"));
    }

    [Fact]
    public void A_generators_capacity_splits_into_parts_that_sum_to_its_maximum()
    {
        // It offers up to 300 MW of the 380 that reserves leave, and can ramp from 100 to 130 by the first interval.
        using var data = TwoGenerators("FMM").Edit("update resources set ramp_mw_per_min = 2").With(
            "resource_states",
            "resource, interval_start, max_mw, reserve_up_mw, schedule_mw \n"
            + $" GA, {At(-15)}, 400, 20, 100 \n GA, {Hour}, 400, 20, 100");

        Assert.Equal(
            ["gas,100,30,170,20,80,30"],
            data.Rows(
                "select * exclude (area, interval_start) from capacity_breakdown "
                + "semi join breakdown_interval using (interval_start)"));
        Assert.Equal(["200,170,30"], data.Rows("select columns('_mw$') from breakdown_interval"));
    }

    [Fact]
    public void An_outlier_day_stays_in_the_results_and_gets_a_second_average_without_it()
    {
        // The second day's load of 150 already fills the tie, so its conformance induces no transfer.
        using var data = TwoGenerators("HASP").Repeat("1 day", "offers", "forecasts", "markets");
        data.Edit("update forecasts set load_mw = 150 where area = 'A' and day(interval_start) = 3");
        data.Settings = data.Settings with { Period = Period.Parse("2025-07"), ExcludedDays = [new(2025, 7, 2)] };
        var session = data.Session();

        Assert.Equal(["all,8,25", "without outliers,4,50"],
            session.Rows("select days, intervals, transfer_percent from conformance_effects order by days"));
        Assert.Equal(["all,8", "without outliers,4"],
            session.Rows(
                "select days, count(*) from transfer_points where measure = 'percent' group by all order by days"));
        Assert.Equal(["2025-07-02T00:00:00Z"], session.Rows("select distinct case_start from swept_intervals"));

        data.Settings = data.Settings with { Days = [new(2025, 7, 2), new(2025, 7, 9)] };
        Assert.Equal(["2025-07-02"], data.Rows("select trade_date from offer_days"));
    }

    private static string Series(string market, int minutes, params int[] values) =>
        string.Concat(values.Select((value, step) => $"A, {market}, {At(minutes * step)}, {value}\n"));
}
