using RseReports.Pipeline;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Audit;

public sealed class ReproduceTests : IDisposable
{
    private const string Reproduce = "--target=Reproduce --report=out";

    private readonly Workplace place = new Workplace().WithOneFailure().WithShortTemplate();

    public ReproduceTests() => place
        .Run("--target=MonthlyReport --template=mine/short.md --out=out --date=2025-05-27 "
            + "--area=north --days=2025-03-05 --method_default_bid_cap=2000")
        .Succeeded();

    [Fact]
    public void An_honest_report_passes_whatever_was_added_or_reconfigured_since()
    {
        place.Files.Write(
            "data/raw/corrections/later.csv",
            "area,market,interval_start,transfer_mw\nNORTH,RTD,2025-03-05T08:05:00Z,999\n");
        place.Files.Write("data/raw/broken.csv", "area,market,interval_start,transfer_mw\nNORTH,RTD,never,much\n");
        place.Files.Write("cake.config", "[Method]\ndefault_bid_cap=5\n");
        Directory.Delete(place.Files["mine"], recursive: true);
        place.Files.Write("out/figures/Thumbs.db", "x");
        place.Files.Write("out/letter.pdf", "x");

        var output = place.Run(Reproduce).Succeeded().Output;

        Assert.Contains("byte-identical", output);
        Assert.Contains("for 2025-03, with area NORTH; days 2025-03-05; default_bid_cap 2000.", output);
        Assert.Contains("the author's own template", output);
        Assert.Contains("not checked: letter.pdf.", output);
    }

    [Fact]
    public void A_doctored_number_fails_even_with_a_manifest_doctored_to_match()
    {
        var honest = Hashes.OfFile(place.Files["out/results/assistance.csv"]);
        place.Edit("out/results/assistance.csv", ",30000,", ",3000,");
        AssertFails("Output results/assistance.csv was altered");

        place.Edit("out/manifest.json", honest, Hashes.OfFile(place.Files["out/results/assistance.csv"]));
        AssertFails("results/assistance.csv differs from the rebuild");
    }

    [Fact]
    public void Altered_missing_and_smuggled_files_are_named()
    {
        place.Edit("data/raw/markets.csv", ",160,", ",161,");
        File.Delete(place.Files["data/raw/rse_tests.csv"]);
        File.Delete(place.Files["out/report.md"]);
        place.Files.Write("out/results/extra.csv", "x\n");
        place.Files.Write("out/monthly-2025-03-final.pdf", "x");

        AssertFails(
            "Raw file markets.csv was altered",
            "Raw file rse_tests.csv is missing",
            "Output report.md is missing",
            "monthly-2025-03-final.pdf is not in the manifest",
            "results/extra.csv is not in the manifest");
    }

    [Fact]
    public void A_manifest_of_a_later_format_is_not_guessed_at()
    {
        place.Edit("out/manifest.json", "\"format\": 1", "\"format\": 2");

        place.Run(Reproduce).Refused("has format 2");
    }

    [Fact]
    public void A_mistyped_data_folder_is_an_error_and_no_verdict() =>
        place.Run($"{Reproduce} --data=nowhere").Refused("nowhere does not exist");

    public void Dispose() => place.Dispose();

    private void AssertFails(params string[] findings)
    {
        var outcome = place.Run(Reproduce);
        Assert.Equal(1, outcome.ExitCode);
        Assert.All(findings, finding => Assert.Contains(finding, outcome.Output));
    }
}
