using RseReports.Pipeline;
using RseReports.Pipeline.Ingest;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Ingest;

/// <summary>What ingest asks, and what it must not.</summary>
public sealed class AmbiguousFileTests : IDisposable
{
    private const string Tests = "select count(*), count(*) filter (failed) from rse_tests";
    private const string Span = "select count(*), min(interval_start), max(interval_start) from forecasts";
    private const string Loads = TestData.ForecastHeader;
    private const string OptIn = "area,start_date,end_date";

    private readonly TestData data = new();

    public void Dispose() => data.Dispose();

    [Theory]
    [InlineData("column-without-width", "", Tests, "8,1")]
    [InlineData("hidden-rows", "hidden: read", "select count(*) from rse_tests", "8")]
    [InlineData("hidden-rows", "hidden: skip", "select count(*) from rse_tests", "6")]
    [InlineData("hidden-sheet", "hidden: skip", "select count(*) from rse_tests", "8")]
    [InlineData("hour-24-as-time-cell", "", "select count(distinct load_mw), min(load_mw), max(load_mw) from forecasts",
        "24,3001,3024")]
    [InlineData("repeated-hour-in-row-order", "", Span, "48,2025-11-02T07:00:00Z,2025-11-02T10:55:00Z")]
    [InlineData("repeated-hour-in-row-order", "",
        "select load_mw from forecasts where interval_start = '2025-11-02 09:00'", "5104")]
    [InlineData("closing-midnight-column", "", Span, "289,2025-01-15T08:00:00Z,2025-01-16T08:00:00Z")]
    [InlineData("british-columbia-time", "time_zone: America/Vancouver", "select min(interval_start) from forecasts",
        "2026-11-15T19:00:00Z")]
    [InlineData("hourly-worst-quarter", "accept: hourly_tests", Tests, "8,4")]
    [Trait("Suite", "Full")]
    public void A_case_loads(string name, string answer, string query, string row) =>
        Assert.Equal([row], Case(name).With("answers.yaml", answer).Load(query));

    [Theory]
    [InlineData("formula-saved-as-zero", "row 2, column transfer_mw: \"a formula with no saved result\"")]
    [InlineData("hidden-rows", "tests.xlsx (Tests), row 6. The row is hidden")]
    [InlineData("hidden-sheet", "tests.xlsx (Sheet2), row 2. The sheet is hidden")]
    [InlineData(
        "spreadsheet-turned-dates", "row 290, column interval_start: \"07/13/25 00:00\", but row 2 has \"2007-")]
    [InlineData("hourly-worst-quarter", "capacity.csv, row 2. One failed row stands for its whole hour")]
    [InlineData("repeated-day", "row 578, column load_mw: \"2644.2\", and 191 more rows. The day is an exact copy")]
    [InlineData("forecast-overwritten-by-outcome", "equals its outcome")]
    [InlineData("mw-short-dropped", "columns: { shortfall_mw: MW Short }  # in log.yaml")]
    [Trait("Suite", "Full")]
    public void A_case_stops(string name, string cause) => Assert.Contains(cause, Case(name).Refusal());

    [Theory]
    [InlineData("one-series-an-hour-late", "hour_late", "PACE")]
    [InlineData("one-wind-forecast-near-zero", "dropout", "PACE")]
    public void A_case_is_doubted(string name, string check, string area) =>
        Assert.Equal([area], Case(name).Load($"select area from doubts where check_name = '{check}'"));

    [Theory]
    [InlineData("a.csv", $"{Loads}\nPACE,RTD,2025-01-15 12:00,5", "no header names its zone")]
    [InlineData("a.csv", "area,start,level\nPACE,2025-01-15 12:00,EEA 1", "no header names its zone")]
    [InlineData("a.csv", "area,source,Start (PST),load_mw\nPACE,RTD,2025-07-15 12:00,5", "fixed or prevailing")]
    [InlineData("a.csv", $"{Loads}\nPACE,RTD,2025-07-15 12:00 PST,5", "marked as standard time")]
    [InlineData("assistance_optins.csv", "area,start_date,Expires\nPACE,2025-01-01,2025-01-31", "may be end_date")]
    [InlineData(
        "a.csv", $"{OptIn},Election\nPACE,2025-01-01,,Opt In\nPACE,2025-02-01,,Opt Out", "row 3, column Election")]
    [InlineData("a.csv", $"{OptIn},x\nPACE,2025-01-01,,Cancelled", "which rows count")]
    [InlineData("a.csv", $"{Loads},unit\nPACE,RTD,2025-01-15T12:00Z,5,kW", "a unit other than MW")]
    [InlineData("a.csv", $"{Loads},wnd_mw\nPACE,RTD,2025-01-15T12:00Z,5,6", "may be wind_mw")]
    [InlineData("corrections/a.csv", $"{Loads},x\nPACE,RTD,2025-01-15T12:00Z,5,6", "a correction in it would be lost")]
    [InlineData("a.csv", "Entity,source,interval_start,load_mw\nPACE,RTD,2025-01-15T12:00Z,5", "most of the columns")]
    [InlineData("forecasts.json", "{\"area\": \"PACE\"}", "named for a table")]
    [InlineData(
        "a.csv", "PACE,2025-01-15T12:00Z,capacity,up,0\nPACE,2025-01-15T12:15Z,capacity,up,9", "times of tests")]
    [InlineData("a.csv", "Who,When,Result\nPACE,2025-01-15T12:00Z,Fail", "times of tests")]
    [InlineData("a.csv", $"{OptIn},State\nPACE,2025-01-01,,Expired", "which rows count")]
    [InlineData("a.csv", "area,market,interval_start,price,Cap\nPACE,RTD,2025-01-15T12:00Z,5,2000", "may be bid_cap")]
    [InlineData("a.csv", "area,Start,Cap Up,Flex Up\nPACE,2025-01-15T12:00Z,Pass,Fail\nPACE,2025-01-16T12:00Z,Fail,",
        "only intervals that")]
    [Trait("Suite", "Full")]
    public void This_is_asked_about(string path, string text, string cause)
    {
        data.TimeZone = null;

        Assert.Contains(cause, data.With(path, text).Refusal());
    }

    [Theory]
    [InlineData("failed,shortfall_mw", "true,0", "false,100")]
    [InlineData("passed,shortfall_mw", "Y,0", "N,100")]
    [InlineData("failed,Shortfall (kW)", "false,0", "true,100000")]
    public void The_rule_that_is_offered_heeds_a_column_s_sense_and_unit(string columns, string pass, string failure)
    {
        data.With("rse_tests.csv", $"area,test,direction,interval_start,{columns}",
            $"PACE,capacity,up,2025-01-15T12:00Z,{pass}", $"PACE,capacity,up,2025-01-15T12:15Z,{failure}");

        data.With("answers.yaml", [.. data.Refusal().Split('\n').Select(line => line.Trim())
            .Where(line => line.Split(':')[0] is "files" or "table" or "columns")]);

        Assert.Equal(["false,0", "true,100"], data.Load("select failed, shortfall_mw from rse_tests"));
    }

    [Theory]
    [InlineData("a.csv", $"{Loads},comment,id\nPACE,RTD,2025-01-15T12:00Z,5,Withdrawn,17")]
    [InlineData("corrections/a.csv", $"{Loads},Reason\nPACE,RTD,2025-01-15T12:00Z,5,Meter fault")]
    [InlineData("a.csv", $"{OptIn},status\nPACE,2025-01-01,,Active")]
    [InlineData("a.csv", "area,source,Start (PST),load_mw\nPACE,RTD,2025-01-15 12:00,5")]
    [InlineData("a.csv", "area,source,trade_date,hour_ending,load_mw\nPACE,HASP,2025-01-15,3,5")]
    [InlineData("a.csv", "area,source,trade_date,HE,load_mw\nPACE,HASP,2024-11-03,2,5\nPACE,HASP,2024-11-03,25,6\n"
        + "PACE,HASP,2024-11-03,3,7")]
    [InlineData("a.csv", $"{Loads}\nPACE,RTD,2025-01-15T12:00Z,5\nPACE,RTD,16-Jan-2025 12:00Z,5")]
    [InlineData("corrections/why.txt", "Dear all,\nas agreed, the rows of March 5, 2025 are wrong.\nRegards, the desk")]
    [InlineData("markets overview.pdf", "%PDF-1.7")]
    [InlineData("contacts.csv", "who,phone\nDesk,5550100")]
    [Trait("Suite", "Full")]
    public void This_is_not_asked_about(string path, string text)
    {
        data.TimeZone = null;

        Assert.Equal(0, data.With(path, text).Inspect().Questions.Count);
        data.Ingest();
    }

    [Fact]
    public void Similar_files_share_a_question_whose_pattern_reaches_no_other_file()
    {
        data.TimeZone = null;
        data.With("ems/0115.csv", Loads, "PACE,RTD,2025-01-15 12:00,1")
            .With("ems/0116.csv", Loads, "PACE,RTD,2025-01-16 12:00,2")
            .With("ems/dates.yaml", "dates: day-first")
            .With("a.csv", "area,source,Start,wind_mw", "PACE,RTD,2025-01-17 12:00,3")
            .With("old/a.csv", "area,source,trade_date,HE,load_mw", "PACE,HASP,2025-01-18,1,4");

        var asked = data.Refusal();

        Assert.Matches(@"(?s)raises 2 questions.*files: './a.csv'.*\(and 1 similar file\).*files: 'ems/\*.csv'", asked);
        Assert.Equal(
            ["2025-01-15T12:00:00Z", "2025-01-16T12:00:00Z", "2025-01-17T19:00:00Z", "2025-01-18T08:00:00Z"],
            data.With(
                "answers.yaml", "files: './a.csv'\ntime_zone: America/Denver\n---\nfiles: 'ems/*.csv'\ntime_zone: UTC")
                .Load("select interval_start from forecasts where minute(interval_start) = 0"));
    }

    [Theory]
    [InlineData("01:00 01:15 01:00 01:15")]
    [InlineData("00:45 01:00 01:00 01:15 01:15 01:30 01:30 01:45 01:45 02:00")]
    [InlineData("02:00 01:45 01:30 01:15 01:00 01:45 01:30 01:15 01:00 00:45")]
    public void The_repeated_hour_stays_an_error_unless_a_series_runs_through_all_of_it_twice(string times) =>
        Assert.Contains("is ambiguous", data.With(
            "a.csv", [Loads, .. times.Split(' ').Select((time, index) => $"PACE,FMM,2025-11-02 {time},{index}")])
                .Refusal());

    [Fact]
    public void A_code_for_no_value_in_a_download_is_unknown_and_counted_but_a_true_9999_stays()
    {
        static string Row(string area, int minute, int load) =>
            $"2025-01-15T20:{minute:00}:00-00:00,2025-01-15T20:{minute + 5:00}:00-00:00,RTM,{area},RTD,{load}";
        data.With(
            "20250115_20250115_SLD_FCST_RTM_20250120_01_02_03_v1.csv",
            "INTERVALSTARTTIME_GMT,INTERVALENDTIME_GMT,MARKET_RUN_ID,TAC_AREA_NAME,EXECUTION_TYPE,MW",
            Row("PACE", 0, 4000), Row("PACE", 5, -9999), Row("BPAT", 0, 9990), Row("BPAT", 5, 9999));

        Assert.Equal(
            ["BPAT,9990", "BPAT,9999", "PACE,4000", "PACE,"], data.Load("select area, load_mw from forecasts"));
        Assert.Equal(["1"], data.Rows("select unknown_values from source_files"));
    }

    [Fact]
    public void A_file_that_changes_while_it_is_read_is_not_stored_under_its_old_hash()
    {
        data.With("a.csv", Loads, "PACE,RTD,2025-01-15T12:00Z,1");
        var log = new GrowingFile(() => data.With("a.csv", Loads, "PACE,RTD,2025-01-15T12:00Z,2"));

        var fault = Assert.Throws<RseReports.Metrics.InputException>(
            () => Ingestor.Run(data.Warehouse, new(data.Folder), log));

        Assert.Contains("a.csv changed while it was being read", fault.Message);
        Assert.Equal(
            ["1"], data.With("a.csv", Loads, "PACE,RTD,2025-01-15T12:00Z,1").Load("select load_mw from forecasts"));
    }

    private TestData Case(string name) => Directory
        .GetFiles(Path.Combine(ReferenceData.Checkout, "tests", "Tests", "Pipeline", "Ingest", "LayoutCases", name))
        .Aggregate(data, (folder, file) => folder.With(Path.GetFileName(file), File.ReadAllBytes(file)));

    /// <summary>The stage is announced after the files are hashed, and before they are read.</summary>
    private sealed class GrowingFile(Action grow) : IRunLog
    {
        public void Stage(string name, string reason) => grow();

        public void Info(string message)
        {
        }

        public void Warn(string message)
        {
        }

        public void Progress(long done, long total)
        {
        }
    }
}
