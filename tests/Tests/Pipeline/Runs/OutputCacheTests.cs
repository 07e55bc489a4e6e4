using RseReports.Pipeline.Reports;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Runs;

/// <summary>A run takes unchanged results and the workbook from its folder, and must never take a stale one.</summary>
public sealed class OutputCacheTests : IDisposable
{
    private const string Report = "--target=MonthlyReport --period=2025-03 --template=mine/short.md";

    private readonly Workplace place = new Workplace().WithOneFailure().WithShortTemplate();

    [Fact]
    [Trait("Suite", "Full")]
    public void After_each_kind_of_change_the_folder_is_what_a_first_run_would_write()
    {
        var options = "";
        Action[] changes =
        [
            () => place.Edit("mine/short.md", "# Cost\n", "# Cost\n\nOne more sentence.\n"),
            () => place.Edit("mine/short.md", "# Cost\n", "# Surcharge\n"),
            () => place.Edit("mine/short.md", "title: Short", "title: Brief"),
            () => place.Edit("data/raw/rse_tests.csv", "true,120", "true,90"),
            () => place.Files.Write("data/raw/areas.csv", "area,name\nNORTH,Northern Light\n"),
            () => options += " --method_default_bid_cap=500",
            () => options += " --publisher=Desk",
            () => File.Delete(place.Files["out/results/assistance.csv"]),
            () => File.Delete(place.Files["out/monthly-2025-03.xlsx"]),
        ];
        place.Run($"{Report} --out=out").Succeeded();

        foreach (var (index, change) in changes.Index())
        {
            change();
            place.Run($"{Report} --out=out{options}").Succeeded();
            place.Run($"{Report} --out=fresh-{index} --warehouse=fresh.duckdb{options}").Succeeded();

            Assert.Equal(place.Contents($"fresh-{index}"), place.Contents("out"));
        }
    }

    [Fact]
    public void A_file_is_found_only_if_it_was_made_from_the_same_and_is_unaltered()
    {
        var first = new OutputCache(place.Files.Root, new Dictionary<string, string>());
        place.Files.Write("a.csv", first.Add("a.csv", "inputs", [1, 2]));
        var second = new OutputCache(place.Files.Root, first.Record);

        Assert.Equal([1, 2], second.Find("a.csv", "inputs"));
        Assert.Equal(first.Record, second.Record);
        Assert.Null(second.Find("a.csv", "other inputs"));
        place.Files.Write("a.csv", new byte[] { 1, 3 });
        Assert.Null(second.Find("a.csv", "inputs"));
        File.Delete(place.Files["a.csv"]);
        Assert.Null(second.Find("a.csv", "inputs"));
    }

    public void Dispose() => place.Dispose();
}
