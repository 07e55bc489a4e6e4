using System.Text;
using RseReports.Pipeline.Reports;
using RseReports.Pipeline.Reports.Templates;
using RseReports.Tests.Metrics.Dispatch;
using RseReports.Tests.Support;
using static RseReports.Tests.Metrics.Dispatch.RerunMarket;

namespace RseReports.Tests.Metrics.Study;

/// <summary>The study's sentences, where there is little or nothing to report.</summary>
public class StudyReportTests
{
    [Theory]
    [InlineData(
        "select 1",
        "In HASP, upward conformance averaging 100 MW changed net imports by +50 MW, or 50% of the conformance. "
        + "This rests on 1 solved case.")]
    [InlineData("update markets set conformance_mw = -40",
        "downward conformance averaging 40 MW changed net imports by −40 MW, or 100% of the conformance.")]
    [InlineData(
        "update markets set conformance_mw = 0", "No solved case had any conformance. This rests on 1 solved case.")]
    [InlineData("delete from ties", "gives the area no tie, so the model cannot change its transfer.")]
    [InlineData("update offers set price = null", "The only case could not be solved.")]
    [InlineData("update offers set interval_start = interval_start + interval 1 hour",
        "No hour has both offers and demand, so there is no case to rerun.")]
    public void The_headline_says_what_the_cases_support(string edit, string sentence)
    {
        using var data = TwoGenerators("HASP").Edit(edit);
        using var folder = new TempFolder();

        var template = folder.Write(
            "headline.md", "---\ntitle: Headline\n---\n# Reruns\n\n{% include 'rerun-headline' %}");
        Assert.Contains(sentence, Render(data, template));
        Assert.DoesNotContain(data.Log.Stages, stage => stage.Name is "Metric sweep_runs" or "Metric unrealised_runs");
    }

    [Fact]
    public void A_study_of_one_hour_prints_no_unknown_number()
    {
        using var data = TwoGenerators("FMM")
            .Each("markets", "area, market, transfer_mw, conformance_mw", "A, HASP, -10, 0")
            .Each("forecasts", "area, source, load_mw", "A, HASP, 100")
            .With("markets", $"area, market, interval_start, transfer_mw \n A, RTD, {Hour}, 5")
            .With("forecasts", $"area, source, interval_start, load_mw \n A, RTD, {Hour}, 90");
        using var folder = new TempFolder();
        var study = File.ReadAllText(
            Path.Combine(ReferenceData.Checkout, "reports", "templates", "conformance-study.md"));

        // The appendices describe raw files, and this market has none.
        var text = Render(
            data, folder.Write("study.md", study[..study.IndexOf("{% if has[", StringComparison.Ordinal)]));

        Assert.Contains("This rests on 4 solved cases; 1 more could not be solved and is left out.", text);
        Assert.Contains("| HASP | B has no HASP load forecast. | 1 |", text);
        Assert.Contains("No hour could be rerun with HASP held to what RTD delivered.", text);
        Assert.Contains("RTD's demand less HASP's averaged −10 MW. ", text);
        Assert.DoesNotMatch("(?<! is) unknown", text);
    }

    private static string Render(TestMarket data, string template)
    {
        var request = new ReportRequest(template, "study", new DateOnly(2025, 7, 2), Synthetic: true);
        var report = ReportRenderer.Render(request, data.Session(), data.Log);
        return Encoding.UTF8.GetString(report.Files["report.md"]).Replace('\u00A0', ' ');
    }
}
