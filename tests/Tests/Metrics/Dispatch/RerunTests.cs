using static RseReports.Tests.Metrics.Dispatch.RerunMarket;

namespace RseReports.Tests.Metrics.Dispatch;

/// <summary>From input tables to results. Each case is a change to <see cref="TwoGenerators"/>.</summary>
public class RerunTests
{
    [Fact]
    public void Imports_meet_the_conformance_until_the_tie_is_full()
    {
        using var data = TwoGenerators("HASP");
        var session = data.Session();

        Assert.Equal(
            "A,HASP,2025-07-02T00:45:00Z,100,50,50,0,0,0",
            session.Rows("from conformance_counterfactual order by all")[3]);
        Assert.Equal(
            ["150,50,50,20"],
            session.Rows(
                "select distinct transfer_mw, generation_mw, price_per_mwh, price_without_conformance_per_mwh "
                + "from rerun_benchmark"));
        Assert.Equal(["gas,50"], session.Rows("select distinct fuel, generation_change_mw from conformance_by_fuel"));
        Assert.Equal(
            ["A,HASP,up,all,4,100,50,50,0,0,0,50,50,50,0,true,1,50,50"], session.Rows("from conformance_effects"));
        Assert.Equal(
            ["100,50,50,0"],
            session.Rows(
                "select conformance_mw, transfer_change_mw, first_half_mw, second_half_mw from sweep_summary"));
        Assert.Equal(
            ["0,0", "10,10", "20,20", "30,30", "40,40", "50,50", "60,50", "70,50", "80,50", "90,50", "100,50"],
            session.Rows("select distinct conformance_mw, transfer_change_mw from conformance_sweep order by all"));
    }

    [Theory]
    [InlineData("HASP", "0,30,20,40,10")]
    [InlineData("FMM", "0,10,0,0,90")]
    public void Hasp_can_move_hourly_interties_but_fmm_holds_them_at_their_schedules(string market, string changes)
    {
        // HASP goes from 270 MW of generation with the export whole, to everything used and 10 MW short.
        // FMM has no import, so with the same export it needs 290 MW even without conformance if its load is 20 higher.
        using var data = TwoGenerators(market, market == "HASP" ? 380 : 400)
            .With("resources", "resource, area, kind, hourly \n I, A, import, true \n X, A, export, true")
            .With("offers",
                "resource, interval_start, segment, mw, price, priority \n"
                + $" I, {Hour}, 1, 20, 90, economic \n X, {Hour}, 1, 40, , real_time_self")
            .Each("resource_states", "resource, schedule_mw", "I, 0", "X, 40");

        Assert.Equal(Enumerable.Repeat(changes, 4), data.Effects());
    }

    [Theory]
    [InlineData("real_time_self", "0,30,0,40,30")]
    [InlineData("high_priority", "0,30,0,0,70")]
    public void A_high_priority_export_is_not_cut_for_conformance(string priority, string changes)
    {
        // Load and export take 420 of the 450 MW that A can find, so 70 MW of the conformance must come from elsewhere.
        using var data = TwoGenerators("HASP", 380)
            .With("resources", "resource, area, kind, hourly \n X, A, export, true")
            .With("offers", $"resource, interval_start, segment, mw, priority \n X, {Hour}, 1, 40, {priority}");

        Assert.Equal(changes, data.Effects()[0]);
    }

    [Fact]
    public void Each_fmm_case_starts_from_the_reported_schedule_and_looks_three_intervals_ahead()
    {
        // GA ramps 15 MW an interval, and must reach 100 MW at 17:45 with conformance, but need not run without it.
        using var data = TwoGenerators("FMM", 40)
            .Edit(
                $"update forecasts set load_mw = 150 where area = 'A' and interval_start = '{At(45)}'; "
                + "update resources set ramp_mw_per_min = 1 where area = 'A'")
            .With("resource_states",
                $"resource, interval_start, schedule_mw \n GA, {At(0)}, 40 \n GA, {At(15)}, 20 \n GA, {At(30)}, 10");

        // 17:00 has no start, and takes 55 MW against 0.
        // Then 40 + 15 against 40 - 15, 20 + 15 against 20 - 15, and 10 + 15 against 0.
        Assert.Equal(["45,55,0,0,0", "70,30,0,0,0", "70,30,0,0,0", "0,25,0,0,75"], data.Effects());
    }

    [Theory]
    [InlineData("A", "up", 120, false, "20,80,0,0,0")]
    [InlineData("A", "up", 120, true, "50,50,0,0,0")]
    [InlineData("B", "down", -110, false, "10,90,0,0,0")]
    public void A_failure_limits_the_transfer_unless_the_area_opted_in(
        string area, string direction, int limit, bool optedIn, string changes)
    {
        using var data = TwoGenerators("HASP")
            .With("rse_tests",
                $"area, interval_start, test, direction, failed \n {area}, {At(15)}, capacity, {direction}, true")
            .Each("markets", "area, market, transfer_mw, base_transfer_mw", $"{area}, FMM, {limit}, 0")
            .With("assistance_optins", $"area, start_date \n A, {(optedIn ? "2025-07-01" : "2025-07-02")}");

        Assert.Equal(["50,50,0,0,0", changes, "50,50,0,0,0", "50,50,0,0,0"], data.Effects());
    }

    [Theory]
    [InlineData(
        "insert into ties by name "
        + "select 'B' as from_area, 'A' as to_area, 130 as limit_mw, '2025-07-02' as interval_start",
        "30,70,0,0,0")]
    [InlineData(
        "insert into resource_states by name "
        + "select 'GB' as resource, '2025-07-02' as interval_start, 250 as max_mw, 35 as reserve_up_mw",
        "15,85,0,0,0")]
    [InlineData(
        "insert into resource_states by name "
        + "select 'GA' as resource, '2025-07-02' as interval_start, 20 as min_mw, false as online",
        "50,0,0,0,50")]
    [InlineData(
        "insert into resource_states by name select 'GA' as resource, '2025-07-02' as interval_start, 20 as min_mw",
        "70,30,0,0,0")]
    [InlineData("update markets set pump_load_mw = 15, loss_adjustment_mw = 5", "30,70,0,0,0")]
    [InlineData("update markets set bid_cap = 45", "50,0,0,0,50")]
    [InlineData("update markets set conformance_mw = -130", "-130,0,0,0,0")]
    [Trait("Suite", "Full")]
    public void Each_input_reaches_the_model(string edit, string firstChanges)
    {
        using var data = TwoGenerators("HASP").Edit(edit);

        Assert.Equal(firstChanges, data.Effects()[0]);
    }

    [Fact]
    public void Holding_hasp_to_what_rtd_realised_cuts_the_export_and_then_raises_generation()
    {
        // RTD alternates between 80 and 100. The export pays $30, which A's generator cannot serve.
        using var data = TwoGenerators("HASP", 20)
            .With("resources", "resource, area, kind, hourly \n X, A, export, true")
            .With("offers", $"resource, interval_start, segment, mw, price \n X, {Hour}, 1, 25, 30")
            .With("markets", "area, market, interval_start, transfer_mw\n" + string.Concat(
                Enumerable.Range(0, 12).Select(step => $"A, RTD, {At(5 * step)}, {80 + (step % 2 * 20)}\n")));

        Assert.Equal(
            ["A,145,90,55,30,0,25,0"],
            data.Rows("select distinct * exclude (interval_start) from unrealised_transfers"));

        data.Edit($"delete from markets where interval_start = '{At(55)}'");
        Assert.Empty(data.Rows("from unrealised_transfers"));
        Assert.Equal(["false,A lacks some of the hour's twelve RTD transfers."],
            data.Rows("select solved, reason from unrealised_cases"));
    }

    [Theory]
    [InlineData("100", 90, "1,1,1,60,60")]
    [InlineData("null", 90, "1,1,1,60,60")]
    [InlineData("90", 90, "1,0,0,,")]
    [InlineData("-10", -30, "1,0,0,,")]
    [InlineData("200", 160, "1,1,0,,")]
    [Trait("Suite", "Full")]
    public void Only_hours_in_which_imports_fell_count_as_unrealised(string hasp, int rtd, string counted)
    {
        // The model's own HASP imports 150 MW, whatever was reported.
        using var data = TwoGenerators("HASP").Edit($"update markets set transfer_mw = {hasp}")
            .With("markets", "area, market, interval_start, transfer_mw\n" + string.Concat(
                Enumerable.Range(0, 12).Select(step => $"A, RTD, {At(5 * step)}, {rtd}\n")));

        Assert.Equal(
            [counted],
            data.Rows("select solved, fell, reduced, reduction_mw, median_reduction_mw from unrealised_summary"));
        Assert.Equal([hasp == "-10" ? "0" : "1"], data.Rows("select importing from unrealised_summary"));
    }

    [Fact]
    public void One_price_at_the_cap_moves_the_mean_and_not_the_median()
    {
        // In the last interval A needs 500 MW and can find 450. Its prices are 50, 50, 50 and 1,000 with conformance,
        // and 20, 20, 20 and 50 without.
        using var data = TwoGenerators("HASP")
            .Edit($"update forecasts set load_mw = 400 where area = 'A' and interval_start = '{At(45)}'");

        Assert.Equal(["287.5,27.5,50,20,1,0"], data.Rows("select columns('price|near_cap') from rerun_summary"));
    }

    [Fact]
    public void Ramp_capability_is_lost_only_where_the_higher_start_meets_the_maximum()
    {
        // From 0 MW, GA can gain 90, 180, 270 and 300. From the 50 MW that conformance induced, it has only 250 left.
        using var data = TwoGenerators("FMM")
            .Edit("update resources set ramp_mw_per_min = 6")
            .With("offers", $"resource, interval_start, segment, mw, price \n GA, {At(60)}, 1, 300, 50");
        var session = data.Session();

        Assert.Equal(
            ["7.5,100,90,90,0,0", "22.5,100,180,180,0,0", "37.5,100,270,250,20,0.2", "52.5,100,300,250,50,0.5"],
            session.Rows("select * exclude (area, interval_start) from lost_ramp order by interval_start"));
        Assert.Equal(
            ["0", "0", "0.2", "0.5"], session.Rows("select kappa from lost_ramp_by_horizon order by horizon_minutes"));
    }

    [Fact]
    public void The_fit_compares_the_benchmark_with_whatever_was_reported()
    {
        // The benchmark imports 150 and generates 50.
        using var data = TwoGenerators("FMM")
            .Edit("update markets set transfer_mw = case minute(interval_start) when 0 then 120 when 15 then 160 end")
            .With("resource_states", $"resource, interval_start, schedule_mw \n GA, {At(45)}, 40");

        Assert.Equal(
            [
                "generation,1,40,50,10,10,25",
                "net transfer,2,140,150,20,30,14.2857",
                "single generators,1,40,50,10,10,25",
            ],
            data.Rows("select * exclude (area, market) from rerun_fit order by quantity"));
    }
}
