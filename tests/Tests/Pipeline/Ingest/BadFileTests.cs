using System.Text;
using RseReports.Pipeline.Ingest;
using static RseReports.Tests.Pipeline.Ingest.TestData;

namespace RseReports.Tests.Pipeline.Ingest;

/// <summary>Files that must stop a run, each with the message that it must get. All are tried together.</summary>
public sealed class BadFileTests(BadFileTests.Tried tried) : IClassFixture<BadFileTests.Tried>
{
    private const string Good = "A,FMM,2025-01-01T08:00:00Z,1";
    private const string ByHour = "area,source,trade_date,hour_ending,interval,load_mw";
    private const string Report = "<OASISReport><REPORT_DATA><VALUE>1</VALUE></REPORT_DATA>";

    private static readonly byte[] Long =
        Rows([.. Enumerable.Range(0, 30_000).Select(area => $"A{area},FMM,2025-01-01T08:00:00Z,1")]);

    private static readonly Dictionary<string, (byte[] Content, string Message)> Files = new()
    {
        ["late text"] = ([.. Long, .. Bytes("B,FMM,2025-01-01T08:00:00Z,about 5\n")],
            "row 30002, column load_mw: \"about 5\" is not a number."),
        ["infinity"] = (Rows("A,FMM,2025-01-01T08:00:00Z,inf"), "row 2, column load_mw: \"inf\" is not a number."),
        ["huge"] = (Rows("A,FMM,2025-01-01T08:00:00Z,1e15"), "\"1e15\" is too large."),
        ["no area"] = (Rows(Good, ",FMM,2025-01-01T08:00:00Z,1"), "row 3, column area: It is missing"),
        ["no time"] = (Rows("A,FMM,,1"), "row 2, column interval_start: It is missing"),
        ["unknown code"] = (Rows("A,FNM,2025-01-01T08:00:00Z,1"),
            "\"FNM\" is not one of RSE, HASP, ADVISORY, FMM, RTD. Did you mean FMM?"),
        ["repeated hour"] = (Rows(Good, "A,FMM,2024-11-03 01:30:00,1"),
            "row 3, column interval_start: \"2024-11-03 01:30:00\" is ambiguous"),
        ["skipped hour"] = (Rows("A,FMM,2025-03-09 02:30:00,1"), "does not exist: clocks skip that hour"),
        ["hour 25"] =
            (Lines(ByHour, "A,FMM,2025-01-01,25,1,1"), "row 2, column hour_ending: \"25\" is no hour of 2025-01-01"),
        ["hour 0"] = (Lines(ByHour, "A,FMM,2025-01-01,0,1,1"), "\"0\" is no hour ending"),
        ["interval 5"] = (Lines(ByHour, "A,FMM,2025-01-01,1,5,1"), "column interval: \"5\" must be from 1 to 4"),
        ["off the quarter"] = (Rows("A,FMM,2025-01-01T08:05:00Z,1"), "is off the quarter hour"),
        ["wrong end"] = (Lines($"{ForecastHeader},interval_end", $"{Good},2025-01-01T09:00:00Z"),
            "column interval_end: \"2025-01-01T09:00:00Z\" is not 15"),
        ["no such day"] = (Rows("A,FMM,2025-02-30T08:00:00Z,1"), "is no date or time of the calendar"),
        ["mistyped year"] = (Rows("A,FMM,0025-01-01T08:00:00Z,1"), "is outside the years 2000 to 2099"),
        ["both date orders"] = (Rows("A,FMM,1/13/2025,1", "A,FMM,14/1/2025,1"), "row 3, column interval_start"),
        ["ambiguous number"] = (Lines("area;source;interval_start;load_mw", "A;FMM;2025-01-01;1.234"),
            "1.234 with a decimal point and 1234 with"),
        ["both marks"] = (Rows($"{Good}.5", "B,FMM,2025-01-01,\"2,5\""),
            "has a decimal comma, but the file's other numbers have a decimal point"),
        ["ambiguous f"] =
            (Lines("area,interval_start,test,direction,failed", "A,2025-01-01,capacity,up,F"),
                "could be False or Fail"),
        ["half a segment"] = (Lines("resource,interval_start,segment,mw", "R,2025-01-01T08:00:00Z,1.5,1"),
            "\"1.5\" is not a whole number"),
        ["backward opt-in"] =
            (Lines("area,start_date,end_date", "A,2025-02-01,2025-01-01"), "is before the start date"),
        ["unquoted comma"] = (Rows($"{Good},234.5"), "row 2: It has 5 cells and the header has 4."),
        ["slipped cells"] =
            (Lines($"{ForecastHeader},wind_mw", $"{Good},", $"B{Good},234.5,"),
                "row 3: It has 6 cells and row 2 has 5."),
        ["long record"] =
            (Bytes($"{Report}<a b='{new string('x', Limits.LineLength + 9000)}'/>"),
                "A record is longer than 1,048,576"),
        ["column twice"] = (Lines($"{ForecastHeader},Load MW", $"{Good},2"), "has the column \"load_mw\" twice"),
        ["kilowatts"] = (Rows(",,,kW", Good), "The unit \"kW\" is not MW"),
        ["open quote"] = (Rows("\"A,FMM,2025-01-01T08:00:00Z,1", Good), "row 2: A quote opens here and never closes"),
        ["quote open to a later one"] =
            (Rows($"\"{Good}", Good, $"\"B\"{Good[1..]}"), "row 2: A quote opens here and never closes"),
        ["open quote after a stray one"] =
            (Lines($"{ForecastHeader},size,note", $"{Good},12\",\"new", $"B{Good},1,"), "row 2: A quote opens here"),
        ["open quote in a long file"] =
            ([.. Rows(Good, $"\"{Good}"), .. Long, .. Long, .. Long], "Line 3 is longer than 1,048,576 characters"),
        ["cut csv"] =
            (Rows(Good, Good)[..^10], "row 3: It has 3 cells and the header has 4. The file seems to be cut short."),
        ["cut gzip"] = (Gzip(Long)[..^2000], "damaged or cut short"),
        ["gzip without its end"] = (Gzip(Rows(Good))[..^8], "damaged or cut short"),
        ["cut zip"] = (Zip(("a.csv", Long))[..^100], "damaged or cut short"),
        ["wrong checksum"] = (WithWrongChecksum(Zip(("a.csv", Rows(Good)))), "a.csv does not match its checksum"),
        ["cut xml"] = (Bytes(Report), "The XML is damaged or cut short"),
        ["cut parquet"] = (Bytes("PAR1 and no more than this"), "The Parquet file is damaged or cut short"),
        ["bad member"] = (Zip(("in/b.csv", Rows($"{Good}x"))), "(in/b.csv), row 2, column load_mw"),
        ["error cell"] = (TestWorkbook.Of(ForecastHeader.Split(','), ["A", "FMM", "2025-01-01", "#DIV/0!"]),
            "(Data), row 2, column load_mw: \"#DIV/0!\""),
        ["bare formula"] = (TestWorkbook.Of(ForecastHeader.Split(','), ["A", "FMM", "2025-01-01", "=1+1"]),
            "a formula with no saved result"),
        ["mixed encodings"] =
            ([.. Rows($"É{Good}"), .. Encoding.Latin1.GetBytes($"É{Good}\n")], "The encoding of line 3 is not UTF-8"),
        ["entities"] = (Bytes($"<!DOCTYPE OASISReport [<!ENTITY a 'b'>]>{Report}</OASISReport>"),
            "XML with a DOCTYPE or entities is refused"),
        ["deep xml"] = (Bytes(Report + string.Concat(Enumerable.Repeat("<a>", 40))), "nested more than 32 deep"),
        ["long line"] =
            (Rows(Good, new string('x', 3 * Limits.LineLength)), "Line 3 is longer than 1,048,576 characters"),
        ["many columns"] = (Lines(string.Join(',', Enumerable.Range(0, 1001))), "more than 1,000 columns"),
        ["deep archive"] = (Gzip(Gzip(Gzip(Gzip(Rows(Good))))), "nested more than 3 deep"),
        ["many members"] = (Zip(Enumerable.Range(0, 10_001).Select(name => ($"{name}", Array.Empty<byte>()))),
            "more than 10,000 members"),
        ["gzip bomb"] =
            ([.. Enumerable.Repeat(Gzip(new byte[1 << 20]), 70).SelectMany(part => part)],
                "unpacks to more than 64 MiB"),
        ["zip bomb"] = (Zip(("a.csv", new byte[65 << 20])), "unpacks to more than 64 MiB"),
    };

    public static TheoryData<string> Names => [.. Files.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_bad_file_is_named_with_its_row_and_cause(string name) =>
        Assert.Contains(tried.Lines, line => line.StartsWith($"    {name}.csv") && line.Contains(Files[name].Message));

    [Fact]
    public void No_row_of_a_bad_file_is_loaded() => Assert.Empty(tried.Data.Rows("from store.forecasts"));

    [Fact]
    public void The_first_twenty_faults_are_listed_in_order()
    {
        using var data = new TestData()
            .With("b.csv", Rows([.. Enumerable.Repeat($"{Good}x", 500)]))
            .With("a.csv", Rows("A,NONE SUCH,2025-01-01,x"));

        var lines = data.Refusal().Split('\n');

        Assert.Equal(22, lines.Length);
        Assert.StartsWith("  a.csv, row 2, column source:", lines[1]);
        Assert.StartsWith("  a.csv, row 2, column load_mw:", lines[2]);
        Assert.StartsWith("  b.csv, row 19, column load_mw:", lines[20]);
        Assert.Contains("There are more", lines[21]);
    }

    private static byte[] Lines(params string[] lines) => Bytes(string.Join('\n', lines) + '\n');

    private static byte[] Rows(params string[] rows) => Lines([ForecastHeader, .. rows]);

    private static byte[] WithWrongChecksum(byte[] zip)
    {
        zip[zip.AsSpan().IndexOf("PK\u0001\u0002"u8) + 16] ^= 1;
        return zip;
    }

    public sealed class Tried : IDisposable
    {
        public Tried()
        {
            Files.ToList().ForEach(file => Data.With($"{file.Key}.csv", file.Value.Content));
            Lines = Data.Inspect().Text.Split('\n');
        }

        public string[] Lines { get; }

        internal TestData Data { get; } = new();

        public void Dispose() => Data.Dispose();
    }
}
