using System.IO.Compression;
using RseReports.Metrics.Market;
using RseReports.Pipeline.Publishing;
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

    public void Dispose() => place.Dispose();
}
