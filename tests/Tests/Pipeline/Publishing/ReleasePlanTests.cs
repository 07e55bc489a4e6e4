using System.Text.RegularExpressions;
using RseReports.Metrics.Base;
using RseReports.Pipeline;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Publishing;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Publishing;

public sealed class ReleasePlanTests
{
    [Theory]
    [InlineData("v1.0", "", "2025-05 true  ")]
    [InlineData("r04", "", "2025-05 true r04 r04")]
    [InlineData("r04 r05", "", " true r05 ")]
    [InlineData("r03 d04", "", "2025-05 true d04 r03")]
    [InlineData("r03 d04 r05", "", "2025-04 false r05 r03")]
    [InlineData("d04 r05", "", "2025-04 false r05 ")]
    [InlineData("r01 r03 r04 r05", "", " true r05 ")]
    [InlineData("r03 r04 r05-incomplete", "", "2025-05 true r05-incomplete r04 r05-incomplete r03")]
    [InlineData("r02 r03 r04 r05", "2025-03", "2025-03 false r05 r02 r03")]
    public void The_latest_month_without_a_whole_release_is_due(string tags, string asked, string expected)
    {
        static string Spelled(string brief) => Regex.Replace(
            brief, @"\b([rd])(\d\d)", tag =>
                $"{(tag.Value[0] == 'r' ? "reports" : "downloads")}-2025-{tag.Groups[2]}-7.1");

        var plan = ReleasePlan.Of(Spelled(tags).Split(), asked == "" ? null : Period.Parse(asked), new(2025, 6, 8));

        Assert.Equal(
            Spelled(expected), string.Join(' ', $"{plan}".Split('\n')[..^1].Select(line => line.Split('=')[1])));
    }

    [Theory]
    [InlineData("2025-13", "is not a period")]
    [InlineData("2025-Q1", "one month that is over")]
    [InlineData("2025-06", "one month that is over")]
    public void A_month_that_cannot_be_released_gets_no_plan(string month, string cause)
    {
        using var place = new Workplace();
        place.Files.Write("tags", "");

        place.Run($"--target=PlanRelease --tags=tags --period={month} --date=2025-06-30 --out=plan").Refused(cause);

        Assert.False(File.Exists(place.Files["plan"]));
    }

    [Fact]
    public void A_large_archive_is_split_by_year_and_opens_as_one()
    {
        using var files = new TempFolder();
        string[] downloads =
        [
            .. ((string[])["20241231", "20250101"])
                .Select(day => $"oasis/SLD_FCST/{day}_{day}_SLD_FCST_RTM_20250320_01_02_03_v1.zip"),
        ];
        Array.ForEach(
            [.. downloads, ".fetch/complete.csv", "private.csv"], name => files.Write($"data/{name}", "12345"));

        RawArchive.OfDownloads(files["data"]).Write(Directory.CreateDirectory(files["out"]).FullName, largestWhole: 14);

        using var opened = GivenFolder.Open(files["out/raw-data.zip"]);
        Assert.Equal(["raw-data-2024.zip", "raw-data-2025.zip", "raw-data.zip"], FolderPaths.FilesBelow(files["out"]));
        Assert.Equal([".fetch/complete.csv", .. downloads], FolderPaths.FilesBelow(opened.Root));
    }
}
