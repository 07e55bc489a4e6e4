using System.Text;
using System.Text.RegularExpressions;
using static RseReports.Tests.Pipeline.Ingest.TestData;

namespace RseReports.Tests.Pipeline.Ingest;

/// <summary>One table saved in many ways. All are loaded together, since a warehouse for each would be slow.</summary>
public sealed class OrdinaryFileTests(OrdinaryFileTests.Loaded loaded) : IClassFixture<OrdinaryFileTests.Loaded>
{
    private const string Header = "area,interval_start,test,direction,failed,shortfall_mw,requirement_mw,note\n";
    private const string First = "CISO,2025-01-13T08:15:00Z,capacity,up,true,1234.5,,é\n";
    private const string Second = "LADWP,2025-07-01T20:00:00Z,flexibility,down,false,-0.25,1.125,x\n";
    private const string Clean = Header + First + Second;

    private static readonly string Semicolons = Clean.Replace(',', ';');

    private static readonly Dictionary<string, byte[]> Forms = new Dictionary<string, string>
    {
        ["clean"] = Clean,
        ["tabs"] = Clean.Replace(',', '\t'),
        ["semicolons"] = Semicolons,
        ["pipes"] = Clean.Replace(',', '|'),
        ["sep line"] = $"sep=;\n{Semicolons}",
        ["decimal commas"] = Semicolons.Replace('.', ','),
        ["quoted decimal commas"] = Regex.Replace(Clean, @"(-?\d+)\.(\d+)", "\"$1,$2\""),
        ["thousands commas"] = Clean.Replace("1234.5", "\"1,234.5\""),
        ["thousands points"] = Semicolons.Replace('.', ',').Replace("1234", "1.234"),
        ["thousands spaces"] = Semicolons.Replace('.', ',').Replace("1234", "1\u00A0234"),
        ["brackets and exponents"] = Clean.Replace("-0.25", "(0.25)").Replace("1234.5", "1.2345E+03"),
        ["windows line ends"] = Clean.Replace("\n", "\r\n"),
        ["old mac line ends"] = Clean.Replace('\n', '\r'),
        ["mixed line ends"] = Header + First.Replace("\n", "\r\n") + Second,
        ["no last line end"] = Clean.TrimEnd(),
        ["blank rows"] = $"\n{Header}\n{First}   \n,,,,,,,\n{Second}\n\n",
        ["title"] = $"Test results, first half of 2025\nExported: today\n\n{Clean}",
        ["units and totals"] = $"{Header},,,,,MW,(MW),\n{First}{Second}Total,,,,,1234.25,1.125,\n",
        ["header again"] = Header + First + Header + Second,
        ["stray text"] =
            $"{Header}{First}No records found for this area\n# checked\nSee the notes, which follow\n{Second}",
        ["headers as words"] = "AREA, Interval Start ,Test,Direction,Failed?,Shortfall (MW),Requirement-MW,Note\n"
            + First + Second,
        ["case and spaces in codes"] = Clean.Replace("CISO", " ciso ")
            .Replace("capacity", "CAPACITY").Replace("down", " Down"),
        ["full-width letters"] = Clean.Replace("CISO", "ＣＩＳＯ"),
        ["area alias"] = Clean.Replace("LADWP", "ldwp"),
        ["all quoted, with spaces"] = Regex.Replace(Clean, "[^,\n]+", " \"$0\" "),
        ["line break in a cell"] = Clean.Replace(",x", ",\"x\n\"\"y\"\"\""),
        ["inch mark"] = Clean.Replace("é", "12\""),
        ["trailing separators"] = Clean.Replace("\n", ",\n"),
        ["reversed columns"] =
            Regex.Replace(Clean, ".+", line => string.Join(',', Enumerable.Reverse(line.Value.Split(',')))),
        ["n-a"] = Clean.Replace(",,", ",N/A,"),
        ["dash"] = Clean.Replace(",,", ",-,"),
        ["nan"] = Clean.Replace(",,", ",NaN,"),
        ["y and n"] = Clean.Replace("true", "Y").Replace("false", "n"),
        ["pass and fail"] = Clean.Replace("true", "Fail").Replace("false", "PASS"),
        ["p and f"] = Clean.Replace("true", "F").Replace("false", "P"),
        ["t and f"] = Clean.Replace("true", "T").Replace("false", "F"),
        ["offsets"] = Times("2025-01-13T00:15:00-08:00", "2025-07-02T01:30:00+05:30"),
        ["short offsets"] = Times("2025-01-13 00:15:00-08", "2025-07-01 20:00:00+00"),
        ["pacific without offset"] = Times("2025-01-13 00:15:00", "2025-07-01T13:00:00"),
        ["milliseconds"] = Times("2025-01-13 00:15:00.000", "2025-07-01T13:00:00.00000"),
        ["us dates"] = Times("1/13/2025 12:15 AM", "7/1/2025 1:00:00 PM"),
        ["day first"] = Times("13/01/2025 00:15", "01/07/2025 13:00"),
        ["dotted dates"] = Times("13.01.2025 00:15", "1.7.25 13:00"),
        ["month names"] = Times("13-Jan-2025 00:15 PST", "\"July 1, 2025 1:00 pm\""),
        ["day counts"] = Times("45670.0104", "45839.5416666667"),
        ["trade date"] = Times("1/13/2025,1,2", "7/1/2025,HE14,1")
            .Replace("interval_start", "Trade Date,Hour Ending,Interval"),
    }.Select(form => KeyValuePair.Create(form.Key, Bytes(form.Value))).Concat(new Dictionary<string, byte[]>
    {
        ["byte order mark"] = [.. Encoding.UTF8.Preamble, .. Bytes(Clean)],
        ["utf-16"] = [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Clean.Replace(',', '\t'))],
        ["utf-16 unmarked"] = Encoding.BigEndianUnicode.GetBytes(Clean),
        ["windows-1252"] = Encoding.Latin1.GetBytes(Clean),
        ["gzip"] = Gzip(Bytes(Clean)),
        ["gzip in two parts"] = [.. Gzip(Bytes(Header + First)), .. Gzip(Bytes(Second))],
        ["zip with litter"] = Zip(
            ("a/1.csv", Bytes(Header + First)), ("2.csv.gz", Gzip(Bytes(Header + Second))),
            ("__MACOSX/a/._1.csv", [0, 5, 22, 7]), (".DS_Store", [0, 0, 0, 1]), ("Thumbs.db", [1])),
        ["workbook"] = TestWorkbook.Of(
            ["Test results"], [], Header.Trim().Split(','),
            ["CISO", new DateTime(2025, 1, 13, 0, 15, 0), "capacity", "up", true, 1234.5, "#N/A"],
            ["LADWP", new DateTime(2025, 7, 1, 12, 59, 59, 995), "flexibility", "down", false, "-0,25", 1.125]),
    }).ToDictionary();

    public static TheoryData<string> Names => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void An_ordinary_file_gives_the_same_rows_as_a_clean_one(string form) => Assert.Equal(
        [
            "CISO,2025-01-13T08:15:00Z,T-40,capacity,up,true,1234.5,",
            "LADWP,2025-07-01T20:00:00Z,T-40,flexibility,down,false,-0.25,1.125",
        ],
        loaded.Data.Rows($"""
            select area, interval_start, run, test, direction, failed, shortfall_mw, requirement_mw
            from raw.rse_tests join source_files using (source_id) where path = '{form}.csv'
            """));

    [Theory]
    [InlineData("clean", "2", "3")]
    [InlineData("blank rows", "4", "7")]
    [InlineData("title", "5", "6")]
    [InlineData("sep line", "3", "4")]
    [InlineData("workbook", "4", "5")]
    public void A_value_knows_the_row_at_which_a_user_finds_it(string form, params string[] rows) => Assert.Equal(
        rows, loaded.Data.Rows(
            $"select source_row from raw.rse_tests join source_files using (source_id) where path = '{form}.csv'"));

    [Fact]
    public void What_is_not_data_is_counted_and_named()
    {
        var listed = Assert.Single(loaded.Data.Rows(
            "select rows_loaded, rows_passed_over, note from source_files where path = 'stray text.csv'"));
        Assert.StartsWith("2,3,", listed);
        Assert.Contains("Row 3 is not data but a line of text", listed);
        Assert.Empty(loaded.Data.Rows("from source_files where table_name is null"));
    }

    private static string Times(string first, string second) =>
        Clean.Replace("2025-01-13T08:15:00Z", first).Replace("2025-07-01T20:00:00Z", second);

    public sealed class Loaded : IDisposable
    {
        public Loaded()
        {
            Forms.ToList().ForEach(form => Data.With($"{form.Key}.csv", form.Value));
            Data.With("~$workbook.xlsx", "lock").With(".fetch/partial.csv", "cut").With("README.md", "# Data").Ingest();
        }

        internal TestData Data { get; } = new();

        public void Dispose() => Data.Dispose();
    }
}
