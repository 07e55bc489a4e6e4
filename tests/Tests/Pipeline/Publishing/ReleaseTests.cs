using System.IO.Compression;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Publishing;
using RseReports.Tests.Pipeline.Oasis;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Publishing;

public sealed class ReleaseTests : IDisposable
{
    private const string March = "--target=Release --period=2025-03 --template=mine/short.md";

    private readonly Workplace place = new Workplace().WithShortTemplate();

    [Theory]
    [InlineData("2025-02", "monthly 2025-02")]
    [InlineData("2024-12", "monthly 2024-12, quarterly 2024-Q4")]
    public void The_quarterly_report_is_due_when_a_quarter_ends(string month, string due)
    {
        var reports = Release.ReportsDue(Period.Parse(month)).Select(report => $"{report.Kind.Name} {report.Period}");
        Assert.Equal(due, string.Join(", ", reports));
    }

    [Fact]
    public void A_second_issue_is_compared_with_the_first_and_can_be_reproduced_from_its_own_files()
    {
        place.WithOneFailure().Run($"{March} --out=first").Succeeded();
        place.Edit("data/raw/markets.csv", ",160,", ",172,");
        place.Run($"{March} --out=second --old=first").Succeeded();

        Assert.Contains("**quarterly-2025-Q1**: first issue.", place.Read("first/release-notes.md"));
        Assert.Contains(
            "**monthly-2025-03**, against the earlier issue: The reports are not equal.",
            place.Read("second/release-notes.md"));
        Assert.Contains("cost,15000,16000,1000", place.Read("second/quarterly-2025-Q1-diff.csv"));
        Assert.Contains("monthly-2025-03.pdf", place.Contents("second").Keys);

        ZipFile.ExtractToDirectory(place.Files["second/monthly-2025-03.zip"], place.Files["audit/report"]);
        ZipFile.ExtractToDirectory(place.Files["second/raw-data.zip"], place.Files["audit/raw"]);
        place.Run("--target=Reproduce --report=audit/report --data=audit/raw").Succeeded();
        place.Run($"{March} --out=second").Refused("is not empty");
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

    public void Dispose() => place.Dispose();
}
