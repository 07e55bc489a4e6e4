using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Recomputed;

public class UnloadedCapacityTests
{
    /// <summary>At 09:00 the imbalance is 100 MW and the intertie adder 12, against a bid range of 120.</summary>
    private static TestMarket Market()
    {
        var market = new TestMarket("2025-01")
            .With("rse_inputs", """
                area,interval_start,load_mw,base_generation_mw,base_import_mw,base_export_mw,bid_range_up_mw,intertie_up_mw
                A,2025-01-05 08:45,1000,900,90,50,120,12
                A,2025-01-05 09:00,1000,800,150,50,120,12
                A,2025-01-05 09:15,1000,700,150,50,120,12
                """)
            .With("markets", """
                area,market,interval_start,transfer_mw,conformance_mw,pump_load_mw,loss_adjustment_mw
                A,FMM,2025-01-05 08:45,120,0,0,0
                A,FMM,2025-01-05 09:00,999,999,40,-5
                A,ADVISORY,2025-01-05 09:00,500,300,,
                A,FMM,2025-01-05 09:15,900,0,0,0
                """)
            .With("forecasts", """
                area,source,interval_start,load_mw,solar_mw,wind_mw
                A,RSE,2025-01-05 09:00,1000,50,30
                A,ADVISORY,2025-01-05 09:00,1020,45,28
                """);
        market.Settings = market.Settings with { RulesDate = new DateOnly(2022, 3, 1) };
        return market;
    }

    [Fact]
    public void The_reasons_add_up_to_the_excess_of_imports_in_a_passed_interval()
    {
        using var market = Market();

        // 08:45 imports no more than its bid range, and 09:15 fails. The net base import rises by 60 MW at 09:00.
        Assert.Equal(["2,1,380,380"], market.Rows(
            "select known_passes, intervals, mean_mw, median_mw from import_excess_reasons where reason = 'all'"));
        Assert.Equal(
            [
                "conformance,300", "pump_load,40", "intertie_ramp,10", "losses,-5", "load_timing,20",
                "renewable_timing,7", "uncertainty,-12", "spare,-8", "rest,28", "all,380",
            ],
            market.Rows("select reason, mean_mw from import_excess_reasons order by position"));

        // With 08:45, which has no conformance and ramps early towards the higher import.
        Assert.Equal(
            ["2,150", "2,0"],
            market.Rows("""
                select known_passes, all_passes_mw from import_excess_reasons
                where reason in ('conformance', 'intertie_ramp') order by position
                """));
    }

    [Fact]
    public void An_unknown_reason_is_empty_and_stays_in_the_rest()
    {
        using var market = Market();
        market.Database.Execute("update markets set pump_load_mw = null");

        Assert.Equal(
            ["pump_load,0,", "rest,1,68"],
            market.Rows("""
                select reason, intervals, mean_mw from import_excess_reasons
                where reason in ('pump_load', 'rest') order by position
                """));
    }

    [Fact]
    public void One_resources_room_does_not_make_up_for_anothers_derate()
    {
        using var market = Market()
            .With("resources", "resource,area,kind\nG1,A,generator\nG2,A,generator")
            .With("resource_states", """
                resource,interval_start,max_mw,reserve_up_mw,schedule_mw
                G1,2025-01-05 08:45,100,,130
                G1,2025-01-05 09:00,100,10,100
                G1,2025-01-05 09:15,100,,100
                G2,2025-01-05 09:00,500,,100
                """);

        // At 08:45, 30 MW is within the 48 to spare. At 09:00, 10 MW is more than the 8.
        Assert.Equal(
            ["A,3,2,20,20,30,1", "all,3,2,20,20,30,1"], market.Rows("from capacity_below_base order by area"));
    }

    [Fact]
    public void Event_days_tell_the_tests_and_the_two_discounts_apart()
    {
        using var market = Market().With("rse_tests", """
            area,interval_start,test,direction,failed
            A,2025-01-05 09:00,flexibility,up,true
            A,2025-01-05 09:15,flexibility,up,true
            A,2025-01-05 09:30,capacity,up,true
            """);
        market.Database.Execute(
            "update rse_inputs set diversity_up_mw = 80, credit_up_mw = 10, import_capability_mw = 65");

        Assert.Equal(
            ["flexibility", "both", "capacity"],
            market.Rows("""
                select failed_test from event_transfers
                where failed_test is not null and minute(interval_start) % 15 = 5 order by interval_start
                """));
        Assert.Equal(
            ["3,1,1,1,999,,2025-01-05T08:00:00Z,2025-01-05T10:00:00Z"],
            market.Rows("select * exclude (area, trade_date, reason, peak_load_mw) from event_day_facts"));
        Assert.Equal(["65,25"], market.Rows("select distinct discount_mw, forfeited_mw from event_tests"));
    }

    [Fact]
    public void Imports_during_failures_are_told_from_the_days_peak_and_charts_close_in_on_the_most_failures()
    {
        using var market = new TestMarket("2025-01").With("rse_tests", """
            area,interval_start,test,direction,failed
            A,2025-01-05 09:00,capacity,up,true
            A,2025-01-05 20:45,capacity,up,true
            A,2025-01-05 22:15,flexibility,up,true
            """).With("markets", """
            area,market,interval_start,transfer_mw
            A,FMM,2025-01-05 09:00,-5
            A,FMM,2025-01-05 20:45,42
            A,FMM,2025-01-05 22:15,40
            A,FMM,2025-01-05 23:00,1831
            """);

        Assert.Equal(
            ["1831,42,2025-01-05T20:00:00Z,2025-01-05T23:00:00Z"],
            market.Rows("select peak_import_mw, failed_import_mw, close_up_start, close_up_end from event_day_facts"));
    }
}
