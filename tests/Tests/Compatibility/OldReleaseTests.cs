using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Runs;
using RseReports.Tests.Support;

namespace RseReports.Tests.Compatibility;

/// <summary>What users stored with release 1.0.1 opens in this program.</summary>
public sealed class OldReleaseTests(OldRelease old) : IClassFixture<OldRelease>
{
    /// <summary>Each number that was corrected since, as "result column", or as "result" for whole rows.</summary>
    private static readonly string[] Corrected = [];

    [Fact]
    public void Its_warehouse_is_taken_over_and_its_mappings_read_as_they_did()
    {
        old.FirstRun.Succeeded();
        Assert.DoesNotContain("damaged", old.FirstRun.Errors);

        // The raw files give -56.8 for this shortfall, and in Mountain time a net export for this transfer.
        Assert.Equal(
            "56.8|-1052.5|900",
            InSession(session => session.Query("""
                select concat_ws('|',
                  (select max(shortfall_mw)::double from rse_tests where area = 'SOMA' and test = 'capacity'),
                  (select transfer_mw::double from markets
                   where area = 'KEWI' and market = 'FMM' and interval_start = '2025-03-26 07:00'),
                  (select conformance_mw::integer from markets
                   where area = 'SOMA' and market = 'RTD' and interval_start = '2025-03-26 20:00'))
                """).Rows[0][0]));
    }

    [Fact]
    public void Its_results_that_are_public_are_written_with_their_columns_first()
    {
        var stored = old.Unpack("metrics.zip", "stored-metrics");
        var files = Manifest.Read(stored).Outputs.Keys.Where(file => File.Exists(old.Place.Files[$"metrics/{file}"]));

        Assert.Contains("results/failure-rates.csv", files);
        Assert.All(files, file => Assert.StartsWith(
            $"{File.ReadLines(Path.Combine(stored, file)).First()},",
            $"{File.ReadLines(old.Place.Files[$"metrics/{file}"]).First()},"));
    }

    [Fact]
    [Trait("Suite", "Full")]
    public void Its_numbers_are_reproduced_from_its_zip_files_apart_from_corrections()
    {
        var outcome = old.Place.Run(
            "--target=Reproduce --numbers --out=numbers",
            $"--report={OldRelease.Stored("metrics.zip")}",
            $"--data={OldRelease.Stored("raw-data.zip")}");

        var file = old.Place.Files["numbers/differences.csv"];
        var differences = File.Exists(file) ? File.ReadLines(file).Skip(1).Select(line => line.Split(',')) : [];
        Assert.Equal(Corrected, differences.Select(cells => $"{cells[0]} {cells[3]}".Trim()).Distinct());
        Assert.True(outcome.ExitCode == (Corrected.Length == 0 ? 0 : 1), outcome.Output + outcome.Errors);
    }

    [Fact]
    public void Its_report_is_not_byte_identical_for_its_program_alone()
    {
        var outcome = old.Place.Run("--target=Reproduce", $"--report={OldRelease.Stored("quarterly.zip")}");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Matches(@"made by RseReports 1\.0\.1 .*different program.*\n  That is the cause", outcome.Output);
    }

    [Fact]
    [Trait("Suite", "Full")]
    public void Its_report_can_be_corrected_and_stays_in_the_site()
    {
        using var stored = ReportFolder.Open(OldRelease.Stored("quarterly.zip"));
        old.Place.Files.Write("releases/1/quarterly-old.zip", File.ReadAllBytes(OldRelease.Stored("quarterly.zip")));

        old.Place.Run($"--target=QuarterlyReport --period={stored.Manifest.Period} --out=releases/2 "
            + "--old=releases/1/quarterly-old.zip --time-zone=America/Los_Angeles").Succeeded();
        old.Place.Run("--target=Site --releases=releases --out=site").Succeeded();

        Assert.Matches(@"software made this edition: \S+, after 1\.0\.1", old.Place.Read("releases/2/report.md"));
        Assert.Matches("(?s)edition 2.*Superseded: </strong>edition 1", old.Place.Read("site/index.html"));
    }

    [Fact]
    public void Its_report_can_be_compared()
    {
        var edited = old.Unpack("quarterly.zip", "edited");
        old.Place.Edit("edited/report.md", "**Failures.** ", "**Failures.** None. ");

        var diff = old.Place.Run("--target=Diff", $"--old={OldRelease.Stored("quarterly.zip")}", $"--new={edited}");

        Assert.Equal(1, diff.ExitCode);
        Assert.Matches(@"Changed findings:\n  new:  Failures\. None\.\nFiles", diff.Output);
    }

    private T InSession<T>(Func<MetricSession, T> work)
    {
        var files = old.Place.Files;
        var options = new RunOptions(files["data/raw"], files["artifacts/warehouse.duckdb"], files["artifacts"])
            .Repeating(Manifest.Read(files["metrics"]), files.Root) with
        { IsRelease1 = false };
        return LoadedMarket.Use(options, new TestLog(), market => work(market.OpenSession(ReportKind.Metrics)));
    }
}
