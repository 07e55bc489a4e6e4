using static RseReports.Tests.Pipeline.Ingest.SyntheticOasis;

namespace RseReports.Tests.Pipeline.Ingest;

/// <summary>The two test reports, whose real headers have not been seen. Every header here is made up.</summary>
public sealed class SyntheticTestReportTests : IDisposable
{
    private const string Capacity = $"{Times},BAA_GRP_ID,SNAPSHOT_INDICATOR,DIRECTION";
    private const string Results = "select area, run, failed, shortfall_mw from rse_tests";

    private static readonly string CapacityFile = Name("WEIM_RSE_CAPACITY_TEST");

    private readonly TestData data = new();

    public void Dispose() => data.Dispose();

    [Theory]
    [InlineData("Y,20", "N,0")]
    [InlineData("0,-20", "1,0")]
    [InlineData("Fail,20", "Pass,0")]
    public void Requirement_and_capacity_prove_the_sign_and_the_meaning(string failure, string pass)
    {
        data.With(CapacityFile, $"{Capacity},REQUIREMENT_AMOUNT,CAPACITY_AMOUNT,TEST_INDICATOR,INSUFFICIENCY_AMOUNT",
            $"{Quarter},A,T40MIN,UP,120,100,{failure}", $"{Quarter},B,T55MIN,UP,50,100,{pass}");

        Assert.Equal(["A,T-40,true,20", "B,T-55,false,0"], data.Load(Results));
        Assert.Contains("oasis-capacity-test is unconfirmed", data.Warnings);
    }

    [Theory]
    [InlineData("TEST_INDICATOR", "1", "failed: { from: TEST_INDICATOR, translate:")]
    [InlineData("REQUIREMENT_AMOUNT,CAPACITY_AMOUNT,INSUFFICIENCY_AMOUNT",
        "120,100,55", "does not agree with the file's requirement")]
    [InlineData("REQUIREMENT_AMOUNT,CAPACITY_AMOUNT,TEST_INDICATOR", "120,100,Pass",
        "does not agree with the file's requirement")]
    [InlineData("REQUIREMENT_AMOUNT,CAPACITY_AMOUNT", "-100,-200", "CAPACITY_AMOUNT is negative in places")]
    [InlineData("REQUIREMENT_AMOUNT,OTHER", "1,1", "tells whether a test failed")]
    [InlineData("OTHER", "1", "INSUFFICIENCY_AMOUNT: COLUMN")]
    public void What_a_file_does_not_prove_stops_the_run(string columns, string cells, string advice)
    {
        var message = data.With(CapacityFile, $"{Capacity},{columns}", $"{Quarter},A,T40MIN,UP,{cells}").Refusal();

        Assert.Contains(advice, message);
        Assert.Contains("The header is: INTERVAL_START_GMT, INTERVAL_END_GMT, BAA_GRP_ID,", message);
    }

    [Fact]
    public void The_lines_that_the_message_offers_mend_the_mapping()
    {
        var message = data.With(CapacityFile, $"{Capacity},INSUFFICIENCY_AMOUNT", $"{Quarter},A,T75MIN,UP,20")
            .Refusal();

        var offered = message[message.IndexOf("      extends:")..];
        Assert.Equal(["A,T-75,,20"], data.With("mine.yaml", offered).Load(Results));
        Assert.Equal(["mine.yaml"], data.Ingest().Mappings.Keys);
    }

    [Fact]
    public void The_flexibility_report_fills_two_tables_from_columns_or_from_nested_items()
    {
        string[] csv =
        [
            $"{Times},BAA_ID,SNAPSHOT_INDICATOR,RAMP_TYPE,TEST_INDICATOR,RAMP_CAP,FLEX_RAMP_REQ_MW,CREDIT,"
                + "NET_IMPORT_CAPABILITY,REQUIREMENT_AMOUNT",
            $"{Quarter},A,T40MIN,UP,0,100,7,5,900,130", $"{Quarter},A,T40MIN,DOWN,1,200,7,6,900,50",
        ];
        data.With(Name("ENE_EIM_FLEX_RAMP_INPUT_GRP"), csv)
            .With("nested.xml", Xml("ENE_EIM_FLEX_RAMP_INPUT", csv, nestedFrom: 6));

        Assert.Equal(["down,false,50,200", "up,true,130,100"],
            data.Load("select direction, failed, requirement_mw, available_mw from rse_tests"));
        Assert.Equal(["100,200,5,6,900"], data.Rows(
            "select ramp_up_mw, ramp_down_mw, credit_up_mw, credit_down_mw, import_capability_mw from rse_inputs"));
        Assert.Equal(["4"], data.Rows("select count(*) from source_files where rows_loaded > 0 and not confirmed"));
    }
}
