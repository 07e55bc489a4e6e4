using RseReports.Tests.Pipeline.Oasis;
using RseReports.Tests.Support;
using UglyToad.PdfPig;

namespace RseReports.Tests.Pipeline.Runs;

/// <summary>The built-in reports from raw files, where the data is sparse, odd or real.</summary>
[Trait("Suite", "Full")]
public sealed class WholeReportTests : IDisposable
{
    private readonly Workplace place = new();

    [Theory]
    [InlineData("QuarterlyReport")]
    [InlineData("MonthlyReport")]
    [InlineData("ConformanceStudy")]
    public void Sparse_data_names_what_it_lacks_and_a_hostile_area_name_stays_text(string target)
    {
        const string hostile = "=1+1'); drop table markets; <script>{{ 7 | times: 6 }}**x**";
        place.WithOneFailure(hostile).Run($"--target={target} --out=out").Succeeded();

        var html = File.ReadAllText(Directory.GetFiles(place.Files["out"], "*.html").Single());
        Assert.Contains("conformance_mw", place.Read("out/report.md"));
        Assert.Contains("&lt;script&gt;{{ 7 | times: 6 }}**x**", html);
        Assert.DoesNotContain("<script>", html);
        Assert.Contains($",'{hostile},", place.Read("out/results/data-completeness.csv"));
    }

    [Fact]
    public void The_report_says_when_recomputed_results_stand_in()
    {
        place.Files.Write("data/raw/rse_inputs.csv", """
            area,interval_start,load_mw,base_generation_mw,base_import_mw,base_export_mw,bid_range_up_mw
            A,2025-03-05T08:00:00Z,1000,800,0,0,150

            """);

        place.Run("--target=MonthlyReport --period=2025-03 --out=out").Succeeded();

        Assert.Contains("Recomputed results stand in", place.Read("out/report.md"));
        Assert.Contains("A,2025-03,capacity,up,1,2972,1,100,50\n", place.Read("out/results/failure-rates.csv"));
    }

    [Fact]
    public void A_mapping_is_not_listed_as_a_file_that_gave_no_data()
    {
        place.WithOneFailure().Files.Write("data/raw/zone.yaml", "time_zone: UTC\n");

        place.Run("--target=MonthlyReport --out=out").Succeeded();

        Assert.Contains("zone.yaml", place.Read("out/manifest.json"));
        Assert.DoesNotContain("Files that gave no data", place.Read("out/report.md"));
    }

    [Fact]
    public void Inspect_says_which_sections_the_data_can_fill()
    {
        var text = place.WithOneFailure().Run("--target=Inspect").Succeeded().Output;

        Assert.Matches(@"yes +Assistance energy transfers", text);
        Assert.Matches(@"no +Load conformance: needs table markets \(conformance_mw\)", text);
    }

    [Fact]
    public void A_release_can_fetch_its_own_data()
    {
        using var server = new MockOasis();

        place
            .Run($"--target=Release --period=2025-02 --fetch --oasis-url={server.Address} --pause=0 --queries=SLD_FCST",
                "--partial")
            .Succeeded();

        using var pdf = PdfDocument.Open(place.Files["artifacts/release/monthly-2025-02.pdf"]);
        Assert.Contains("February 2025", string.Join(' ', pdf.GetPage(1).GetWords()));
        // The month before is fetched too.
        Assert.Equal(31 + 28, server.Requests.Sum(asked => (asked.End - asked.Start).TotalDays));
    }

    [ReferenceTheory]
    [InlineData("worked-example", "--target=Metrics --period=2024-11-02..2024-11-04")]
    [InlineData("oasis", "--target=QuarterlyReport --period=2024-Q1")]
    public void Results_from_raw_files_agree_with_an_independent_implementation(string data, string options)
    {
        place.Run($"{options} --out=out", $"--data={ReferenceData.At($"{data}/input")}").Succeeded();

        Assert.All(
            Directory.GetFiles(ReferenceData.At($"{data}/expected")),
            file => ExpectedResults.AssertAgree(file, place.Read($"out/results/{Path.GetFileName(file)}")));
    }

    public void Dispose() => place.Dispose();
}
