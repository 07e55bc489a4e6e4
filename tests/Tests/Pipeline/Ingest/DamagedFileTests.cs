using static RseReports.Tests.Pipeline.Ingest.TestData;

namespace RseReports.Tests.Pipeline.Ingest;

public class DamagedFileTests
{
    private const int CopiesOfEach = 15;

    [Fact]
    public void Random_damage_is_described_and_a_file_with_a_checksum_never_loads_a_wrong_value()
    {
        string[] csv = [ForecastHeader, "A,FMM,2025-01-01T08:00:00Z,1234.5"];
        var text = Bytes($"{csv[0]}\n{csv[1]}\n");
        using var data = new TestData().WithParquet(
            "whole.parquet",
            "select 'A' as area, 'FMM' as source, timestamptz '2025-01-01' as interval_start, 1.5 as load_mw");
        var whole = new Dictionary<string, byte[]>
        {
            ["csv"] = text,
            ["gz"] = Gzip(text),
            ["zip"] = Zip(("a.csv", text)),
            ["xlsx"] = TestWorkbook.Of(csv[0].Split(','), csv[1].Split(',')),
            ["xml"] = Bytes(SyntheticOasis.Xml("SLD_FCST", csv)),
            ["yaml"] = Bytes("table: ties\nfiles: none\ncolumns:\n  limit_mw: { from: [MW], scale: -1 }\n"),
            ["parquet"] = File.ReadAllBytes(Path.Combine(data.Folder, "whole.parquet")),
        };
        var random = new Random(1);
        foreach (var (copy, format) in whole.Keys.SelectMany(format => Enumerable.Repeat(format, CopiesOfEach)).Index())
        {
            var bytes = whole[format].ToArray();
            var at = random.Next(bytes.Length);
            bytes[at] = (byte)random.Next(256);
            data.With($"{format}/{copy}.{format}", copy % 5 == 0 ? bytes[..at] : bytes);
        }

        Assert.Contains($"{(whole.Count * CopiesOfEach) + 1} files", data.Inspect().Text);
        Assert.Equal(["A,FMM,2025-01-01T08:00:00Z,1234.5"], data.Rows("""
            select distinct area, source, interval_start, load_mw from raw.forecasts join source_files using (source_id)
            where split_part(path, '/', 1) in ('gz', 'zip', 'xlsx')
            """));
    }
}
