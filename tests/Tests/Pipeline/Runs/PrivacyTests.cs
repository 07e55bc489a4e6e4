using RseReports.Pipeline.Outputs;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Runs;

[Trait("Suite", "Full")]
public sealed class PrivacyTests : IDisposable
{
    private readonly Workplace place = new Workplace().WithOneFailure("PACE");

    public void Dispose() => place.Dispose();

    [Fact]
    public void A_file_that_gave_no_rows_is_only_counted_and_is_not_needed_to_reproduce()
    {
        place.Files.Write("data/raw/zanzibar.txt", "Zanzibar is to be sold");
        place.Files.Write("data/raw/rse_tests-zanzibar.csv", "who,pay\nZanzibar,100\n");
        place.Files.Write("data/raw/answers.yaml", "files: rse_tests-zanzibar.csv\nskip: true");

        Assert.Contains("zanzibar.txt", place.Run("--target=MonthlyReport --out=report").Succeeded().Errors);

        AssertNoOutputHas("anzibar");
        Assert.Contains("| 2 files |", place.Read("report/report.md"));
        Assert.Contains("| skip: true |", place.Read("report/report.md"));
        Array.ForEach(Directory.GetFiles(place.Files["data/raw"], "*zanzibar*"), File.Delete);
        place.Run("--target=Reproduce --report=report").Succeeded();
    }

    [Fact]
    public void An_area_s_report_names_no_other_area_s_files_or_values_yet_is_reproduced_from_them()
    {
        const string header = "area,market,interval_start,conformance_mw";
        place.Files.Write(
            "data/raw/zanzibar.csv", "Who,market,interval_start,conformance_mw\nNEVP,FMM,2025-03-05T08:00Z,7\n");
        place.Files.Write("data/raw/zanzibar.yaml", "files: zanzibar.csv\ntable: markets\ncolumns: { area: Who }");
        place.Files.Write(
            "data/raw/corrections/both.csv",
            $"{header}\nNEVP,FMM,2025-03-05T08:00Z,4321\nPACE,FMM,2025-03-05T08:00Z,5\n");

        place.Run("--target=AreaReport --area=PACE --out=report").Succeeded();

        AssertNoOutputHas("anzibar");
        Assert.DoesNotContain("4321", place.Read("report/figures/data-revisions.csv"));
        Assert.Equal(2, Manifest.Read(place.Files["report"]).UnnamedInputs.Count);
        place.Run("--target=Reproduce --report=report").Succeeded();
        place.Edit("data/raw/zanzibar.csv", ",7", ",8");
        Assert.Contains("Another area's raw file", place.Run("--target=Reproduce --report=report").Output);
    }

    [Theory]
    [InlineData("Fine.\n\n<!-- Ask legal\n\nfirst -->", 3)]
    [InlineData("# Failures\n\nFine <!-- or not --> here.", 3)]
    [InlineData("[//]: # (Ask legal)", 1)]
    public void Notes_with_a_comment_are_refused(string notes, int line)
    {
        place.Files.Write("notes.md", notes);

        place.Run("--target=MonthlyReport --notes=notes.md")
            .Refused($"Line {line} of the notes notes.md holds a comment");
    }

    [Fact]
    public void A_comment_is_refused_in_a_template_too_but_not_where_a_preview_shows_it()
    {
        place.Files.Write("mine.md", "Fine. <!-- Ask legal -->");
        place.Run("--target=MonthlyReport --template=mine.md").Refused("mine.md: It holds a comment");

        place.Files.Write("mine.md", "Write `<!-- this -->`.{% comment %}<!-- and this -->{% endcomment %}");
        place.Run("--target=MonthlyReport --template=mine.md").Succeeded();
    }

    // The PDF and the workbook are packed, but hold the same document and results as these.
    private void AssertNoOutputHas(string text) => Assert.All(
        place.Contents("report").Keys, file => Assert.False(place.Read($"report/{file}").Contains(text), file));
}
