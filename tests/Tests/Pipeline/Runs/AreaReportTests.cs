using RseReports.Pipeline.Runs;
using RseReports.Tests.Support;
using UglyToad.PdfPig;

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
        Assert.Contains("test in at least 1 fifteen-minute interval, or 50.00% of those tested.**", text);
        Assert.Contains("The period's data is incomplete, so it is not compared with earlier periods.", text);
        Assert.DoesNotContain("February", text[..text.IndexOf("## 2")]);
        Assert.Contains("NORTH had opted in, and its estimated surcharge is at least $10,000.", text);
        Assert.DoesNotContain("no surcharge was due", text);
        Assert.Matches("Another 120 megawatts of supply, .* would have cleared every upward failure,", text);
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
            "in the 1 fifteen-minute interval with a result.**", place.Read($"{south}/report.md"));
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
        Assert.Contains("Failures were most common in the evening and morning.", east);
        Assert.Matches("Another 7 megawatts of supply, .* would have cleared every upward failure,", east);
        var west = place.Read("out/area-WEST-2025-03/report.md");
        Assert.Contains("no failure of a resource sufficiency test in the 4 fifteen-minute intervals with a", west);
        Assert.Contains("That leaves out 1 failed test that was [ruled invalid]", west);
        Assert.Contains("Of the 4 tests that the area passed with a known margin, 4 were near misses", west);
        Assert.Contains("They were most common in hours ending 8 and 19.", west);
        Assert.DoesNotMatch("(?m)^#.* Episodes", west);
        TracedNumbers.AssertComplete(place.Files["out/area-WEST-2025-03"]);
    }

    [Theory]
    [InlineData("one-day-price", "price averaged $136 a megawatt-hour (median $99).", "earlier days")]
    [InlineData("one-day-cause", "In 100% of failed tests, the main cause was lost ramp", "causes of failures")]
    public void A_bad_day_is_a_note_with_one_chart(string name, string sentence, string absent)
    {
        var pdf = place.WithData($"Pipeline/Runs/DayCases/{name}")
            .Run("--target=AreaReport --period=2025-03-26 --out=out").Succeeded().LastLine;
        var text = place.Read("out/report.md").Replace("\\", "");

        Assert.Contains(sentence, text);
        Assert.DoesNotContain(absent, text);
        Assert.Contains("ran from 17:00 on March 26, 2025 to 20:30", text);
        Assert.Equal(["## 1 Summary", "## Appendix A. Data and provenance"], Headings(text));
        Assert.Single(Directory.GetFiles(place.Files["out/figures"], "*.svg"));
        Assert.InRange(Pages(pdf), 1, 2);
        TracedNumbers.AssertComplete(place.Files["out"]);
    }

    [Fact]
    public void A_limit_that_only_five_minute_imports_reached_is_not_said_to_have_held_nothing_back()
    {
        // The limit is 150 MW. The fifteen-minute transfer stays under it, and two of three five-minute ones reach it.
        place.WithOneFailure().Edit("data/raw/markets.csv", ",400,", ",120,");
        File.Delete(place.Files["data/raw/assistance_optins.csv"]);

        place.Run("--target=AreaReport --period=2025-03-05 --out=out").Succeeded();

        Assert.Contains("In the five-minute market, one did so 67% of the time", place.Read("out/report.md"));
    }

    [Fact]
    public void A_day_with_only_excluded_failures_is_a_few_lines_that_say_so()
    {
        place.WithData("Pipeline/Runs/DayCases/one-day-price").Files.Write(
            "data/raw/exclusions.csv", "area,start,end,reason\nIPCO,2025-03-26,2025-03-26,Software fault\n");

        var pdf = place.Run("--target=AreaReport --period=2025-03-26 --out=out").Succeeded().LastLine;
        var text = place.Read("out/report.md");

        Assert.Contains("had no failure of a resource sufficiency test in the 96 fifteen-minute intervals", text);
        Assert.Contains("That leaves out 14 failed tests that were ruled invalid and excluded.", text);
        Assert.DoesNotContain("\n- ", text);
        Assert.Equal(1, Pages(pdf));
        Assert.Contains("Software fault", place.Read("out/results/excluded-failures.csv"));
    }

    [Fact]
    public void With_no_pass_to_compare_with_the_appendix_asks_for_earlier_days()
    {
        place.WithData("Pipeline/Runs/DayCases/one-day-cause");
        var inputs = File.ReadAllLines(place.Files["data/raw/rse_inputs.csv"]);
        File.WriteAllLines(place.Files["data/raw/rse_inputs.csv"], [inputs[0], .. inputs[^20..^14]]);

        place.Run("--target=AreaReport --period=2025-03-26 --out=out").Succeeded();

        Assert.Contains("| The causes of failures | earlier days in table", place.Read("out/report.md"));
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

    private static string[] Headings(string text) => [.. text.Split('\n').Where(line => line.StartsWith("## "))];

    private static int Pages(string file)
    {
        using var pdf = PdfDocument.Open(file);
        return pdf.NumberOfPages;
    }
}
