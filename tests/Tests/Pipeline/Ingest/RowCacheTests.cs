using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Ingest.Loading;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;

namespace RseReports.Tests.Pipeline.Ingest;

public sealed class RowCacheTests : IDisposable
{
    private const string Ties = $"{SyntheticOasis.Times},MARKET_TYPE,TIE_NAME,DIRECTION,FROM_BAA,TO_BAA,VALUE";

    private static readonly string[] Times =
    [
        SyntheticOasis.Quarter, "2025-01-01T07:45:00-00:00,2025-01-01T08:00:00-00:00",
        "2025-01-01T08:15:00-00:00,2025-01-01T08:30:00-00:00",
    ];

    /// <summary>A file's name, its header, and what each group of its cells may hold.</summary>
    private static readonly (string Name, string Header, string[][] Cells)[] Layouts =
    [
        (SyntheticOasis.Name("ENE_EIM_TRANSFER_TIE"), Ties,
        [
            Times, ["RTPD", "HASP"], ["T1", "t1", "T2"], ["I", "E", "X"], ["PACE", "pace", "PGE"], ["IPCO"],
            ["1", "2.5", ""],
        ]),
        (SyntheticOasis.Name("ENE_EIM_TRANSFER_TIE"), Ties,
            [Times, ["RTPD", "RTD"], ["T1"], ["I", "E"], ["PACE", ""], ["IPCO"], ["1", "much"]]),
        ("forecasts.csv", "BAA,source,trade_date,HE,interval,load_mw,wind_mw",
        [
            ["a", "B"], ["FMM", "rtpd", "RTD"], ["1/31/2025", "2025-02-01"], ["1", "24"], ["1", "4"], ["5", "N/A"],
            ["6", "7"],
        ]),
        ("rse_tests.csv", "area,interval_start,Cap Up,Flex Down",
            [["A", "B"], ["2025-01-01 00:00", "2025-01-01 00:15"], ["Pass", "Fail"], ["Pass", "Fail", ""]]),
    ];

    private readonly TestData data = new();
    private int sources;

    public void Dispose() => data.Dispose();

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_file_reads_the_same_whatever_the_size_of_the_cache(int layout)
    {
        var (name, header, cells) = Layouts[layout];
        var random = new Random(layout);
        var rows = Enumerable.Range(0, 200)
            .Select(_ => string.Join(',', cells.Select(options => options[random.Next(options.Length)])));
        data.With(name, [header, .. rows]);

        var uncached = Read(name, cacheCapacity: 0);

        Assert.True(uncached.Count > 20);
        Assert.Equal(uncached, Read(name, cacheCapacity: 3));
        Assert.Equal(uncached, Read(name, RowConverter.CacheCapacity));
    }

    [Fact]
    public void Cells_that_run_together_alike_are_not_taken_for_each_other()
    {
        var cache = new RowCache<int>([0, 1], capacity: 10);
        var (one, huge) = (new RawRow(1, ["ab", "c"]), new RawRow(2, [new string('x', 70_000), "c"]));
        cache.Add(one, 1);
        cache.Add(huge, 2);

        Assert.True(cache.TryGet(one with { Cells = ["ab", "c", "other"] }, out var kept) && kept == 1);
        Assert.False(cache.TryGet(new RawRow(3, ["a", "bc"]), out _));
        Assert.False(cache.TryGet(huge with { Cells = [huge[0], "d"] }, out _));
    }

    [Fact]
    public void A_bad_value_in_a_known_series_and_interval_names_its_own_row()
    {
        var row = $"{SyntheticOasis.Quarter},RTPD,T1,I,PACE,IPCO";
        data.With($"corrections/{SyntheticOasis.Name("ENE_EIM_TRANSFER_TIE")}", Ties, $"{row},1", $"{row},much");

        Assert.Contains("row 3, column VALUE: \"much\" is not a number.", data.Refusal());
    }

    // The faults, what was passed over, and the stored rows.
    private List<string> Read(string name, int cacheCapacity)
    {
        var (database, path) = (data.Warehouse.Database, Path.Combine(data.Folder, name));
        var reader = new SheetReader(database, data.Warehouse.ScratchFolder, new FileInfo(path).Length, false);
        return reader.Read(path).Select(sheet =>
        {
            var layout = new Recogniser(sheet, name, new MappingLibrary(new(data.Folder), [])).Layouts().Single();
            List<string> read = [];
            using var batch = new RowBatch(database);
            var source =
                new RowLoader(batch, sheet, layout, cacheCapacity).Load(new Source(++sources, name, null), read);
            batch.Flush();
            read.AddRange(source.PassedOver.Select(reason => $"{reason}"));
            read.AddRange(database.Query(
                $"select one::varchar from (select * exclude (source_id) from store.{layout.Table.Name} "
                + $"where source_id = {source.Id}) as one order by all",
                row => row.GetString(0)));
            return read;
        }).Single();
    }
}
