namespace RseReports.Tests.Pipeline.Ingest;

/// <summary>Synthetic files as desks keep them. A bar separates the lines of a file.</summary>
public sealed class DeskLayoutTests : IDisposable
{
    private const string Hasp = "constants: { area: A, market: HASP }";
    private const string Rtd = "constants: { area: A, market: RTD }";
    private const string Across = $"across: conformance_mw|{Hasp}";
    private const string Tests = "select test, direction, failed, shortfall_mw from rse_tests";
    private const string Spans = """
        select conformance_mw, strftime(min(interval_start), '%dT%H:%M'), count(*) from markets group by all
        """;

    private readonly TestData data = new();

    public void Dispose() => data.Dispose();

    /// <param name="spans">For each value, its first UTC start and its number of intervals.</param>
    [Theory]
    [InlineData(Across, "Date,HE01,HE02|2025-01-15,1,2", "1,15T08:00,4 2,15T09:00,4")]
    [InlineData(Across, "Date,Hour 0,Hour 1|2025-01-15,1,2", "1,15T08:00,4 2,15T09:00,4")]
    [InlineData(Across, "Date,HE2,HE2,HE3|2025-11-02,1,2,3", "1,02T08:00,4 2,02T09:00,4 3,02T10:00,4")]
    [InlineData(Across, "Date,HE2,HE2*,HE3|2025-03-09,1,,N/A", "1,09T09:00,4")]
    [InlineData($"{Across}|hour_order: clock", "Date,HE2,HE3,HE24|2025-03-09,1,2,", "1,09T09:00,4 2,09T10:00,4")]
    [InlineData(Across, "Date,00:00,00:15|2025-01-15,1,2", "1,15T08:00,1 2,15T08:15,1")]
    [InlineData(Across, "Date,00:15,00:00|2025-01-15,2,1", "1,15T08:00,1 2,15T08:15,1")]
    [InlineData(Across, "Date,23:45,00:00|2025-01-15,1,2", "1,16T07:30,1 2,16T07:45,1")]
    [InlineData(Across, "Date,23:45,24:00|2025-01-15,1,2", "1,16T07:30,1 2,16T07:45,1")]
    [InlineData($"{Across}|time_zone: UTC", "Date,1:00 AM,2:00 AM|2025-01-15,1,2", "1,15T01:00,4 2,15T02:00,4")]
    [InlineData($"{Rtd}|minutes: 60", "Date,HE,conformance_mw|2025-01-15,18,1", "1,16T01:00,12")]
    [InlineData($"{Rtd}|minutes: 60", "interval_end,conformance_mw|2025-01-15 18:00,1", "1,16T01:00,12")]
    [InlineData($"{Rtd}|minutes: 15", "Start,conformance_mw|2025-01-15 17:15,1", "1,16T01:15,3")]
    [InlineData(Rtd, "Start,End,conformance_mw|2025-01-15 16:59:59.997,2025-01-15 17:04:59,1", "1,16T01:00,1")]
    [InlineData(Rtd, "interval_start_utc,conformance_mw|2025-01-16 01:00,1", "1,16T01:00,1")]
    [InlineData(Rtd, "Interval End (MT),conformance_mw|2025-01-15 18:05,1", "1,16T01:00,1")]
    [InlineData(Rtd, "Start (UTC-8),conformance_mw|2025-07-15 17:00,1", "1,16T01:00,1")]
    [InlineData($"{Hasp}|time_zone: America/Denver", "Date,HE,conformance_mw|2025-01-15,19,1", "1,16T01:00,4")]
    [InlineData(Hasp, "Date,HE,conformance_mw|2025-11-02,2,1|2025-11-02,2*,2", "1,02T08:00,4 2,02T09:00,4")]
    [InlineData(Rtd, "interval_start,trade_date,HE,conformance_mw|2025-01-15T18:00-07:00,2025-01-15,19,1",
        "1,16T01:00,1")]
    [InlineData(Rtd, "Unnamed: 0,Start,conformance_mw|0,2025-01-15 17:00,1", "1,16T01:00,1")]
    [InlineData(Rtd, "\"Start\",\"conformance_mw\"|\"1\",2025-01-15 17:00,7", "7,16T01:00,1")]
    [InlineData($"{Hasp}|unlisted: {{ from: 2025-03-09, to: 2025-03-09 }}",
        "Start,conformance_mw|2025-03-09 12:00,5", "0,09T08:00,91 5,09T19:00,1")]
    [Trait("Suite", "Full")]
    public void A_layout_gives_its_intervals_with_no_warning(string yaml, string csv, string spans)
    {
        Assert.Equal(spans.Split(' '), With(yaml, csv).Load(Spans));
        Assert.Empty(data.Warnings);
    }

    [Theory]
    [InlineData(Across, "Date,HE1,HE2|2025-01-15,1,x", "row 2, column HE2: \"x\" is not a number")]
    [InlineData(Across, "Date,HE2,HE3|2025-03-09,1,2", "hour_order: clock")]
    [InlineData(Rtd, "Date,HE,conformance_mw|2025-01-15,18,1", "minutes: 60")]
    [InlineData(Rtd, "Start,conformance_mw|2025-01-15 17:00:30,1", "off the five-minute marks")]
    [InlineData(Rtd, "Start,trade_date,HE,interval,conformance_mw|2025-01-15 17:00,2025-01-15,18,3,1", "disagree")]
    [InlineData(Rtd, "Start,trade_date,conformance_mw|2025-01-16 01:00,2025-01-15,1", "disagree")]
    [InlineData(Rtd, "Start,Cap Up|2025-01-15 17:00,1", "column Cap Up: \"1\" does not say whether the test passed")]
    [InlineData(Rtd, "Start,test,direction,failed|2025-01-15 17:00,Flex Up,down,Fail", "disagree")]
    [InlineData("constants: { market: FNM }", "a,b", "line 1: \"FNM\" is not one of")]
    [InlineData("table: forecasts|unlisted: { from: 2025-01-01, to: 2025-01-02 }", "a,b", "Only tests and")]
    [InlineData("table: markets|constants: { area: A }|columns: { area: B }", "a,b", "could have no effect")]
    public void A_layout_is_refused_with_its_cause(string yaml, string csv, string cause) =>
        Assert.Contains(cause, With(yaml, csv).Refusal());

    [Theory]
    [InlineData($"{Rtd}|time_zone: UTC", "Date,HE,interval,price|2025-01-15,1,1,5", "a.yaml: time_zone has no effect")]
    [InlineData(Across, "Start,price|2025-01-15,5", "a.yaml: across has no effect")]
    [InlineData(Rtd, "area,Start,price|B,2025-01-15,5", "a.yaml: constants.area has no effect")]
    [InlineData("files: b.csv|minutes: 60", "area,market,Start,price|B,RTD,2025-01-15,5", "a.yaml: It has no effect")]
    public void What_has_no_effect_is_named(string yaml, string csv, string warning)
    {
        With(yaml, csv).Ingest();

        Assert.Contains(warning, data.Warnings);
    }

    [Fact]
    public void A_header_in_standard_time_and_a_row_outside_unlisted_are_asked_about()
    {
        data.TimeZone = null;
        Assert.Contains("fixed or prevailing", With(Rtd, "Start (PST),price|2025-07-15,5").Refusal());
        With($"{Rtd}|unlisted: {{ from: 2025-01-01, to: 2025-01-02 }}", "Start (UTC),conformance_mw|2025-01-04,5");
        Assert.Equal(["outside_unlisted"], data.AcceptQuestions());
    }

    [Fact]
    public void Each_test_takes_its_own_columns() => Assert.Equal(
        ["capacity,down,false,", "flexibility,up,true,40"],
        With("constants: { area: A }",
            "Start,Capacity Down,Flex Up,Flex Up Shortfall (MW),Flex Dn|2025-01-15,Pass,Fail,40,")
            .Load(Tests));

    [Fact]
    public void An_empty_list_of_failures_is_a_day_of_passes_that_yield_to_other_files()
    {
        With("files: a.csv|constants: { area: Idaho Power }|unlisted: { from: 2025-11-02, to: 2025-11-02 }",
            "Trade Date,HE,Interval,Test,Shortfall (MW)")
            .With("b.csv", "area,interval_start,test,shortfall_mw", "IPCO,2025-11-02 12:00,Cap Up,7");

        Assert.Equal(
            ["IPCO,false,,399", "IPCO,,7,1"],
            data.Load("select area, failed, shortfall_mw, count(*) from rse_tests group by all"));
    }

    [Fact]
    public void Codes_for_no_value_are_left_out_however_they_are_spelled() => Assert.Equal(
        ["15,2,5"],
        With($"{Rtd}|unknown: [-9999, 2147483647, bad]", "Start,conformance_mw|2025-01-15 17:00,10|"
            + "2025-01-15 17:05,-9999.0|2025-01-15 17:10,20|2025-01-15 17:15,2147483647|2025-01-15 17:20,BAD")
            .Load("select avg(conformance_mw), count(conformance_mw), count(*) from markets"));

    [Fact]
    public void Statements_add_up_and_two_that_differ_are_refused()
    {
        data.With("zone.yaml", "time_zone: UTC").With("in/desk.yaml", Rtd)
            .With("in/a.csv", "Start,conformance_mw", "2025-01-16 01:00,1");

        Assert.Equal(["1,16T01:00,1"], data.Load(Spans));
        Assert.Contains("differ in time_zone", data.With("other.yaml", "time_zone: UTC-07").Refusal());
    }

    [Fact]
    public void A_download_keeps_its_values_beside_a_statement_for_other_files() => Assert.Equal(
        ["2025-01-16T01:00:00Z,1.234", "2025-01-16T01:05:00Z,5.5"],
        With("time_zone: America/Denver|decimal_mark: comma|minutes: 60",
            "INTERVALSTARTTIME_GMT,INTERVALENDTIME_GMT,OPR_DT,OPR_HR,TAC_AREA_NAME,MW,EXECUTION_TYPE|"
            + "2025-01-16T01:00:00-00:00,2025-01-16T01:05:00-00:00,2025-01-15,18,PACE,1.234,RTD|"
            + "2025-01-16T01:05:00-00:00,2025-01-16T01:10:00-00:00,2025-01-15,18,PACE,5.5,RTD")
            .Load("select interval_start, load_mw from forecasts"));

    [Fact]
    public void Starts_and_ends_stay_opt_ins_and_alerts_under_a_statement_for_the_whole_folder()
    {
        With("constants: { area: A }|unlisted: { from: 2025-03-01, to: 2025-03-02 }", "Start,End|2025-03-01,open")
            .With("b.csv", "Start (UTC),End,Level", "2025-03-01 01:00,ongoing,EEA 1");

        Assert.Equal(["A,2025-03-01,"], data.Load("from assistance_optins"));
        Assert.Equal(["A,2025-03-01T01:00:00Z,,EEA 1"], data.Rows("from emergencies"));
    }

    [Fact]
    public void A_name_follows_the_areas_table_as_that_changes()
    {
        const string areas = "select area from assistance_optins";
        data.With("a.csv", "area,Start,End", "North Power,2025-03-01,ongoing", "Idaho Power Co.,2025-03-01,");

        Assert.Equal(["IPCO", "NP"], data.With("areas.csv", "area,name", "NP,North Power").Load(areas));
        Assert.Equal(["IDA", "N"], data.With("areas.csv", "area,name", "N,north power", "IDA,Idaho Power").Load(areas));
        Assert.Equal(["unknown_area"], data.Without("areas.csv").AcceptQuestions());
        Assert.Equal(["IPCO", "North Power"], data.Rows(areas));
    }

    [Fact]
    public void An_extension_of_the_tie_transfers_with_its_own_rule_needs_no_direction() => Assert.Equal(
        ["-70"],
        With("extends: oasis-tie-transfers|files: a.csv|columns: { transfer_mw: { from: VALUE, scale: -1 } }",
            "INTERVAL_START_GMT,MARKET_TYPE,TIE_NAME,FROM_BAA,TO_BAA,VALUE|"
            + "2025-01-16T01:00:00Z,RTD,T1,PACE,IPCO,100|2025-01-16T01:00:00Z,RTD,T2,PACE,NEVP,-30")
            .Load("select transfer_mw from markets"));

    private TestData With(string yaml, string csv) =>
        data.With("a.yaml", yaml.Split('|')).With("a.csv", csv.Split('|'));
}
