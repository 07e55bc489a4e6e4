using System.Text.Json.Nodes;
using RseReports.Pipeline;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Audit;

/// <summary>Working tables are in numbers.csv alone, but reports before 2.0 hold them as files.</summary>
[Trait("Suite", "Full")]
public sealed class WorkingTableTests : IDisposable
{
    private const string Reproduce = "--target=Reproduce --numbers --report=out";

    private readonly Workplace place = new Workplace().WithOneFailure();

    public WorkingTableTests()
    {
        place.Files.Write("t.md", "# Cost\n\nIt cost {{ metrics.assistance_summary.first.cost | money }}.\n");
        Report("out");
    }

    [Fact]
    public void A_printed_value_that_was_doctored_with_its_hash_is_not_reproduced()
    {
        place.Run(Reproduce).Succeeded();

        Forge("out", "numbers.csv", place.Read("out/numbers.csv").Replace(",15000\n", ",14000\n"));
        var outcome = place.Run(Reproduce);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("cost: 14000 in the report, 15000 recomputed", outcome.Output);
    }

    [Fact]
    public void Of_another_programs_report_all_that_can_be_is_checked_and_the_rest_is_named()
    {
        Forge("out", "results/gone.csv", "area,count\nNORTH,1\n");
        Forge("out", "results/assistance-summary.csv", "area,cost,dropped\nNORTH,15000,3\n");
        Assert.Equal(1, place.Run(Reproduce).ExitCode);
        place.Edit("out/manifest.json", $"\"version\": \"{ProgramVersion.Number}\"", "\"version\": \"1.1.1\"");

        var text = place.Run(Reproduce).Succeeded().Output;

        Assert.Contains("Reproduced: every value that can still be checked", text);
        Assert.Contains("no such table or column: gone, dropped of assistance-summary.", text);
        Forge("out", "results/assistance-summary.csv", "area,cost,dropped\nNORTH,14000,3\n");
        Assert.Contains("cost: 14000 in the report, 15000 recomputed", place.Run(Reproduce).Output);
    }

    [Fact]
    public void Diff_compares_printed_values_and_the_working_tables_that_both_folders_hold()
    {
        Report("new --method_default_bid_cap=500");
        Forge("out", "results/gone.csv", "area,test,count\nA,up,1\nA,down,2\n");
        Forge("new", "results/gone.csv", "area,test,count\nA,up,4\n");
        Forge("out", "results/only-here.csv", "area,count\nA,1\n");

        Assert.Equal(1, place.Run("--target=Diff --old=out --new=new --out=diff").ExitCode);

        var changes = place.Read("diff/diff.csv");
        Assert.Contains("\nassistance-summary,changed,NORTH,cost,15000,7500,-7500\n", changes);
        Assert.Contains("\ngone,changed,area=A; test=up,count,1,4,3\n", changes);
        Assert.DoesNotContain("only-here", changes);
    }

    public void Dispose() => place.Dispose();

    private void Report(string options) =>
        place.Run($"--target=MonthlyReport --period=2025-03 --template=t.md --out={options}").Succeeded();

    /// <summary>Writes a file into a report, and its hash into the manifest.</summary>
    private void Forge(string folder, string file, string text)
    {
        var manifest = JsonNode.Parse(place.Read($"{folder}/manifest.json"));
        manifest["outputs"][file] = Hashes.OfFile(place.Files.Write($"{folder}/{file}", text));
        place.Files.Write($"{folder}/manifest.json", manifest.ToJsonString(new() { WriteIndented = true }));
    }
}
