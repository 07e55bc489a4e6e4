using System.Text;
using RseReports.Pipeline.Reports;
using RseReports.Pipeline.Reports.Templates;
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
        Assert.Contains("| A | 96 | 92 | 4 | 4 |\n", text);
        Assert.DoesNotContain("Forecast errors", text);
    }

    [Fact]
    public void With_only_a_histogram_it_leaves_out_what_needs_the_regression()
    {
        using var market = new TestMarket("2022-08-30")
            .WithHistory("2022-08", Errors, where: $"{Noon} and quarter = 1");
        var text = Render(market);

        Assert.Contains("As recomputed here, it covered 100% of errors,", text);
        Assert.Contains("no forecast from the test itself for A, so the advisory forecast stands in", text);
        Assert.Contains("cannot be scored here", text);
        Assert.DoesNotContain("Thresholds and the floor", text);
    }

    [Fact]
    public void With_several_areas_it_names_the_worst()
    {
        using var market = new TestMarket("2023-05-31")
            .WithHistory("2023-04-01..2023-05-31", Errors, where: Noon)
            .WithHistory("2023-04-01..2023-05-31", $"if(day = '2023-05-31', 2, 1) * {Errors}", where: Noon, area: "B");
        var text = Render(market);

        Assert.Contains("covered 66.7% of errors, from 33.3% for B to 100.0% for A. Of 2 areas, 1 fell short", text);
        Assert.Contains("that took about the same MW as the mosaic requirement,", text);
        Assert.Contains("No mosaic requirement was capped.", text);
    }

    [Fact]
    public void Directions_are_compared_apart_and_hours_that_tie_are_all_named()
    {
        // Errors are 10 MW each way, but 30 MW in the hours ending 8 and 18, for both areas.
        const string errors = $"if(clock_hour in (7, 17), 3, 1) * {Errors}";
        using var market = new TestMarket("2023-05-31").WithMethod("minimum_sample_days", "2")
            .WithHistory("2023-05-28..2023-05-31", errors)
            .WithHistory("2023-05-28..2023-05-31", errors, area: "B")
            .WithHistory("2023-05-28..2023-05-31", errors, where: Noon, area: "C");
        var text = Render(market).Replace('\u00A0', ' ');

        Assert.Contains("covered 100.0% of errors. Of 3 areas, none fell short of the target. Of 3 areas, the "
            + "regression asked on average for less than the histogram in none upward and in none downward", text);
        Assert.Contains("Summed over 2 areas, the mean upward mosaic requirement was highest in hours ending 8 and 18, "
            + "at 60 MW, and lowest in several hours alike, at 20 MW.", text);
    }

    [Fact]
    public void A_range_is_averaged_over_the_times_of_day_and_both_directions()
    {
        // Errors are 10 MW on the 29th and then 30 MW, so noon asks for 10 MW on the 30th and for 30 MW on the 31st.
        using var market = new TestMarket("2023-05-30..2023-05-31").WithMethod("minimum_sample_days", "1")
            .WithHistory("2023-05-29..2023-05-31", $"if(day = '2023-05-29', 1, 3) * {Errors}", where: Noon);

        Assert.Equal(["A,20,20", "all,20,20"], market.Rows("from uncertainty_ranges order by area"));
    }

    [Fact]
    public void An_area_with_load_forecasts_alone_gets_a_section_of_its_own_that_never_says_net_load()
    {
        using var market = new TestMarket("2023-05-31")
            .WithHistory("2023-04-01..2023-05-31", Errors, where: Noon)
            .WithHistory(
                "2023-04-01..2023-05-31", $"if(day = '2023-05-31', 2, 1) * {Errors}", "1000, null, null", Noon, "B")
            .WithHistory("2023-04-01..2023-05-31", "0, 0, 0", "0, null, null", Noon, "NOLOAD");
        var text = Render(market);
        var section = text[text.IndexOf("## 3 Uncertainty of load alone")..text.IndexOf("## Appendix")];

        // B's errors were -10, 0 and 10 MW, so it gets 10 MW each way, and of -20, 0 and 20 MW one is covered.
        Assert.Equal(
            ["B,histogram,12,10,10,33.3333", "B,mosaic,12,10,10,33.3333"],
            market.Rows("from load_uncertainty_coverage where method <> 'calibrated' order by all"));
        Assert.Equal(["A"], market.Rows("select distinct area from uncertainty_coverage"));
        Assert.Contains("As recomputed here, it covered 100% of errors,", text);
        Assert.Contains("for demand alone, without wind and solar, it covered 33% of errors,", text);
        Assert.DoesNotContain("net load", section, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void Load_alone_is_net_load_with_solar_and_wind_at_zero()
    {
        string[] Requirements(string renewables, string table)
        {
            using var market = new TestMarket("2023-05-30..2023-05-31").WithHistory(
                "2023-04-01..2023-05-31", "20 * noise(4 + step), 0, 0", $"1000 + 200 * noise(1), {renewables}", Noon);
            return market.Rows($"from {table} order by all");
        }

        var atZero = Requirements("0, 0", "uncertainty_requirements");

        Assert.Equal(24, atZero.Length);
        Assert.Equal(atZero, Requirements("300 * noise(2), null", "load_uncertainty_requirements"));
    }

    internal static string Render(TestMarket market)
    {
        using var folder = new TempFolder();
        var template = folder.Write("section.md", """
            ---
            title: Section
            ---
            # Summary

            {% include 'summary' %}

            {% include 'uncertainty' %}

            {% include 'appendix-uncertainty' %}

            {% include 'uncertainty-by-area' %}

            {% assign bases = 'net load' | split: ',' %}
            {% include 'appendix-calibrated', bases: bases %}
            """);
        var report = ReportRenderer.Render(
            new ReportRequest(template, "section", default, Synthetic: true), market.Session(), market.Log);
        return Encoding.UTF8.GetString(report.Files["report.md"]);
    }
}
