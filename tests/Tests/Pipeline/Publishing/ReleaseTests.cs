using System.IO.Compression;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Publishing;
using RseReports.Tests.Pipeline.Oasis;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Publishing;

[Trait("Suite", "Full")]
public sealed class ReleaseTests : IDisposable
{
    private const string Texts = "--monthly-template=mine/short.md --quarterly-template=mine/short.md";
    private const string March = $"--target=Release --period=2025-03 --partial {Texts}";

    private readonly Workplace place = new Workplace().WithShortTemplate();

    [Theory]
    [InlineData("2025-02", "monthly 2025-02")]
    [InlineData("2024-12", "monthly 2024-12, quarterly 2024-Q4")]
    public void The_quarterly_report_is_due_when_a_quarter_ends(string month, string due)
    {
        var reports = new ReleaseRequest(Period.Parse(month), new("data", "warehouse", "artifacts"), "release")
            .ReportsDue.Select(report => $"{report.Kind.Name} {report.Period}");
        Assert.Equal(due, string.Join(", ", reports));
    }

    [Fact]
    public void A_second_issue_is_compared_with_the_first_and_can_be_reproduced_from_its_own_files()
    {
        place.WithOneFailure().Run($"{March} --out=first").Succeeded();
        place.Edit("data/raw/markets.csv", ",160,", ",172,");
        place.Run($"{March} --out=second --old=first --raw-data=all").Succeeded();

        Assert.Contains("**quarterly-2025-Q1**: first issue.", place.Read("first/release-notes.md"));
        Assert.Contains(
            "**monthly-2025-03**: edition 2, which supersedes edition 1.",
            place.Read("second/release-notes.md"));
        Assert.Contains("cost,15000,16000,1000", place.Read("second/quarterly-2025-Q1-diff.csv"));
        Assert.Contains("monthly-2025-03.pdf", place.Contents("second").Keys);

        ZipFile.ExtractToDirectory(place.Files["second/monthly-2025-03.zip"], place.Files["audit/report"]);
        ZipFile.ExtractToDirectory(place.Files["second/raw-data.zip"], place.Files["audit/raw"]);
        place.Run("--target=Reproduce --report=audit/report --data=audit/raw").Succeeded();
        place.Run($"{March} --out=second").Refused("is not empty");
    }

    [Fact]
    public void A_release_that_changes_nothing_holds_the_same_editions_and_an_altered_one_stops_it()
    {
        place.WithOneFailure().Run($"{March} --out=first").Succeeded();

        place.Run($"{March} --out=second --old=first --date=2025-06-01").Succeeded();

        Assert.Equal(
            ("incomplete\n", "unchanged\n"), (place.Read("first/status.txt"), place.Read("second/status.txt")));
        Assert.Equal(
            place.Contents("first")["quarterly-2025-Q1.zip"], place.Contents("second")["quarterly-2025-Q1.zip"]);
        using (var zip = ZipFile.Open(place.Files["first/quarterly-2025-Q1.zip"], ZipArchiveMode.Update))
        {
            zip.GetEntry("report.md").Delete();
        }

        place.Run($"{March} --out=third --old=first").Refused("altered", "report.md is missing");
        place.Run("--target=Release --period=2025-04 --out=third --old=second --reason=Why").Refused("no report for");
        Assert.Empty(place.Contents("third"));
    }

    [Fact]
    public void Synthetic_data_is_never_released_not_even_from_inside_a_zip()
    {
        place.Run(March).Refused("does not exist");

        place.WithOneFailure().Files.Write(
            "loose/synthetic-markets.csv",
            "area,market,interval_start,transfer_mw\nX,FMM,2025-03-05T08:00:00Z,1\n");
        ZipFile.CreateFromDirectory(place.Files["loose"], place.Files["data/raw/download.zip"]);
        place.Run(March).Refused("synthetic data, which is never published");

        Assert.Empty(place.Contents("artifacts/release"));
    }

    [Fact]
    public void A_release_goes_on_without_a_download_and_its_notes_say_what_is_missing()
    {
        using var server = new MockOasis();
        server.Reports["SLD_REN_FCST"] = _ => new([], 302) { Headers = "Location: /office-portal\r\n" };
        server.Reports["LOAD_ADJUSTMENT"] = asked => Answer.Table(asked, "WHO,SIZE", ["AVA,5"]);
        var line = $"{March} --fetch --history=false --queries=SLD_FCST,SLD_REN_FCST,LOAD_ADJUSTMENT {server.Options}";
        place.Files.Write("mine/short.md", """
            ---
            title: Short
            ---
            # Cost

            {% needs 'assistance' %}{% figure 'assistance/cost' %}{% endneeds %}

            """);

        place.Run($"{line} --strict").Refused("status 302");
        Assert.Empty(place.Contents("artifacts/release"));
        place.Run(line).Succeeded();

        var notes = place.Read("artifacts/release/release-notes.md");
        Assert.Contains(
            "Not downloaded from OASIS:\n\n"
            + "    SLD_REN_FCST 2025-01-01..2025-03-31: failed, as the server answered with status 302.\n",
            notes);
        Assert.Matches("which is missing:\n\n(    .*\n)*    .*assistance_optins", notes);
        Assert.Matches(@"unreadable:\n\n    oasis/LOAD_ADJUSTMENT/.*\(18 files of this report in all\)\n", notes);
        using var raw = ZipFile.OpenRead(place.Files["artifacts/release/raw-data.zip"]);
        Assert.NotNull(raw.GetEntry(".fetch/complete.csv"));
    }

    [Fact]
    public void The_quarter_is_released_when_its_last_month_has_no_data_and_nothing_when_neither_has()
    {
        place.WithOneFailure().Edit("data/raw/markets.csv", "2025-03-05", "2025-02-05");
        place.Edit("data/raw/rse_tests.csv", "2025-03-05", "2025-02-05");

        place.Run($"{March} --strict").Refused();
        place.Run(March.Replace("2025-03", "2025-06")).Refused("There is no data for 2025-Q2");
        Assert.Contains("monthly-2025-03 is not in this release", place.Run(March).Succeeded().Errors);

        Assert.Contains(
            "**monthly-2025-03** could not be built, and is not in this release:\n\n    There is no data for 2025-03.",
            place.Read("artifacts/release/release-notes.md"));
        Assert.Equal(["quarterly-2025-Q1.pdf"], place.Contents("artifacts/release").Keys.Where(f => f.EndsWith("pdf")));
    }

    [Fact]
    public void Only_downloads_are_packed_unless_more_is_asked_for_and_never_a_file_without_rows()
    {
        const string download = "oasis/SLD_FCST/20250305_20250305_SLD_FCST_RTM_20250320_01_02_03_v1.zip";
        var files = place.WithOneFailure("PACE").Files;
        files.Write($"data/raw/{download}", Ingest.TestData.Zip(("a.csv", Ingest.TestData.Bytes(
            "INTERVALSTARTTIME_GMT,INTERVALENDTIME_GMT,MARKET_RUN_ID,TAC_AREA_NAME,EXECUTION_TYPE,MW\n"
            + "2025-03-05T08:00:00-00:00,2025-03-05T08:05:00-00:00,RTM,PACE,RTD,5000\n"))));
        files.Write("data/raw/.fetch/complete.csv", "");
        files.Write("data/raw/zone.yaml", "hour_order: market");
        string[] secrets = [".env", "layoffs.txt", "oasis/SLD_FCST/layoffs.zip", ".fetch/layoffs"];
        Array.ForEach(secrets, name => files.Write($"data/raw/{name}", "Nobody may know of Zanzibar."));
        string[] Packed(string folder)
        {
            using var zip = ZipFile.OpenRead(files[$"{folder}/raw-data.zip"]);
            return [.. zip.Entries.Select(entry => entry.FullName)];
        }

        var usual = place.Run($"{March} --out=usual").Succeeded();
        place.Run($"{March} --out=all --raw-data=all").Succeeded();
        place.Run($"{March} --out=none --raw-data=none").Succeeded();

        Assert.Equal([".fetch/complete.csv", download], Packed("usual"));
        Assert.Contains("raw-data.zip: 1 download.\nWithheld 4 files that the reports rest on: assist", usual.Output);
        Assert.Equal(
            [".fetch/complete.csv", "assistance_optins.csv", "markets.csv", download, "rse_tests.csv", "zone.yaml"],
            Packed("all"));
        Assert.DoesNotContain("raw-data.zip", place.Contents("none").Keys);
        ZipFile.ExtractToDirectory(files["usual/monthly-2025-03.zip"], files["report"]);
        Assert.DoesNotMatch(
            "layoffs|Zanzibar", place.Read("report/manifest.json") + place.Read("usual/release-notes.md"));
        place.Run("--target=Reproduce --report=report --data=all/raw-data.zip").Succeeded();
        place.Run($"{March} --out=bad --raw-data=most").Refused("takes downloads or all or none");
    }

    [UnixFact]
    public void What_a_link_leads_to_is_not_packed_even_under_a_download_s_name()
    {
        place.WithOneFailure().Files.Write("elsewhere/20250305_20250305_SLD_FCST_RTM_20250320_01_02_03_v1.zip", "Mine");
        Directory.CreateDirectory(place.Files["data/raw/oasis"]);
        Directory.CreateSymbolicLink(place.Files["data/raw/oasis/SLD_FCST"], place.Files["elsewhere"]);

        Assert.Contains("Packed no raw data.", place.Run(March).Succeeded().Output);
    }

    [Fact]
    public void A_period_with_an_untested_day_is_published_only_if_asked_and_then_says_so()
    {
        place.WithOneFailure().Run(March.Replace("--partial", ""))
            .Refused("Q1 2025 is partial: test results for March 4 to March 5, 2025 only.", "--partial");
        Assert.Empty(place.Contents("artifacts/release"));

        place.Run(March).Succeeded();

        Assert.Contains("for March 4 to March 5, 2025 only", place.Read("artifacts/release/release-notes.md"));
        Assert.Contains(
            "March 2025 (partial: test results for March 4 to March 5, 2025 only)",
            place.Read("artifacts/release/monthly-2025-03.html"));
    }

    [Fact]
    public void A_whole_month_needs_no_option_unless_a_download_of_its_tests_was_set_aside()
    {
        const string february = "--target=Release --period=2025-02 --template=mine/short.md";
        place.WithOneFailure().Files.Write("data/raw/passed.yaml", "unlisted: { from: 2025-02-01, to: 2025-03-05 }");
        place.Files.Write(
            "data/raw/20250105_20250105_WEIM_RSE_CAPACITY_TEST_RTM_20250320_01_02_03_v13.csv", "a,b\n1,2");
        place.Run($"{february} --out=whole").Succeeded();
        Assert.DoesNotContain(
            "partial", place.Read("whole/release-notes.md") + place.Read("whole/monthly-2025-02.html"));

        place.Files.Write(
            "data/raw/20250205_20250205_WEIM_RSE_CAPACITY_TEST_RTM_20250320_01_02_03_v13.csv", "a,b\n1,2");

        place.Run(february).Refused("A download of tests was set aside: 20250205_");
    }

    [Fact]
    public void One_report_s_text_never_goes_into_another()
    {
        place.WithOneFailure().Files.Write("notes.md", "Only of the month.");
        place.Run("--target=Release --period=2025-03 --template=mine/short.md").Refused("--quarterly-template");
        place.Run($"{March} --notes=notes.md").Refused("--monthly-notes or --quarterly-notes");

        place.Run($"{March} --monthly-notes=notes.md").Succeeded();

        Assert.Contains("Only of the month.", place.Read("artifacts/release/monthly-2025-03.html"));
        Assert.DoesNotContain("Only of the month.", place.Read("artifacts/release/quarterly-2025-Q1.html"));
    }

    public void Dispose() => place.Dispose();
}
