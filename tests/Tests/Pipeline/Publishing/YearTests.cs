using System.IO.Compression;
using RseReports.Metrics.Base;
using RseReports.Pipeline;
using RseReports.Pipeline.Outputs;
using RseReports.Tests.Pipeline.Oasis;
using RseReports.Tests.Support;
using static RseReports.Tests.Pipeline.Ingest.SyntheticLayouts;

namespace RseReports.Tests.Pipeline.Publishing;

/// <summary>
/// Plays the workflow through 2025 against a synthetic OASIS. Each month, IPCO fails the upward capacity test for an
/// hour on the 10th, and NWMT on the 15th.
/// </summary>
[Trait("Suite", "Full")]
public sealed class YearTests : IDisposable
{
    private readonly Workplace place = new();
    private readonly MockOasis server = new() { Answers = _ => Answer.Error(1016) };
    private readonly List<string> tags = [];
    private DateOnly today;

    [Fact]
    public void A_year_with_an_outage_a_revision_and_an_exclusion_reproduces_and_has_each_row_once()
    {
        server.Reports["WEIM_RSE_CAPACITY_TEST"] = Reply;
        place.Files.Write("short.md", """
            # Summary
            {% results 'failure_rates, failures_by_day, failure_episodes, failure_bridge, excluded_failures' %}
            {% results 'exclusions_by_month, revisions_by_day' %}
            {% assign total = metrics.bridge_totals | where: 'area', 'all' | first %}

            - **Failures.** There were {{ total.counted | count: 'failed test' }}.
            """);
        for (var month = new DateOnly(2025, 2, 1); month <= new DateOnly(2026, 1, 1); month = month.AddMonths(1))
        {
            RunWorkflow(month.AddDays(4));
            RunWorkflow(month.AddDays(7));
            if (month.Month == 9)
            {
                place.Files.Write(
                    "data/raw/exclusions.csv", "area,start,end,reason\nNWMT,2025-08-15,2025-08-15,Defect\n");
                RunWorkflow(month.AddDays(19), "--period=2025-08", "--reason=Ruling");
            }
        }

        Assert.Equal(14, tags.Count);
        Assert.Equal(["downloads-2025-03-2.1", "reports-2025-03-3.1"], tags[2..4]);
        var reports = new ReportIndex(place.Files["releases"]).Reports;
        Assert.Equal(17, reports.Count);
        Assert.All(reports, report => place.Run(
            "--target=Reproduce", $"--report={report.Path}",
            $"--data={Path.GetDirectoryName(report.Path)}/raw-data.zip")
            .Succeeded());
        Assert.Equal(
            ["monthly-2025-06"],
            reports.Where(report => report.Manifest.Outputs.ContainsKey("restated.csv")).Select(r => r.Manifest.Stem));
        Assert.StartsWith(
            "The monthly report covers the trade dates from August 1 to August 31, 2025.\n\n## Findings",
            place.Read($"releases/{tags[9]}/release-notes.md"));

        place.Run("--target=Site --releases=releases --out=site").Succeeded();

        Assert.Contains(
            "IPCO,2025-05,Failed upward capacity tests,4,2",
            place.Read("site/issues/monthly-2025-06/edition-1/restated.csv"));
        Assert.Equal(
            from area in (string[])["IPCO", "NWMT"]
            from month in Enumerable.Range(1, 12)
            select $"2025-12,1,{area},2025-{month:00},{(area, month) switch { ("IPCO", 5) => 2, ("NWMT", 8) => 0, _ => 4 }}",
            Rows("failure-rates").Where(row => row[5] == "up").Select(row => string.Join(',', [.. row[..4], row[8]])));
        Assert.Equal(365 * 2 * 2, Rows("failures-by-day").DistinctBy(row => string.Concat(row[2..6])).Count());
        Assert.Equal(
            (365 * 2 * 2, 90), (Rows("failures-by-day").Count, Rows("failures-by-day").Sum(row => int.Parse(row[7]))));
        Assert.Equal(23, Rows("failure-episodes").Count);
        Assert.Equal(4, Rows("excluded-failures").Count);
        Assert.Contains("\n2025-08,2,NWMT,capacity,up,4,4,0\n", place.Read("site/data/failure-bridge.csv"));
        Assert.Equal(12 * 2 * 2, Rows("failure-bridge").Count);
    }

    public void Dispose()
    {
        server.Dispose();
        place.Dispose();
    }

    private List<string[]> Rows(string result) =>
        [.. File.ReadLines(place.Files[$"site/data/{result}.csv"]).Skip(1).Select(line => line.Split(','))];

    private void RunWorkflow(DateOnly day, string asked = "", string reason = "")
    {
        today = day;
        place.Files.Write("tags", string.Join('\n', tags));
        place.Files.Write("plan", "");
        place.Run($"--target=PlanRelease --tags=tags --date={day:O} --out=plan {asked}").Succeeded();
        var plan = File.ReadLines(place.Files["plan"]).Select(line => line.Split('='))
            .ToDictionary(p => p[0], p => p[1]);
        if (plan["month"] == "")
        {
            return;
        }

        // Each run starts with only what the releases hold.
        Array.ForEach(
            ["old", "data/raw/oasis", "data/raw/.fetch"], name => FolderPaths.DeleteIfExists(place.Files[name]));
        Directory.CreateDirectory(place.Files["old"]);
        if (plan["raw"] != "")
        {
            ZipFile.ExtractToDirectory(
                place.Files[$"releases/{plan["raw"]}/raw-data.zip"], place.Files["data/raw"], true);
        }

        foreach (var tag in plan["old"].Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            Array.ForEach(Directory.GetFiles(place.Files[$"releases/{tag}"], "*ly-*.zip"), zip =>
                place.Files.Write($"old/{tag}/{Path.GetFileName(zip)}", File.ReadAllBytes(zip)));
        }

        var release = place.Run(
            $"--target=Release --period={plan["month"]} --date={day:O} --old=old --out=staged --raw-data=all {reason} "
            + "--monthly-template=short.md --quarterly-template=short.md "
            + $"--fetch --history=false --queries=WEIM_RSE_CAPACITY_TEST {server.Options}");
        if (IsOutage)
        {
            release.Refused("Nothing was published, because tests are missing");
            place.Run("--target=PackDownloads --out=staged").Succeeded();
        }

        Assert.True(IsOutage || release.ExitCode == 0, release.Errors);
        Assert.Equal(IsOutage ? "downloads\n" : "whole\n", place.Read("staged/status.txt"));
        tags.Add($"{(IsOutage ? "downloads" : "reports")}-{plan["month"]}-{tags.Count}.1");
        Directory.CreateDirectory(place.Files["releases"]);
        Directory.Move(place.Files["staged"], place.Files[$"releases/{tags[^1]}"]);
    }

    private bool IsOutage => today == new DateOnly(2025, 4, 5);

    private Answer Reply(Asked asked)
    {
        var rows =
            from start in asked.Intervals(15)
            let clock = PacificTime.WallClock(start)
            where clock.Year == 2025 && asked["snapshot_indicator"] == "T40MIN"
            from area in (string[])["IPCO", "NWMT"]
            let isRevised = today >= new DateOnly(2025, 7, 1) && (area, clock.Month) == (
                "IPCO", 5) && clock.Minute >= 30
            let fails = clock.Hour == 17 && clock.Day == (area == "IPCO" ? 10 : 15) && !isRevised
            let need = 100 + clock.Hour + clock.Day
            from row in new[] { Test(start, area, "UP", need, fails ? 60 : 900), Test(
                start, area, "DOWN", -need, -700) }
            select $"{row}\n";
        return IsOutage && asked.Start > new DateTime(2025, 3, 20) ? new Answer([], 503)
            : string.Concat(rows) is not { Length: > 0 } text ? Answer.NoData
            : Answer.Zip(
                $"{asked.Start:yyyyMMdd}_{asked.End:yyyyMMdd}_{asked.Report}_RTM_{today:yyyyMMdd}_10_00_00_v13.csv",
                $"{Capacity13}\n{text}");
    }
}
