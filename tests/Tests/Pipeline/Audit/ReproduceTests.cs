using System.IO.Compression;
using RseReports.Pipeline;
using RseReports.Pipeline.Outputs;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Audit;

[Trait("Suite", "Full")]
public sealed class ReproduceTests : IDisposable
{
    private const string Reproduce = "--target=Reproduce --report=out";

    private static readonly SharedSetUp Reported = new(place => place
        .WithOneFailure().WithNoCredit().WithShortTemplate()
        .Run("--target=MonthlyReport --period=2025-03 --template=mine/short.md --out=out --date=2025-05-27 "
            + "--area=north --days=2025-03-05 --method_default_bid_cap=2000")
        .Succeeded());

    private readonly Workplace place = Reported.Copy();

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

    [Theory]
    [InlineData("SOURCE")]
    [InlineData("figures/assistance/cost.yaml")]
    public void Another_program_is_named_as_the_cause_and_hides_no_edit(string changed)
    {
        var manifest = Manifest.Read(place.Files["out"]);
        var hash = manifest.Templates.GetValueOrDefault(changed, manifest.Program.SourceSha256);
        place.Edit("out/manifest.json", hash, Hashes.Of("another"));

        var outcome = place.Run(Reproduce);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Matches("this is a different program.*\n  That is the cause", outcome.Output);
        Assert.DoesNotMatch("altered|edited|differs", outcome.Output);
        place.Edit("out/report.md", "$30,000", "$3");
        AssertFails("Output report.md was altered", "does not explain");
    }

    [Fact]
    public void Later_columns_and_results_are_no_difference_and_an_undrawn_result_is_checked()
    {
        AsAnotherProgram();
        Reissue("assistance", "area,cost\nNORTH,30000.0\n");
        Reissue("assistance-intervals", null);
        Reissue("failures-by-day", "area,trade_date,test,direction,failures\nNORTH,2025-03-05,capacity,up,1\n"
            + "NORTH,2025-03-04,capacity,up,0\n");
        Assert.Contains("Reproduced: every value", place.Run($"{Reproduce} --numbers").Succeeded().Output);

        Reissue("failures-by-day", "area,trade_date,test,direction,failures\nNORTH,2025-03-05,capacity,up,2\n");
        Reissue("retired", "area,value\nNORTH,1\n");
        var output = NumbersFail(
            "results/failures-by-day.csv matches the manifest; 2 differences",
            "[area=NORTH; trade_date=2025-03-05; test=capacity; direction=up] failures: 2 in the report, 1 recomputed",
            "trade_date=2025-03-04; test=capacity; direction=up]: the report lacks this row",
            "no such table or column: retired.",
            "corrects");
        Assert.DoesNotContain("was edited", output);
        Assert.Contains("direction=up,failures,2,1,-1\n", place.Read("artifacts/reproduce/differences.csv"));
    }

    [Fact]
    public void An_edited_result_is_not_taken_for_a_correction()
    {
        place.Edit("out/results/assistance.csv", ",30000,", ",,");
        Reissue("assistance", place.Read("out/results/assistance.csv"));
        NumbersFail("cost: (empty) in the report, 30000 recomputed", "edited together with the manifest");

        AsAnotherProgram();
        place.Edit("out/results/assistance.csv", ",,", ",3000,");
        Assert.DoesNotContain("corrects", NumbersFail("assistance.csv was edited after the run", "3000 in the report"));
    }

    [Fact]
    public void Right_numbers_do_not_excuse_edited_text()
    {
        place.Edit("out/report.md", "$30,000", "$3");

        NumbersFail("Output report.md was altered", "Every value");
    }

    [Fact]
    public void Moved_files_mean_what_their_old_paths_meant_also_in_zips()
    {
        place.Files.Write("data/raw/corrections/utc.yaml", "time_zone: UTC\n");
        place.Files.Write(
            "data/raw/corrections/fix.csv",
            "area,market,interval_start,transfer_mw\nNORTH,RTD,2025-03-05 08:05,172\n");
        place.Run("--target=MonthlyReport --template=mine/short.md --out=issue/report").Succeeded();
        Directory.CreateDirectory(place.Files["moved"]);
        foreach (var (at, file) in FolderPaths.FilesBelow(place.Files["data/raw"]).Index())
        {
            File.Move(place.Files[$"data/raw/{file}"], place.Files[$"moved/{at}.txt"]);
        }

        place.Files.Write("moved/markets.csv", "another file by an old name");
        ZipFile.CreateFromDirectory(place.Files["moved"], place.Files["raw-data.zip"]);
        ZipFile.CreateFromDirectory(place.Files["issue"], place.Files["report.zip"]);
        const string zips = "--report=report.zip --data=raw-data.zip";

        Assert.Contains("corrections/fix.csv (now 1.txt)", place.Run($"--target=Reproduce {zips}").Succeeded().Output);
        var explained = place.Run($"--target=Explain {zips} --result=assistance --key=NORTH").Succeeded();
        Assert.Contains("16000", explained.Output);
        Assert.Contains("corrections/fix.csv", new Workpaper(explained).Column("Files", "file"));
        place.Run("--target=Diff --old=report.zip --new=issue/report").Succeeded();
    }

    [Fact]
    public void Turned_line_ends_are_told_from_an_edit()
    {
        foreach (var file in FolderPaths.FilesBelow(place.Files["out"]).Where(file => file.EndsWith(".csv")))
        {
            place.Edit($"out/{file}", "\n", "\r\n");
        }

        place.Edit("out/report.md", "\n", " \r\n");
        AssertFails("csv was altered only in its line ends.", "more files. Git", "* -text", "report.md was altered.");
        Assert.DoesNotContain(".csv differs", place.Run(Reproduce).Output);
    }

    [Theory]
    [InlineData("data/raw/markets.csv", "Raw file markets.csv")]
    [InlineData("out/manifest.json", "manifest.json")]
    public void So_are_those_of_a_raw_file_and_of_the_manifest(string file, string name)
    {
        place.Edit(file, "\n", "\r\n");
        AssertFails($"{name} was altered only in its line ends.", ".gitattributes");
    }

    [Fact]
    public void Line_ends_are_recognized_either_way_and_across_the_end_of_a_buffer()
    {
        var unix = new string('\u00E9', (1 << 15) - 1) + "a\nb\r\rc\n";
        var windows = unix.Replace("\n", "\r\n");

        Assert.True(LineEnds.Explain(place.Files.Write("windows", windows), Hashes.Of(unix)));
        Assert.True(LineEnds.Explain(place.Files.Write("unix", unix), Hashes.Of(windows)));
        Assert.False(LineEnds.Explain(place.Files.Write("edited", windows.Replace('b', 'B')), Hashes.Of(unix)));
    }

    public void Dispose() => place.Dispose();

    private void AsAnotherProgram() => place.Edit("out/manifest.json", ProgramVersion.Fingerprint, Hashes.Of("other"));

    /// <summary>Changes or removes a result together with its hash, as if the run had written it so.</summary>
    private void Reissue(string result, string text)
    {
        var (file, manifest) = ($"results/{result}.csv", Manifest.Read(place.Files["out"]));
        var outputs = Manifest.Sorted(manifest.Outputs.Where(output => output.Key != file));
        File.Delete(place.Files[$"out/{file}"]);
        if (text is not null)
        {
            outputs[file] = Hashes.OfFile(place.Files.Write($"out/{file}", text));
        }

        place.Files.Write("out/manifest.json", (manifest with { Outputs = outputs }).ToBytes());
    }

    private string NumbersFail(params string[] findings)
    {
        var outcome = place.Run($"{Reproduce} --numbers");
        Assert.Equal(1, outcome.ExitCode);
        Assert.All(findings, finding => Assert.Contains(finding, outcome.Output));
        return outcome.Output;
    }

    private void AssertFails(params string[] findings)
    {
        var outcome = place.Run(Reproduce);
        Assert.Equal(1, outcome.ExitCode);
        Assert.All(findings, finding => Assert.Contains(finding, outcome.Output));
    }
}
