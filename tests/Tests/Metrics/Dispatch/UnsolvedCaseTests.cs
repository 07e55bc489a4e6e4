using static RseReports.Tests.Metrics.Dispatch.RerunMarket;

namespace RseReports.Tests.Metrics.Dispatch;

public class UnsolvedCaseTests
{
    private const string FailB =
        "insert into rse_tests by name select 'B' as area, '2025-07-02 00:15' as interval_start, "
        + "'capacity' as test, 'up' as direction, true as failed";

    [Theory]
    [InlineData(
        "delete from forecasts where area = 'B' and minute(interval_start) = 30", "B has no HASP load forecast.")]
    [InlineData(
        "update markets set conformance_mw = null where minute(interval_start) = 45", "A has no HASP conformance.")]
    [InlineData(
        "update offers set price = null where resource = 'GB'", "Segment 1 of GB is economic but has no price.")]
    [InlineData("update offers set mw = -1 where resource = 'GB'", "Segment 1 of GB has a negative width.")]
    [InlineData("delete from resources where resource = 'GB'", "Resource GB has no area.")]
    [InlineData("update ties set limit_mw = null where to_area = 'A'", "The tie from B to A has no limit.")]
    [InlineData(
        "insert into resource_states by name "
        + "select 'GA' as resource, '2025-07-02' as interval_start, 20 as min_mw, 10 as max_mw",
        "Resource GA has a minimum above its maximum.")]
    [InlineData(
        "update resources set hourly = true; "
        + "insert into resource_states by name "
        + "select 'GA' as resource, '2025-07-02' as interval_start, 400 as min_mw",
        "\"Resource GA is hourly, but no one level fits its limits all hour.\"")]
    [InlineData(FailB, "\"B failed a test, and its transfer limit is unknown.\"")]
    [InlineData(
        FailB
        + "; insert into markets by name select 'B' as area, 'FMM' as market, interval_start, "
        + "-200 as transfer_mw, -200 as base_transfer_mw from markets",
        "The ties cannot carry a transfer that a limit requires.")]
    [Trait("Suite", "Full")]
    public void An_unsolved_case_has_a_reason_and_no_numbers(string edit, string reason)
    {
        using var data = TwoGenerators("HASP").Edit(edit);

        Assert.Equal(
            [$"false,{reason},0,0"],
            data.Rows(
                "select solved, reason, (select count(*) from conformance_counterfactual), "
                + "(select count(*) from conformance_effects) from rerun_cases"));
    }

    [Fact]
    public void An_unsolved_fmm_interval_shortens_its_neighbours_horizons_and_stays_out_of_the_averages()
    {
        using var data = TwoGenerators("FMM")
            .Edit($"delete from forecasts where area = 'B' and interval_start = '{At(30)}'");
        var session = data.Session();

        Assert.Equal(
            ["true", "true", "false", "true"], session.Rows("select solved from rerun_cases order by interval_start"));
        Assert.Equal(["3,50"], session.Rows("select intervals, transfer_change_mw from conformance_effects"));
    }
}
