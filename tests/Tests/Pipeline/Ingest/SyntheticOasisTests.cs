using static RseReports.Tests.Pipeline.Ingest.SyntheticOasis;

namespace RseReports.Tests.Pipeline.Ingest;

public sealed class SyntheticOasisTests : IDisposable
{
    private const string Hubs = $"{Times},MARKET_RUN_ID,TRADING_HUB,RENEWABLE_TYPE,MW";
    private const string Ties = "INTERVAL_START_GMT,MARKET_TYPE,BAA_GRP_ID,TIE_NAME,DIRECTION,FROM_BAA,TO_BAA,VALUE";
    private const string Renewables = "select area, solar_mw, wind_mw from forecasts";

    private static readonly string[] AllHubs =
    [
        Hubs, $"{Quarter},RTPD,NP15,Solar,-4.5", $"{Quarter},RTPD,SP15,Solar,20", $"{Quarter},RTPD,ZP26,Solar,300",
        $"{Quarter},RTPD,NP15,Wind,1", $"{Quarter},RTPD,SP15,Wind,2",
        $"{Quarter},RTPD,ZP26,Wind,4", $"{Quarter},RTPD,PACE,Wind,9",
    ];

    private static readonly string[] TieFlows =
    [
        Ties, $"{Start},RTD,PACE,T1,I,PACE,NEVP,50", $"{Start},RTD,PACE,T1,E,PACE,NEVP,8",
        $"{Start},RTD,PACE,T2,I,PACE,IPCO,100",
        $"{Start},RTD,NEVP,T1,I,NEVP,PACE,8", $"{Start},RTD,NEVP,T1,E,NEVP,PACE,50",
    ];

    private static readonly Dictionary<string, (string[] Csv, string Query, string[] Rows)> Reports = new()
    {
        ["SLD_FCST"] = (
            [$"{Times},EXECUTION_TYPE,TAC_AREA_NAME,MW", $"{Quarter},RTPD,CA ISO-TAC,9",
                $"{Quarter},RTPD,PGE-TAC,4", $"{Quarter},RTPD,PGE,2",
                $"{Quarter},RTPD,PACE-TAC,3", $"{Quarter},RTPD,BANC,5",
                $"{Quarter},RTPD,BANCSMUD,1", $"{Quarter},DAM,PGE,7"],
            "select area, source, load_mw from forecasts", ["BANC,FMM,5", "CISO,FMM,9", "PACE,FMM,3", "PGE,FMM,2"]),
        ["SLD_REN_FCST"] = (AllHubs, Renewables, ["CISO,315.5,7", "PACE,,9"]),
        ["SLD_ADV_FCST"] = (
            ["INTERVAL_END_GMT,MKT_TYPE,BAA_GRP_ID,DATA_ITEM,VALUE",
                $"{Start},RTPD,PACE,SYS_ADV_FCST_MW,5", $"{Start},RTD,PACE,SYS_ADV_FCST_MW,6"],
            "select source, interval_start, load_mw from forecasts", ["ADVISORY,2025-01-01T07:45:00Z,5"]),
        ["ENE_EIM_TRANSFER"] = (
            [$"{Times},MKT_TYPE,BAA_GRP_ID,EIM_XFER_MW", $"{Quarter},RTPD,PACE,120", $"{Quarter},RTPD,PACW_PACE,7"],
            "select area, market, transfer_mw from markets", ["PACE,FMM,-120"]),
        ["ENE_EIM_TRANSFER_TIE"] = (TieFlows, "select area, transfer_mw from markets", ["NEVP,-42", "PACE,142"]),
        ["ENE_EIM_TRANSFER_LIMITS"] = (
            [$"{Times},MKT_TYPE,BAA_GRP_ID,LIMIT_TYPE,EIM_XFER_MW",
                $"{Quarter},RTPD,PACE,IMPORT,-900", $"{Quarter},RTPD,PACE,EXPORT,800"],
            "select import_limit_mw, export_limit_mw, import_capacity_mw from markets", ["900,800,"]),
        ["LOAD_ADJUSTMENT"] = (
            [$"{Times},MARKET_RUN_ID,BAA_ID,ADJUSTMENT_MW,REASON", $"{Quarter},RTPD,CISO,-250,Load"],
            "select area, conformance_mw from markets where conformance_mw <> 0", ["CISO,-250"]),
    };

    // The rows are all at midnight.
    private readonly TestData data = new TestData().Accepting("solar_at_night");

    public static TheoryData<string> ReportNames => [.. Reports.Keys];

    public void Dispose() => data.Dispose();

    [Theory]
    [MemberData(nameof(ReportNames))]
    [Trait("Suite", "Full")]
    public void A_report_is_read_alike_from_CSV_under_any_name_and_from_XML(string report)
    {
        var (csv, query, rows) = Reports[report];
        data.With(Name(report), csv).With("renamed.csv", csv).With("report.xml", Xml(report, csv));

        Assert.Equal(rows, data.Load(query));
        Assert.Equal(
            ["3"], data.Rows("select count(*) from source_files where rows_loaded > 0 group by mapping, rows_loaded"));
        Assert.Equal([report is "SLD_FCST" or "SLD_REN_FCST" ? "true" : "false"],
            data.Rows("select distinct confirmed from source_files where rows_loaded > 0"));
    }

    [Fact]
    public void A_sum_with_a_hub_missing_is_unknown_until_another_file_gives_the_hub()
    {
        Assert.Equal(["CISO,315.5,"], data.With("a.csv", AllHubs[..6]).Load(Renewables));
        Assert.Contains(
            "1 sum left unknown for want of a part, such as wind_mw of CISO FMM 2025-01-01T08:00:00Z.", data.Warnings);
        Assert.Equal(["CISO,315.5,7"], data.With("b.csv", Hubs, AllHubs[6]).Load(Renewables));
        Assert.DoesNotContain("left unknown", data.Warnings);
        Assert.Equal(["CISO,,"], data.Without("a.csv").Load(Renewables));
    }

    [Fact]
    public void A_later_download_may_revise_one_hub_and_a_correction_the_whole()
    {
        data.With(Name("SLD_REN_FCST"), AllHubs[..7])
            .With(Name("SLD_REN_FCST", day: 3), Hubs, $"{Quarter},RTPD,SP15,Solar,30");

        Assert.Equal(["CISO,325.5,7"], data.Load(Renewables));
        Assert.Equal(["CISO FMM 2025-01-01T08:00:00Z SP15,20,30"],
            data.Rows("select row_key, old_value, new_value from revisions"));
        data.With("own.csv", "area,source,interval_start,wind_mw", $"CISO,FMM,{Start},8");
        Assert.Contains("but 8 in own.csv", data.Refusal());
        Assert.Equal(["CISO,325.5,8"], data.With(
            "corrections/own.csv", "area,source,interval_start,wind_mw", $"CISO,FMM,{Start},8").Load(Renewables));
    }

    [Fact]
    public void Tie_flows_count_only_where_the_transfer_report_is_absent_and_every_tie_is_there()
    {
        data.With("ties.csv", [.. TieFlows, "2025-01-01T08:05:00-00:00,RTD,PACE,T2,I,PACE,IPCO,100"])
            .With("corrections/tie.csv", Ties, $"{Start},RTD,PACE,T2,I,PACE,IPCO,110")
            .With("transfers.csv", "INTERVAL_START_GMT,MKT_TYPE,BAA_GRP_ID,EIM_XFER_MW", $"{Start},RTD,NEVP,40");

        Assert.Equal(
            ["NEVP,2025-01-01T08:00:00Z,-40", "PACE,2025-01-01T08:00:00Z,152", "PACE,2025-01-01T08:05:00Z,"],
            data.Load("select area, interval_start, transfer_mw from markets"));
        Assert.Single(data.Rows("from revisions"));
    }

    [Fact]
    public void Gridstatus_frames_tell_the_market_by_the_length_of_the_interval()
    {
        static string Interval(string end, string published = "2024-12-31 22:30") =>
            $"2025-01-01 00:00:00-08:00,2025-01-01 {end}:00-08:00,{published}:00-08:00";
        const string times = "Interval Start,Interval End,Publish Time";
        data.With("load.csv", $",{times},TAC Area Name,Load Forecast",
                $"0,{Interval("00:05")},CA ISO-TAC,5", $"1,{Interval("00:15")},CA ISO-TAC,15",
                $"2,{Interval("01:00")},CA ISO-TAC,60")
            .With("renewables.csv", $"{times},Location,Solar,Wind",
                $"{Interval("01:00")},NP15,1,10", $"{Interval("01:00")},SP15,2,20",
                $"{Interval("01:00")},ZP26,4,", $"{Interval("01:00")},CAISO,7,30",
                $"{Interval("01:00", "2024-12-31 07:00")},NP15,99,99", $"{Interval("00:15")},CAISO,8,9")
            .WithParquet("ties.parquet", """
                select timestamptz '2025-01-01 00:00:00-08' as "Interval Start",
                  "Interval Start" + interval 5 minute as "Interval End",
                  'x' as "Interface ID", tie as "Tie Name", 'PACE' as "From BAA", 'NEVP' as "To BAA",
                  'RTD' as "Market", flow as "MW"
                from (values ('T1', 30.5), ('T2', -10)) as flows (tie, flow)
                """);

        Assert.Equal(
            ["FMM,15,8,9", "HASP,,7,", "RTD,5,,"],
            data.Load("select distinct source, load_mw, solar_mw, wind_mw from forecasts"));
        Assert.Equal(["PACE,RTD,2025-01-01T08:00:00Z,-20.5"],
            data.Rows("select area, market, interval_start, transfer_mw from markets"));
    }

    [Fact]
    public void A_reply_that_is_no_report_is_named_for_what_it_is()
    {
        data.With("a.zip", "<html><body>CAISO Acceptable Use Policy Violation</body></html>")
            .With(Name("SLD_FCST"), "No records found").Ingest();

        Assert.Contains("OASIS refuses requests that come too fast", data.Warnings);
        Assert.Contains("It holds no table, and starts \"No records found\".", data.Warnings);
    }
}
