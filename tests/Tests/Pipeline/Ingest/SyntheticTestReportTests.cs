using static RseReports.Tests.Pipeline.Ingest.SyntheticLayouts;
using static RseReports.Tests.Pipeline.Ingest.SyntheticOasis;

namespace RseReports.Tests.Pipeline.Ingest;

/// <summary>The two test reports, whose real headers have not been seen. Every header here is made up.</summary>
public sealed class SyntheticTestReportTests : IDisposable
{
    private const string Amounts = "select area, requirement_mw, available_mw, shortfall_mw, failed from rse_tests";
    private const string Failures = """
        select area, interval_start, direction, coalesce(shortfall_mw, requirement_mw - available_mw) from rse_tests
        where coalesce(failed, shortfall_mw > 0, requirement_mw > available_mw)
        """;

    private static readonly string CapacityFile = Name("WEIM_RSE_CAPACITY_TEST");
    private static readonly string FlexibilityFile = Name("ENE_EIM_FLEX_RAMP_INPUT_GRP");

    private readonly TestData data = new();

    public void Dispose() => data.Dispose();

    [Theory]
    [InlineData("TEST_STATUS", "Y,20", "N,0")]
    [InlineData("TEST_STATUS", "0,-20", "1,0")]
    [InlineData("TEST_INDICATOR", "0,-20", "1,0")]
    [InlineData("TEST_INDICATOR", "Fail,20", "Pass,0")]
    public void Requirement_and_capacity_prove_the_sign_and_the_meaning(string verdict, string failure, string pass)
    {
        data.With(CapacityFile,
            $"{Times},BAA_GRP_ID,SNAPSHOT_INDICATOR,DIRECTION,REQUIREMENT,CAPACITY,{verdict},INSUFFICIENCY_AMOUNT",
            $"{Quarter},A,T40MIN,UP,120,100,{failure}", $"{Quarter},B,T55MIN,UP,50,100,{pass}");

        Assert.Equal(["A,120,100,20,true", "B,50,100,0,false"], data.Load(Amounts));
        Assert.Contains("oasis-capacity-test is unconfirmed", data.Warnings);
    }

    [Fact]
    public void The_indicator_numbers_the_tests_of_rows_with_the_times_of_their_hour_or_their_own()
    {
        data.With(CapacityFile, Capacity13, Test(Midnight.AddMinutes(15), "A", "UP", 1, 9),
            $"{Gmt(Midnight.AddMinutes(45))},{Gmt(Midnight.AddHours(1))},A,T40MIN,UP,4,2,9");

        Assert.Equal(["2025-01-01T08:15:00Z,1,", "2025-01-01T08:45:00Z,2,"],
            data.Load("select interval_start, requirement_mw, failed from rse_tests"));
    }

    [Theory]
    [InlineData(15, 30, 3, "contradicts the row's times")]
    [InlineData(0, 15, 2, "contradicts the row's times")]
    [InlineData(15, 75, 2, "contradicts the row's times")]
    [InlineData(0, 60, 5, "must be from 1 to 4")]
    public void An_indicator_that_the_times_contradict_is_a_fault(int start, int end, int number, string cause) =>
        Assert.Contains($"Row 2, column TEST_INDICATOR: \"\"{number}\"\" {cause}", WhySetAside(CapacityFile, Capacity13,
            $"{Gmt(Midnight.AddMinutes(start))},{Gmt(Midnight.AddMinutes(end))},A,T40MIN,UP,{number},2,9"));

    // One file for each way to write the signs, the version and the form, each with an area of its own.
    [Theory]
    [InlineData("WEIM_RSE_CAPACITY_TEST", Capacity13, Capacity15, true)]
    [InlineData("ENE_EIM_FLEX_RAMP_INPUT", Flexibility13, Flexibility15, true)]
    [InlineData("WEIM_RSE_CAPACITY_TEST_GRP", Capacity13, Capacity15, false)]
    [InlineData("ENE_EIM_FLEX_RAMP_INPUT_GRP", Flexibility13, Flexibility15, false)]
    [Trait("Suite", "Full")]
    public void Any_convention_of_signs_gives_the_same_tests(string report, string v13, string v15, bool hasFailures)
    {
        var random = new Random(12);
        List<string> expected = [], failures = [];
        var conventions = from down in new[] { (1, 1), (-1, -1), (-1, 1) }
                          from shortfall in new[] { 0, 1, -1, 2, -2 }
                          select (Requirement: down.Item1, Capability: down.Item2, Shortfall: shortfall);
        foreach (var (index, (requirementSign, capabilitySign, shortfall)) in conventions.Index())
        {
            List<string> csv = [shortfall == 0 ? v13 : v15];
            for (var quarter = 0; quarter < 48; quarter++)
            {
                var (start, swing) = (Midnight.AddMinutes(15 * quarter), random.Next(-200, 200));
                foreach (var (direction, requirement) in new[] { ("up", 30 + swing), ("down", 30 - swing) })
                {
                    var fails = hasFailures && requirement > 180;
                    var capability = fails ? requirement - 40 : random.Next(300, 500);
                    var (r, c) = direction == "up" ? (1, 1) : (requirementSign, capabilitySign);
                    var excess = Math.Abs(shortfall) == 2 && !fails ? 0 : requirement - capability;
                    object[] amounts = [r * requirement, c * capability, Math.Sign(shortfall) * excess];
                    csv.Add(Test(start, $"A{index}", direction, amounts[..(shortfall == 0 ? 2 : 3)]));
                    expected.Add($"A{index},{start:s}Z,{direction},{requirement},{capability}");
                    failures.AddRange(fails ? [$"A{index},{start:s}Z,{direction},40"] : []);
                }
            }

            data.With($"{index}/{Name(report)}", (index % 3) switch
            {
                0 => [.. csv],
                1 => Long([.. csv]),
                _ => [Xml(report, [.. csv], nestedFrom: 6)],
            });
        }

        Assert.Equal(expected.Order(), data.Load(
            "select area, interval_start, direction, requirement_mw, available_mw from rse_tests").Order());
        Assert.Equal(failures.Order(), data.Rows(Failures).Order());
        Assert.Equal(hasFailures, failures.Count > 0);
    }

    [Theory]
    [InlineData("TEST_STATUS", "UP,1", "which value of TEST_STATUS means a failure")]
    [InlineData("INSUFFICIENCY_AMOUNT", "UP,20", "proves the sign of INSUFFICIENCY_AMOUNT")]
    [InlineData("REQUIREMENT,CAPACITY,INSUFFICIENCY_AMOUNT", "UP,120,100,55", "does not agree")]
    [InlineData("REQUIREMENT,CAPACITY,STATUS", "UP,120,100,Pass", "as at row 2")]
    [InlineData("REQUIREMENT,CAPACITY,STATUS", "UP,50,100,Fail", "does not agree")]
    [InlineData("REQUIREMENT,CAPACITY", "UP,-100,-200", "CAPACITY is mostly negative")]
    [InlineData("REQUIREMENT,CAPACITY", "DOWN,-300,200", "proves the sign of REQUIREMENT in the downward test")]
    [InlineData("REQUIREMENT,CAPACITY", "Over,100,200", "which of Over and Under")]
    [InlineData("REQUIREMENT,OTHER", "UP,1,1", "tells whether a test failed")]
    [InlineData("OTHER", "UP,1", "Its columns are not the ones expected")]
    [Trait("Suite", "Full")]
    public void What_a_file_does_not_prove_sets_it_aside(string columns, string cells, string why)
    {
        Assert.Contains(why, WhySetAside(CapacityFile, $"{CapacityKeys},{columns}", Row("A", cells)));
        Assert.Contains("The header is: INTERVAL_START_GMT, INTERVAL_END_GMT, BAA_GRP_ID,", data.Warnings);
        Assert.Empty(data.Rows("from store.rse_tests"));
    }

    [Fact]
    public void An_amount_whose_sign_is_open_is_unknown_while_the_verdict_is_certain()
    {
        data.With(CapacityFile, Capacity13, Row("A", "DOWN,-50,200"), Row("B", "DOWN,0,0"));

        Assert.Equal(["A,,200,,false", "B,,0,,false"], data.Load(Amounts));
        Assert.Contains("Nothing proves the sign of REQUIREMENT_AMOUNT in the downward test", data.Warnings);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-35)]
    [InlineData(35)]
    public void A_shortfall_that_is_zero_in_most_tests_is_a_failure_where_it_is_not(int written)
    {
        data.With(CapacityFile, [$"{CapacityKeys},INSUFFICIENCY_AMOUNT", .. Enumerable.Range(0, 24)
            .Select(quarter => Test(Midnight.AddMinutes(15 * quarter), "A", "UP", quarter == 5 ? written : 0))]);

        Assert.Equal([$"24,{Math.Abs(written)}"], data.Load("select count(*), sum(shortfall_mw) from rse_tests"));
    }

    [Theory]
    [InlineData("", "Over,-50,-200", "Under,70,300", "down,50,200", "up,70,300")]
    [InlineData("", "Over,50,200", "Under,-70,-300", "down,70,300", "up,50,200")]
    [InlineData(",DEMAND_FORECAST,BASE_SCHEDULE,INSUFFICIENCY_AMOUNT",
        "Over,125,100,975,1100,25", "Under,-125,300,975,1100,-425", "down,125,100", "up,-125,300")]
    [InlineData(",DEMAND_FORECAST,BASE_SCHEDULE,INSUFFICIENCY_AMOUNT",
        "Over,-125,100,975,1100,-225", "Under,125,300,975,1100,-175", "down,125,300", "up,-125,100")]
    [Trait("Suite", "Full")]
    public void The_numbers_prove_which_of_Over_and_Under_is_up(
        string more, string over, string under, string down, string up) => Assert.Equal(
        [down, up],
        data.With(CapacityFile, Capacity13 + more, Row("A", over), Row("A", under))
            .Load("select direction, requirement_mw, available_mw from rse_tests"));

    [Theory]
    [InlineData("Fail", "Pass")]
    [InlineData("0", "1")]
    public void A_flexibility_failure_with_room_to_spare_is_the_capacity_test_s(string fail, string pass)
    {
        data.With(FlexibilityFile, $"{Flexibility15},TEST_STATUS,DIVERSITY_BENEFIT_UC",
            Row("SHORT", $"UP,130,100,30,{fail},50"), Row("SPARE", $"UP,70,100,-30,{fail},50"),
            Row("CLOSE", $"UP,104,100,4,{pass},500"), Row("ZEROS", $"UP,0,0,0,{fail},0"));

        Assert.Equal(["CLOSE,104,100,4,false", "SHORT,130,100,30,true", "SPARE,70,100,-30,false", "ZEROS,,,,"],
            data.Load(Amounts));
        Assert.Contains("so counted as passed: 1 upward test.", data.Inspect().Text);
    }

    [Fact]
    public void A_shortfall_within_the_tolerance_is_no_failure() => Assert.Equal(
        ["A,false", "B,false", "C,"],
        data.With(FlexibilityFile, $"{Flexibility15},DIVERSITY_BENEFIT_UC", Row("A", "UP,100.8,100,0.8,10"),
            Row("B", "UP,104,100,4,500"), Row("C", "UP,104,100,4,100")).Load("select area, failed from rse_tests"));

    [Fact]
    public void The_flexibility_report_gives_credits_and_capabilities_as_positive_or_not_at_all()
    {
        data.With(FlexibilityFile, $"{Flexibility13},CREDIT,NET_IMPORT_CAPABILITY,NET_EXPORT_CAPABILITY",
            Row("A", "UP,130,100,5,-900,0"), Row("A", "DOWN,-50,-200,-6,0,40"),
            Row("B", "UP,10,100,0,-800,0"), Row("B", "DOWN,-50,-300,0,0,-40"));

        Assert.Equal(["100,200,5,6,900,", "100,300,0,0,800,"], data.Load("""
            select ramp_up_mw, ramp_down_mw, credit_up_mw, credit_down_mw, import_capability_mw, export_capability_mw
            from rse_inputs
            """));
        Assert.Equal(["A,2025-01-01T08:00:00Z,up,30"], data.Rows(Failures));
        Assert.Contains("NET_EXPORT_CAPABILITY has no usual sign", data.Warnings);
    }

    [Theory]
    [InlineData("INSUFFICIENCY_AMOUNT", "UP,20", "A,,,20,")]
    [InlineData("REQUIREMENT,CAPACITY", "DOWN,-300,200", "A,-300,200,,")]
    public void The_lines_that_the_warning_offers_mend_the_mapping(string columns, string cells, string row)
    {
        WhySetAside(CapacityFile, $"{CapacityKeys},{columns}", Row("A", cells));

        Assert.Equal([row], data.With("mine.yaml", data.Warnings[data.Warnings.IndexOf("  extends:")..]).Load(Amounts));
        Assert.Equal(["mine.yaml"], data.Load("select distinct mapping from source_files where rows_loaded > 0"));
    }

    [Theory]
    [InlineData("TEST_STATUS", "columns: { failed: { from: TEST_INDICATOR, translate: { bad: fail } } }", "bad")]
    [InlineData("TEST_INDICATOR", "columns: { failed: { from: TEST_INDICATOR, translate: { 2: fail } } }", "2")]
    [InlineData("OUTCOME", "aliases: { TEST_INDICATOR: OUTCOME }", "Y")]
    public void A_mapping_written_for_release_1_0_1_still_reads_its_file(string column, string line, string cell) =>
        Assert.Equal(["A,120,100,,true"], data.With("mine.yaml", "extends: oasis-capacity-test", line)
            .With(CapacityFile, $"{Times},BAA_GRP_ID,SNAPSHOT_INDICATOR,DIRECTION,REQUIREMENT,CAPACITY,{column}",
                $"{Quarter},A,T40MIN,UP,120,100,{cell}").Load(Amounts));

    private static string Row(string area, string cells) =>
        Test(Midnight, area, cells[..cells.IndexOf(',')], cells[(cells.IndexOf(',') + 1)..]);

    private string WhySetAside(string path, params string[] csv) =>
        Assert.Single(data.With(path, csv).Load("select set_aside from source_files"));
}
