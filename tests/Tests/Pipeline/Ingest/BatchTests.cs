namespace RseReports.Tests.Pipeline.Ingest;

/// <summary>Small files are stored together, and must come out as if each had been stored alone.</summary>
public sealed class BatchTests : IDisposable
{
    private const string Header = "area,market,interval_start,interval_end,price";

    // Enough files to share batches, however many processors there are.
    private static readonly int Days = 8 * Environment.ProcessorCount;

    private readonly TestData data = new();

    public BatchTests()
    {
        foreach (var day in Enumerable.Range(0, Days))
        {
            data.With(Name(day), Header, $"Idaho Power,HASP,{Time(day, 8)},{Time(day, 9)},{day}");
        }
    }

    public void Dispose() => data.Dispose();

    [Fact]
    public void Each_row_keeps_its_own_file_row_and_area()
    {
        data.With(Name(2), Header, $"IPCO,FMM,{Time(2, 8)},,7", $"Que\u0301bec,FMM,{Time(2, 8)},,8")
            .Accepting("unknown_area");

        var sources = data.Ingest().Files.SelectMany(file => file.Sources).ToDictionary(source => source.Path);

        Assert.Equal(
            [$"{Name(1)},2,IPCO,4,1", $"{Name(2)},2,IPCO,1,7", $"{Name(2)},3,QUÉBEC,1,8", $"{Name(3)},2,IPCO,4,3"],
            data.Rows($"""
                select path, source_row, area, count(*), max(price) from raw.markets join source_files using (source_id)
                where path between '{Name(1)}' and '{Name(3)}' group by all
                """));
        Assert.Equal([$"{(4 * Days) - 2}"], data.Rows("select count(*) from markets"));
        Assert.Equal(new(4, new(2025, 1, 2, 8, 0, 0), new(2025, 1, 2, 8, 45, 0)), sources[Name(1)].Stored);
        Assert.Equal(["IPCO", "QUÉBEC"], sources[Name(2)].Areas);
    }

    [Fact]
    public void A_bad_file_stores_none_of_its_rows_and_costs_the_others_none()
    {
        data.With(Name(1), Header, $"IPCO,FMM,{Time(1, 8)},,7", $"IPCO,FMM,{Time(1, 9)},,x");

        Assert.Contains($"{Name(1)}, row 3, column price", data.Inspect().Text);
        Assert.Equal([$"{4 * (Days - 1)}"], data.Rows("select count(*) from markets"));
    }

    private static string Name(int day) => $"markets-{day:0000}.csv";

    private static string Time(int day, int hour) => $"{new DateTime(2025, 1, 1, hour, 0, 0).AddDays(day):s}Z";
}
