using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Ingest.Loading;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;

namespace RseReports.Tests.Pipeline.Ingest;

public sealed class FastPathTests : IDisposable
{
    private const string Header = "area,interval_start,run,test,direction,failed,shortfall_mw";

    private static readonly string[] Plain = ["A", "2025-01-01T08:00:00Z", "T-40", "capacity", "up", "true", "1.5"];

    /// <summary>For each column, spellings that DuckDB would take and might read in its own way.</summary>
    private static readonly string[][] Odd =
    [
        ["a", " A", "PWRX", "N/A", "\"\"", "Two Words"],
        ["2025-01-01 08:00:00", "2025-01-01T08:00:00.00000", "2025-01-01T24:00:00Z",
            "2025-01-01 08:00:00-08", "2025-01-01T08:00:00+05:30",
            "2025-01-01 08:00:00   ", "2025-01-01T08:00:00-0800", "2025-01-01T08:00:00-25:00",
            "2025/01/01 08:00:00Z", "2025-01-01"],
        ["t-40", ""],
        ["Capacity"],
        ["sideways"],
        ["F", "1", "FALSE", "2", ""],
        ["1e3", "+.5", "5.", "-", ".", "1e", "nan", "0x10", " 7 ", "1.0000005",
            "-0", "1.234", "\"1,234\"", "1_000", "1e-30"],
    ];

    private readonly TestData data = new();
    private int sources;

    public void Dispose() => data.Dispose();

    [Fact]
    public void Clean_files_take_the_fast_path()
    {
        var row = string.Join(',', Plain);
        data.With("plain.csv", Header, row)
            .With("windows.csv", TestData.Bytes($"\uFEFF{Header},extra\r\n{row},\"x y\"\r\n\r\n"))
            .With("hours.csv.gz", TestData.Gzip(TestData.Bytes(
                "area,market,interval_start,interval_end,bid_cap\n"
                + "A,HASP,2025-01-01T00:00:00-08:00,2025-01-01T09:00:00Z,1")))
            .With("ties.csv", "from_area,to_area,interval_start,limit_mw", "A,B,2025-01-01T08:00:00Z,1")
            .WithParquet("offers.parquet",
                "select 'R' resource, timestamptz '2025-01-01' interval_start, 1::bigint segment, 2.5 mw");

        Assert.All(Directory.GetFiles(data.Folder), path => Assert.NotNull(ReadBothWays(path).Fast));
    }

    [Fact]
    public void The_fast_path_gives_up_or_agrees_with_the_careful_one()
    {
        var taken = 0;
        foreach (var (column, cell) in Odd.SelectMany((cells, column) => cells.Select(cell => (column, cell))))
        {
            var row = string.Join(',', Plain.Select((plain, index) => index == column ? cell : plain));
            var (fast, careful) = ReadBothWays(Path.Combine(data.With("a.csv", Header, row).Folder, "a.csv"));
            Assert.True(fast is null || fast == careful, $"{cell} is read as {fast} and as {careful}.");
            taken += fast is null ? 0 : 1;
        }

        Assert.InRange(taken, 8, 25);
    }

    private (string? Fast, string Careful) ReadBothWays(string path)
    {
        var database = data.Warehouse.Database;
        var reader = new SheetReader(database, data.Warehouse.ScratchFolder, new FileInfo(path).Length, false);
        return reader.Read(path).Select(sheet =>
        {
            var layout = new Recogniser(sheet, "a", new MappingLibrary(new(data.Folder), [])).Layouts().Single();
            string? Stored(Source? source) => source is null ? null : string.Concat(database.Query(
                $"select one::varchar from (select * exclude (source_id) from store.{layout.Table.Name} "
                + $"where source_id = {source.Id}) as one order by all",
                row => row.GetString(0))) + source.Stored + string.Concat(source.Areas);
            var fast = CleanFileLoader.TryLoad(database, sheet, layout, new Source(++sources, "a", null));
            using var batch = new RowBatch(database);
            var careful = new RowLoader(batch, sheet, layout).Load(new Source(++sources, "a", null), []);
            batch.Flush();
            return (Stored(fast), Stored(careful));
        }).Single();
    }
}
