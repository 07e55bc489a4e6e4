using RseReports.Pipeline.Runs;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Runs;

[Trait("Suite", "Full")]
public sealed class AreaReportTests : IDisposable
{
    private readonly Workplace place = new();

    [Fact]
    public void One_areas_data_is_enough_and_the_report_can_be_audited()
    {
        var pdf = place.WithOneFailure().Run("--target=AreaReport --period=2025-03 --out=out").Succeeded().LastLine;

        var text = place.Read("out/report.md").Replace("\\", "");
        Assert.EndsWith("area-NORTH-2025-03.pdf", pdf);
        Assert.Contains(
            "It had at least 1 episode, with 1 failed interval among the 2 tested. Those came only at night.", text);
        Assert.Contains("The estimated surcharge is at least $10,000, for at least 11 MWh of added imports.", text);
        Assert.Contains("About 120 MW more upward bid range would have removed its one upward capacity failure.", text);
        Assert.DoesNotMatch("highest|[Aa]ll areas|every area|ranks", text);
        ShortReportTests.AssertShort(text);
        TracedNumbers.AssertComplete(place.Files["out"]);
        place.Run("--target=Reproduce --report=out").Succeeded();
        Assert.Contains(
            "episodes",
            place.Run("--target=Explain --report=out --result=area-headlines --key=NORTH").Succeeded().Output);
    }

    [Fact]
    public void Each_area_gets_a_folder_with_its_own_rows_and_the_first_computes_for_all()
    {
        place.WithOneFailure().Files.Write("data/raw/other.csv", """
            area,interval_start,test,direction,failed
            ../SOUTH,2025-03-05T08:00:00Z,capacity,up,false
            GONE,2024-03-05T08:00:00Z,capacity,up,true

            """);

        var output = place.Run("--target=AreaReport --area=all --period=2025-03 --out=out").Succeeded().Output;

        var south = $"out/area-{AreaChooser.InFileName("../SOUTH")}-2025-03";
        Assert.Equal(
            [place.Files["out/area-NORTH-2025-03"], place.Files[south]],
            Directory.GetDirectories(place.Files["out"]).Order(StringComparer.Ordinal));
        Assert.Single(output.Split('\n'), line => line.StartsWith("Metric area_headlines"));
        Assert.Contains(
            "It passed every final test in the 1 interval with a result.", place.Read($"{south}/report.md"));
        Assert.DoesNotContain("NORTH", place.Read($"{south}/results/area-headlines.csv"));
        Assert.False(File.Exists(place.Files[$"{south}/results/assistance.csv"]));
        place.Run($"--target=Reproduce --report={south} --numbers").Succeeded();
        place.Run("--target=AreaReport --area=GONE --period=2025-03").Refused("There is no data for GONE in 2025-03");

        // Alone or among all, an area's report is the same.
        place.Run("--target=AreaReport --area=north --period=2025-03 --out=one").Succeeded();
        Assert.Equal(place.Contents("out/area-NORTH-2025-03"), place.Contents("one"));
    }

    [Fact]
    public void Ties_are_named_and_an_area_that_never_failed_has_no_episodes()
    {
        // 15:00 UTC is in the Pacific hour ending 8, and 02:00 in the hour ending 19.
        place.Files.Write("data/raw/rse_tests.csv", """
            area,interval_start,test,direction,failed,requirement_mw,available_mw,invalid
            EAST,2025-03-05T15:00:00Z,capacity,up,true,106.3,100,
            EAST,2025-03-06T02:00:00Z,capacity,up,true,106.1,100,
            WEST,2025-03-05T15:00:00Z,capacity,up,false,95,100,
            WEST,2025-03-05T15:00:00Z,flexibility,up,false,95,100,
            WEST,2025-03-06T02:00:00Z,capacity,up,false,95,100,
            WEST,2025-03-06T02:15:00Z,capacity,up,false,95,100,
            WEST,2025-03-06T02:30:00Z,capacity,up,true,150,100,true

            """);

        place.Run("--target=AreaReport --area=all --period=2025-03 --out=out").Succeeded();

        var east = place.Read("out/area-EAST-2025-03/report.md");
        Assert.Contains("Of those failed, 1 came in the evening, and as many in the morning.", east);
        Assert.Contains("About 7 MW more upward bid range would have removed all of its 2 upward capacity", east);
        var west = place.Read("out/area-WEST-2025-03/report.md");
        Assert.Contains("It passed every final test in the 4 intervals with a result.", west);
        Assert.Contains("Of the 4 tests that it passed with a known margin, 4 were near misses", west);
        Assert.Contains("The hours ending 8 and 19 had most, with 2 each. Any failure that is marked invalid", west);
        Assert.DoesNotMatch("(?m)^#.* Episodes", west);
        TracedNumbers.AssertComplete(place.Files["out/area-WEST-2025-03"]);
    }

    [Fact]
    public void A_release_can_include_them()
    {
        place.WithOneFailure().Files.Write(
            "data/raw/rse_tests.csv",
            "area,interval_start,test,direction,failed\nNORTH,2025-02-05T08:00:00Z,capacity,up,true\n");

        place.Run("--target=Release --period=2025-02 --partial --area-reports=all --out=release").Succeeded();

        Assert.True(File.Exists(place.Files["release/area-NORTH-2025-02.zip"]));
        Assert.Contains("area-NORTH-2025-02", place.Read("release/release-notes.md"));
    }

    public void Dispose() => place.Dispose();
}
