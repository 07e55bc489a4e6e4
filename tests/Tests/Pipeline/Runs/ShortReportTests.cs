using System.Text.RegularExpressions;
using RseReports.Pipeline.Warehouse;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Runs;

/// <summary>Little data makes a short report, and later dates a careful one.</summary>
[Trait("Suite", "Full")]
public sealed class ShortReportTests : IDisposable
{
    private readonly Workplace place = new();

    [Theory]
    [InlineData("QuarterlyReport")]
    [InlineData("MonthlyReport")]
    [InlineData("ConformanceStudy")]
    public void What_is_not_covered_is_said_once_and_in_plain_words(string target)
    {
        place.WithOneFailure().Run($"--target={target} --out=out").Succeeded();

        AssertShort(place.Read("out/report.md"));
        TracedNumbers.AssertComplete(place.Files["out"]);
    }

    [ReferenceTheory]
    [InlineData("2024-Q1", "It averaged −179 MW over 4,602 intervals")]
    [InlineData("2025-Q1", "on average 81 megawatts above that in the earlier, fifteen-minute market")]
    public void Real_downloads_give_a_finding_and_every_result_of_their_sections(string period, string finding)
    {
        place.Run($"--target=QuarterlyReport --period={period} --out=out", $"--data={ReferenceData.At("oasis/input")}")
            .Succeeded();

        var text = place.Read("out/report.md").Replace('\u00A0', ' ');
        AssertShort(text);
        TracedNumbers.AssertComplete(place.Files["out"]);
        Assert.Contains(finding, text);
        Assert.DoesNotContain("n/a", text);
        Assert.Equal(2, Regex.Count(text, "^## Appendix", RegexOptions.Multiline));
        Assert.Contains("\nCISO,", place.Read("out/results/market-deltas.csv"));
    }

    [Theory]
    [InlineData("2025-03", false, false)]
    [InlineData("2026-04", true, false)]
    [InlineData("2026-05", true, true)]
    public void Later_dates_are_said_to_be_unchecked_and_EDAM_areas_are_marked_from_their_entry(
        string month, bool isUnchecked, bool isInEdam)
    {
        var rows = from area in new[] { "PACE", "PGE", "BHBA" }
                   from each in new[] { "2025-03", "2026-04", "2026-05" }
                   where area != "BHBA" || each != "2025-03"
                   select $"{area},{each}-05T08:00:00Z,capacity,up,true\n";
        place.Files.Write(
            "data/raw/rse_tests.csv", $"area,interval_start,test,direction,failed\n{string.Concat(rows)}");

        place.Files.Write("data/raw/answers.yaml", "accept: [only_failures]");
        place.Run($"--target=MonthlyReport --period={month} --out=out").Succeeded();

        var text = place.Read("out/report.md").Replace("\\", "");
        Assert.Equal(isUnchecked, text.Contains("last checked for March 31, 2025"));
        Assert.Equal(isInEdam, text.Contains("has covered PacifiCorp East since May 1, 2026."));
        Assert.Equal(isInEdam, text.Contains("| PacifiCorp East | 100.0* | 100.0* | 100.0*† |"));
        Assert.Equal(isInEdam, place.Read("out/figures/failures-concurrence-up.csv").Contains("East (EDAM)"));
        Assert.Equal(isInEdam, text.Contains("| Black Hills | · | 100.0* | 100.0* |"));
        Assert.DoesNotContain("Electric (EDAM)", text);
    }

    public void Dispose() => place.Dispose();

    internal static void AssertShort(string text)
    {
        var body = Regex.Replace(text[..text.IndexOf("## Appendix")], @"\(figures/[^)]*\)", "").Replace("\\", "");
        var names = InputTables.All
            .SelectMany(table => table.Columns.Select(column => column.Name).Append(table.Name))
            .Where(name => name.Contains('_'));

        Assert.Single(Regex.Matches(body, "For lack of data, this report leaves out"));
        Assert.DoesNotContain("Left out for lack", text);
        Assert.DoesNotContain("(figure left out)", text);
        Assert.DoesNotContain("`", body);
        Assert.All(names, name => Assert.DoesNotContain(name, body));
        Assert.DoesNotMatch(@"(?m)^(#+) .*\n\n(\1|##) ", body);
        Assert.Contains("| Left out | Data that it takes |", text);
    }
}
