using System.Text;
using RseReports.Pipeline.Reports;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Uncertainty;

/// <summary>The report's sentences when there is little to say.</summary>
public sealed class SectionTests
{
    private const string Noon = "clock_hour = 12";
    private const string Errors = "10 * (step - 1), 0, 0";

    [Fact]
    public void Without_a_requirement_it_says_what_is_lacking_and_has_no_highlight()
    {
        using var market = new TestMarket("2023-05-10").WithHistory("2023-05", Errors, where: Noon);
        var text = Render(market);

        Assert.Contains("No area has a requirement", text);
        Assert.Contains("| A | 96 | 92 | 4 | 4 | 4 |", text);
        Assert.DoesNotContain("**Uncertainty.**", text);
    }

    [Fact]
    public void With_only_a_histogram_it_leaves_out_what_needs_the_regression()
    {
        using var market = new TestMarket("2022-08-30")
            .WithHistory("2022-08", Errors, where: $"{Noon} and quarter = 1");
        var text = Render(market);

        Assert.Contains("The histogram requirement covered 100.0% of net load errors for A,", text);
        Assert.Contains("no test (`RSE`) forecast for A, so the advisory forecast stands in", text);
        Assert.Contains("It cannot be scored here", text);
        Assert.DoesNotContain("Thresholds and the floor", text);
    }

    [Fact]
    public void With_several_areas_it_names_the_worst()
    {
        using var market = new TestMarket("2023-05-31")
            .WithHistory("2023-04-01..2023-05-31", Errors, where: Noon)
            .WithHistory("2023-04-01..2023-05-31", $"if(day = '2023-05-31', 2, 1) * {Errors}", where: Noon, area: "B");
        var text = Render(market);

        Assert.Contains("covered 66.7% overall, from 33.3% for B to 100.0% for A. 1 of the 2 areas fell short", text);
        Assert.Contains("with about the same MW as the mosaic requirement.", text);
        Assert.Contains("Neither capped any requirement.", text);
    }

    private static string Render(TestMarket market)
    {
        using var folder = new TempFolder();
        var template = folder.Write("section.md", """
            ---
            title: Section
            ---
            # Summary

            {% include 'uncertainty-highlights' %}

            {% include 'uncertainty' %}

            {% include 'appendix-uncertainty' %}
            """);
        var report = ReportRenderer.Render(
            new ReportRequest(template, "section", default, Synthetic: true), market.Session(), market.Log);
        return Encoding.UTF8.GetString(report.Files["report.md"]);
    }
}
