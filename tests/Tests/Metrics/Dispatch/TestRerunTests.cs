using static RseReports.Tests.Metrics.Dispatch.RerunMarket;

namespace RseReports.Tests.Metrics.Dispatch;

/// <summary>The tests with and without conformance. Each case is a change to <see cref="TestedHour"/>.</summary>
public class TestRerunTests
{
    private const string Effects = "hourly_effect_mw, ramp_effect_mw, discount_effect_mw, undersupply_effect_mw";

    [Fact]
    public void Conformance_turns_outcomes_both_ways()
    {
        using var data = TestedHour();
        var session = data.Session();
        string[] Margins(string test) => session.Rows(
            $"select margin_mw, {Effects}, margin_without_mw from conformance_tests "
            + $"where test = '{test}' and direction = 'up' order by interval_start");

        Assert.Equal(["10,30,0,0,0,-20", "30,30,0,0,0,0", "-10,30,0,0,0,-40", "130,30,0,0,0,100"], Margins("capacity"));
        Assert.Equal(
            ["10,20,0,-5,0,-5", "10,20,0,-5,0,-5", "-10,20,-10,-5,0,-15", "-10,20,-40,-5,0,15"],
            Margins("flexibility"));
        Assert.Equal(
            [
                "capacity,4,1,1,2,1,0,1,30,30,30,0,0,0,0,false,30,30",
                "either,4,1,2,3,2,1,1,,,,,,,0,true,,",
                "flexibility,4,1,2,3,2,1,1,2.5,10,20,-12.5,-5,0,0,false,20,20",
            ],
            session.Rows(
                "select * exclude (area, direction, days) from conformance_test_summary "
                + "where direction = 'up' order by test"));
        Assert.Equal(
            ["capacity,19,4,30,evening", "flexibility,19,4,2.5,evening"],
            session.Rows(
                "select * exclude (area, direction) from conformance_test_profile "
                + "where direction = 'up' order by test"));

        // Downward, GA can shed the 40 MW that it was raised, and all 45 MW of the credit came from conformance.
        Assert.Equal(
            ["capacity,-30,0,0,0", "flexibility,-20,40,45,0"],
            session.Rows(
                $"select distinct test, {Effects} from conformance_tests where direction = 'down' order by test"));
    }

    [Theory]

    // An exporting area's credit would have been larger by the whole induced transfer.
    [InlineData("update rse_inputs set credit_up_mw = 10", "20,0,-50,0")]

    // The discount is held to 10 MW with conformance, and would be 20 + 5 without.
    [InlineData("update rse_inputs set import_capability_mw = 10", "20,0,-15,0")]

    // Imports were 30 MW above the base, so 20 of the 50 would have been exports.
    [InlineData(
        "update rse_inputs set credit_down_mw = null; update markets set transfer_mw = 150, base_transfer_mw = 120",
        "20,0,-20,0")]
    [InlineData("update rse_inputs set credit_down_mw = null", null)]

    // FMM is short by 95 MW, all of it conformance. Without that and the 10 MW import, it is really 5 MW short.
    [InlineData("update forecasts set load_mw = 455 where area = 'A' and source = 'FMM'", "20,0,0,5")]
    [InlineData("update markets set conformance_mw = 0", "0,0,0,0")]

    // Without HASP, what the import would have cleared is unknown.
    [InlineData("delete from forecasts where source = 'HASP'", null)]
    [Trait("Suite", "Full")]
    public void Each_way_in_which_conformance_acts_reaches_the_flexibility_test(string edit, string? effects)
    {
        using var data = TestedHour().Edit(edit);

        var first = data.Rows(
            $"select {Effects} from conformance_tests "
            + $"where test = 'flexibility' and direction = 'up' and interval_start = '{At(60)}'");

        Assert.Equal(effects, first.SingleOrDefault());
    }

    [Theory]
    [InlineData(false, true, "55", "30,-25,0,0")]
    [InlineData(true, true, "30", "30,-25,0,0")]
    [InlineData(false, false, "0", "0,0,30,-25")]
    [Trait("Suite", "Full")]
    public void The_capacity_test_gains_only_the_hourly_schedules_that_it_counts(
        bool isIso, bool hourly, string effect, string induced)
    {
        // The export pays $30, so it clears only without conformance. The ISO's test leaves it out.
        using var data = TestedHour()
            .With("areas", $"area, is_iso \n A, {isIso}")
            .With("resources", "resource, area, kind \n X, A, export")
            .With("offers", $"resource, interval_start, segment, mw, price \n X, {At(60)}, 1, 25, 30")
            .Edit($"update resources set hourly = {hourly} where kind <> 'generator'");
        var session = data.Session();

        Assert.Equal(
            [effect],
            session.Rows(
                "select distinct effect_mw from conformance_tests where test = 'capacity' and direction = 'up'"));
        Assert.Equal(
            [induced],
            session.Rows(
                $"select columns('^(hourly|other)_') from induced_interties where interval_start = '{At(60)}'"));
    }

    [Fact]
    [Trait("Suite", "Full")]
    public void The_mean_effects_on_the_margins_are_compared_under_other_readings()
    {
        using var data = TestedHour();

        Assert.Equal(
            ["capacity_effect_mw,30", "flexibility_effect_mw,2.5"],
            data.Rows(
                "select distinct headline, value from rerun_sensitivity semi join headline_labels using (headline) "
                + "where headline like '%effect_mw' order by headline"));
    }

    [Fact]
    public void An_outcome_unlike_the_reported_one_is_counted()
    {
        // The second flexibility failure has room to spare, so it only repeats a failure of capacity.
        using var data = TestedHour().With("rse_tests", $"""
            area, interval_start, test, direction, failed, shortfall_mw
            A, {At(60)}, flexibility, up, true, 5
            A, {At(75)}, flexibility, up, true, -9
            A, {At(90)}, flexibility, up, false,
            A, {At(105)}, flexibility, up, true, 11
            """);

        Assert.Equal(
            ["true", "false", "true", "false"],
            data.Rows(
                "select is_unlike_reported from conformance_tests "
                + "where test = 'flexibility' and direction = 'up' order by interval_start"));
    }

    [Fact]
    public void The_other_results_of_the_reruns_say_what_they_rest_on()
    {
        // FMM's own rerun keeps the 10 MW import, so GA starts from 40 MW against 0 there too.
        using var data = TestedHour();
        var session = data.Session();

        Assert.Equal(["A,up,8,20,0,0,0"], session.Rows("from induced_intertie_summary"));
        Assert.Equal(
            ["FMM,8,70", "HASP,2,50"],
            session.Rows("select market, cases, median_transfer_percent from conformance_effects order by market"));
        Assert.Equal(
            ["2,1,24"], session.Rows("select hours, trade_dates, period_hours from rerun_summary"));
        Assert.Equal(
            [
                "GA,7.5,300,0,40,90,90,0,90,130,0",
                "GA,22.5,300,0,40,180,180,0,180,220,0",
                "GA,37.5,300,0,40,270,260,10,270,300,10",
                "GA,52.5,300,0,40,300,260,40,300,300,40",
            ],
            session.Rows("select * exclude (area, interval_start) from ramp_example order by interval_start"));
    }
}
