using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Runs;

[Trait("Suite", "Full")]
public sealed class ReportRunTests : IDisposable
{
    private const string Short = "--target=QuarterlyReport --template=mine/short.md --out=out";

    private readonly Workplace place = new Workplace().WithOneFailure().WithNoCredit().WithShortTemplate();

    [Fact]
    public void A_stage_reruns_only_for_a_reason_and_says_which()
    {
        Assert.Equal(place.Files["out/quarterly-2025-03-04..2025-03-05.pdf"], place.Run(Short).Succeeded().LastLine);

        var again = place.Run(Short).Succeeded();
        Assert.Contains("up to date", again.Output);
        Assert.DoesNotContain("Metric ", again.Output);

        place.Edit("mine/short.md", "# Cost", "# What it cost");
        var edited = place.Run(Short).Succeeded();
        Assert.Contains("template short.md changed", edited.Output);
        Assert.DoesNotContain("Metric ", edited.Output);

        var capped = place.Run($"{Short} --method_default_bid_cap=2000").Succeeded();
        Assert.Contains("Metric assistance: method_settings changed", capped.Output);
        Assert.DoesNotContain("Metric opted_in_days", capped.Output);
        Assert.Contains("$30,000", place.Read("out/report.md"));

        File.Delete(place.Files["out/report.md"]);
        Assert.Contains("report.md is missing", place.Run($"{Short} --method_default_bid_cap=2000").Succeeded().Output);
    }

    [Fact]
    public void A_part_of_the_users_that_comes_to_replace_a_built_in_one_is_noticed()
    {
        place.Run(Short).Succeeded();
        place.Files.Write(
            "mine/figures/assistance/cost.yaml",
            "caption: Mine\nempty: Nothing of mine.\nquery: select 1 as n where false\n"
            + "table: {columns: [{column: n, title: N}]}\n");

        place.Run(Short).Succeeded();

        Assert.Contains("Nothing of mine.", place.Read("out/report.md"));
    }

    [Fact]
    public void A_changed_or_removed_file_leaves_no_trace()
    {
        place.Files.Write(
            "data/raw/more.csv",
            "area,market,interval_start,conformance_mw\nSOUTH,FMM,2025-03-05T08:00:00Z,50\n");
        place.Run("--target=Metrics --out=out").Succeeded();
        Assert.Contains("SOUTH", place.Read("out/results/conformance.csv"));

        File.Delete(place.Files["data/raw/more.csv"]);
        place.Edit("data/raw/markets.csv", ",160,", ",190,");
        place.Run("--target=Metrics --out=out").Succeeded();
        place.Run("--target=Metrics --out=fresh --warehouse=new.duckdb").Succeeded();

        Assert.Equal(place.Contents("fresh"), place.Contents("out"));
        Assert.Contains(",17500,", place.Read("out/results/assistance.csv"));
    }

    [Fact]
    public void The_working_folder_may_be_the_data_folder()
    {
        place.Run("--target=Explain --data=. --result=assistance --key=NORTH").Succeeded();

        var results = place.Run("--target=Metrics --data=.").Succeeded().LastLine;

        Assert.DoesNotContain("artifacts", File.ReadAllText(Path.Combine(results, "..", "manifest.json")));
        Assert.Contains(",15000,", File.ReadAllText(Path.Combine(results, "assistance.csv")));
    }

    [Theory]
    [InlineData(
        "--period=2024-Q3",
        "no data for 2024-Q3. Quarters with data: 2025-Q1. Trade dates with data: 2025-03-04..2025-03-05.")]
    [InlineData("--area=NROTH", "Did you mean NORTH?")]
    [InlineData("--days=2025-04-01", "outside the period 2025-03-04..2025-03-05")]
    [InlineData("--strict", "--strict")]
    public void A_run_that_cannot_be_made_writes_nothing(string option, string message)
    {
        place.Run($"{Short} {option}").Refused(message);

        Assert.Empty(place.Contents("out"));
    }

    [Theory]
    [InlineData("delete from markets", "Only SELECT")]
    [InlineData("select 1; delete from markets", "Only SELECT")]
    [InlineData("from read_text('mine/short.md')", "disabled")]
    public void A_template_can_neither_change_the_warehouse_nor_read_files(string sql, string message)
    {
        place.Edit("mine/short.md", "# Cost", $"{{% query rows %}}{sql}{{% endquery %}}{{{{ rows.size }}}}\n# Cost");

        place.Run(Short).Refused(message);
    }

    public void Dispose() => place.Dispose();
}
