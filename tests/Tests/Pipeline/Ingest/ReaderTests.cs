using System.IO.Compression;
using System.Text;
using RseReports.Tests.Support;
using static RseReports.Tests.Pipeline.Ingest.TestData;

namespace RseReports.Tests.Pipeline.Ingest;

public sealed class ReaderTests : IDisposable
{
    private const string Loads = "select area, interval_start, load_mw from forecasts";
    private const string Load = "PACE,RTD,2025-01-15 17:00,5000";
    private const string Loaded = "PACE,2025-01-16T01:00:00Z,5000";
    private const string Span = "2025-01-16T01:00:00-00:00,2025-01-16T01:05:00-00:00";
    private const string Times = "INTERVALSTARTTIME_GMT,INTERVALENDTIME_GMT";

    private static readonly DateTime Five = new(2025, 1, 15, 17, 0, 0);
    private static readonly object[] Header = ["area", "source", "interval_start", "load_mw"];

    private readonly TestData data = new();

    public void Dispose() => data.Dispose();

    private static byte[] Fixture(string name) =>
        File.ReadAllBytes(Path.Combine(ReferenceData.Checkout, "tests/Tests/Pipeline/Ingest/Files", name));

    private static byte[] Edited(byte[] workbook, params (string Old, string New)[] edits)
    {
        using var zip = new ZipArchive(new MemoryStream(workbook));
        return Zip(zip.Entries.Select(part => (part.FullName, Bytes(edits.Aggregate(
            new StreamReader(part.Open()).ReadToEnd(), (xml, edit) => xml.Replace(edit.Old, edit.New))))));
    }

    [Fact]
    public void Merged_keys_count_in_each_of_their_rows() => Assert.Equal(
        ["PACE,RTD,2025-01-16T01:00:00Z,1", "PACE,RTD,2025-01-16T01:05:00Z,2", "PACE,RTD,2025-01-16T01:10:00Z,3"],
        data.With("m.xlsx", Fixture("merged-keys.xlsx"))
            .Load("select area, market, interval_start, conformance_mw from markets"));

    [Fact]
    public void Merged_values_count_too_but_titles_headers_and_notes_stay_one_cell()
    {
        var workbook = TestWorkbook.Of(
            ["2025 loads"], Header, ["", "", "", "MW"], ["PACE", "RTD", Five, 5000], ["PACW", "RTD"],
            ["End of report"]);
        var ranges = string.Concat(new[] { "A1:D1", "A2:A3", "B2:B3", "C2:C3", "C4:C5", "D4:D5", "A6:D6" }
            .Select(range => $"<mergeCell ref='{range}'/>"));
        data.With("a.xlsx", Edited(workbook, ("</sheetData>", $"</sheetData><mergeCells>{ranges}</mergeCells>")));

        Assert.Equal([Loaded, Loaded.Replace("PACE", "PACW")], data.Load(Loads));
    }

    [Theory]
    [InlineData("all.csv")]
    [InlineData("20250115_20250116_SLD_REN_FCST_RTD_20250116_10_00_00_v1.csv")]
    public void Two_joined_reports_are_both_read(string name) => Assert.Equal(
        ["CISO,26000,330"],
        data.With(name, $"{Times},TRADING_HUB,RENEWABLE_TYPE,XML_DATA_ITEM,MW,MARKET_RUN_ID",
            $"{Span},NP15,Wind,RENEW_FCST_5MIN_MW,100,RTD", $"{Span},SP15,Wind,RENEW_FCST_5MIN_MW,200,RTD",
            $"{Span},ZP26,Wind,RENEW_FCST_5MIN_MW,30,RTD",
            $"{Times},MARKET_RUN_ID,TAC_AREA_NAME,XML_DATA_ITEM,MW,EXECUTION_TYPE",
            $"{Span},RTM,CA ISO-TAC,SYS_FCST_5MIN_MW,26000,RTD").Load("select area, load_mw, wind_mw from forecasts"));

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    [InlineData("xlsx")]
    [Trait("Suite", "Full")]
    public void Each_joined_table_is_read_by_its_own_header(string form)
    {
        string[] lines =
        [
            ForecastHeader, Load, ForecastHeader, "PACW,RTD,2025-01-15 17:00,2000",
            "area,source,interval_start,wind_mw", "PACE,RTD,2025-01-15 17:00,300", "area,name", "PACE,East",
        ];
        data.With("a", form is "xlsx" ? TestWorkbook.Of([.. lines.Select(line => line.Split(','))])
            : Bytes(string.Join(form, lines)));

        Assert.Equal(["PACE,5000,300", "PACW,2000,"], data.Load("select area, load_mw, wind_mw from forecasts"));
        Assert.Equal(["PACE,East,8"], data.Rows("select area, name, source_row from raw.areas"));
    }

    [Fact]
    public void A_joined_table_that_nothing_reads_is_named()
    {
        data.With("a.csv", ForecastHeader, Load, "Unit,Outage Date,Cause,Size", "U1,2025-01-15,Ice,30");
        Assert.Equal([Loaded], data.Load(Loads));
        Assert.Contains("a.csv: Not read from the header in row 3.", data.Warnings);
    }

    [Fact]
    public void Lines_above_a_header_are_no_table()
    {
        data.With("a.csv", "Run date,Run by,Version", "2025-01-20,Ann,3", ForecastHeader, Load).Ingest(strict: true);
        Assert.Equal([Loaded], data.Rows(Loads));
    }

    [Theory]
    [InlineData("1")]
    [InlineData("true")]
    public void Dates_may_count_from_1904(string flag) => Assert.Equal([Loaded], data.With("a.xlsx", Edited(
        TestWorkbook.Of(Header, ["PACE", "RTD", Five.AddDays(-1462), 5000]),
        ("<sheets>", $"<workbookPr date1904='{flag}'/><sheets>"))).Load(Loads));

    [Fact]
    public void Strict_Open_XML_is_read() => Assert.Equal([Loaded], data.With("a.xlsx", Edited(
        TestWorkbook.Of(Header, ["PACE", "RTD", Five, 5000]),
        ("schemas.openxmlformats.org/spreadsheetml/2006", "purl.oclc.org/ooxml/spreadsheetml"),
        ("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument"),
        ($"s='1'><v>{Five.ToOADate()}", "s='1' t='d'><v>2025-01-15T16:59:59.99999979045245400"))).Load(Loads));

    [Fact]
    public void A_binary_workbook_is_named() => Assert.Contains(
        "a.xlsb: It is an Excel binary workbook", data.With("a.xlsb", Zip(("xl/workbook.bin", [1]))).Refusal());

    [Theory]
    [InlineData("errors.xls")]
    [InlineData("errors-in-small-sectors.xls")]
    public void Error_cells_of_an_old_workbook_are_not_taken_for_unknown(string name) => Assert.Equal(
        [
            "a.xls (Data), row 3, column load_mw: \"#DIV/0!\" is not a number.",
            "a.xls (Data), row 5, column load_mw: \"#REF!\" is not a number.",
        ],
        data.With("a.xls", Fixture(name)).Refusal().Split("\n  ")[1..]);

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("latin1")]
    public void One_accent_in_a_short_file_is_read_as_written(string encoding) => Assert.Equal(
        ["Peñasco"],
        data.With("areas.csv", Encoding.GetEncoding(encoding).GetBytes("area,name\r\nPEN,Peñasco\r\n"))
            .Load("select name from areas"));

    [Fact]
    public void A_gzip_file_may_end_with_empty_members_but_not_with_a_cut_one_before_them()
    {
        byte[] empty = [0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 3, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0];
        var whole = Gzip(Bytes($"{ForecastHeader}\n{Load}\n"));
        Assert.Equal([Loaded], data.With("a.gz", [.. whole, .. empty, .. empty]).Load(Loads));
        Assert.Contains("cut short", data.With("a.gz", [.. whole[..^12], .. empty]).Refusal());
    }

    [Theory]
    [InlineData("int96.parquet", "01")]
    [InlineData("int96-naive.parquet", "09")]
    public void INT96_times_are_UTC_unless_pandas_says_otherwise(string name, string hour) =>
        Assert.Equal([$"PACE,2025-01-16T{hour}:00:00Z,5000"], data.With("a.parquet", Fixture(name)).Load(Loads));

    [Fact]
    public void Spark_s_folder_is_read_with_its_partitions_and_without_its_markers()
    {
        data.With("out/_SUCCESS", Bytes("")).With("out/_committed_123", "{}").With("out/area=PACE/.part-0.crc", "x")
            .WithParquet("out/area=PACE/part-00000.snappy.parquet",
                "select 'RTD' as source, timestamptz '2025-01-16 01:00:00Z' as interval_start, 5000 as load_mw");

        Assert.Equal([Loaded], data.Load(Loads));
        Assert.Empty(data.Log.Warnings);
    }
}
