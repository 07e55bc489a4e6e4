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
        "Over 1 hour of HASP, upward conformance averaging 100 MW changed the model's net transfer by +50 MW on "
        + "average, or 50% of the conformance (median change +50 MW). "
        + "The reruns cover 1 of the period's 24 hours, on 1 day.")]
    [InlineData("update markets set conformance_mw = -40",
        "downward conformance averaging 40 MW changed the model's net transfer by −40 MW on average, or 100% of")]
    [InlineData("update markets set conformance_mw = 0", "No solved case had any conformance. The reruns cover 1 of")]
    [InlineData("delete from ties", "gives the area no tie in 4 of 4 solved intervals, so the model cannot")]
    [InlineData("update offers set price = null", "Of 1 case, none could be solved.")]
    [InlineData("update offers set interval_start = interval_start + interval 1 hour",
        "No hour has both offers and demand, so there is no case to rerun.")]
    [Trait("Suite", "Full")]
    public void The_headline_says_what_the_cases_support(string edit, string sentence)
    {
        using var data = TwoGenerators("HASP").Edit(edit);
        using var folder = new TempFolder();

        var template = folder.Write(
            "headline.md", "---\ntitle: Headline\n---\n# Reruns\n\n{% include 'rerun-headline' %}");
        Assert.Contains(sentence, Render(data, template));
        Assert.DoesNotContain(data.Log.Stages, stage => stage.Name.EndsWith("_runs") && stage.Name is not
            ("Metric conformance_runs" or "Metric reported_runs"));
    }

    [Theory]
    [InlineData("select 1", "A failed less often with load conformance than without it.", "with conformance, and")]
    [InlineData(
        "update rse_inputs set ramp_up_mw = 500",
        "A failed less often with load conformance than without it.",
        "1 failed one or both upward tests with conformance, and 2 without it.")]
    [InlineData(
        "update rse_inputs set ramp_up_mw = 69",
        "A failed more often with load conformance than without it.", "Of the 4 fifteen-minute intervals")]
    [InlineData(
        "update rse_inputs set ramp_up_mw = 500 where minute(interval_start) = 15",
        "A failed as often with load conformance as without it.", "with conformance, and")]
    [InlineData("update markets set conformance_mw = 0", "load conformance changed no test result of A.", "without it")]
    [InlineData(
        "update rse_inputs set load_change_mw = null",
        "A failed less often with load conformance than without it.", "1 failed the upward capacity test with")]
    [Trait("Suite", "Full")]
    public void The_answer_follows_the_counts(string edit, string answer, string counts)
    {
        using var data = TestedHour().Edit(edit);
        using var folder = new TempFolder();

        var text = Render(data, folder.Write(
            "answer.md", "---\ntitle: A\n---\n# Does conformance help the area pass?\n\n{% include 'study-answer' %}"));

        Assert.Contains($"**In a model of the market, {answer}**", text);
        Assert.Contains(counts, text);
    }

    [Theory]
    [InlineData("100", "100", "HASP planned a net import in 1 of 1 hour rerun, and RTD delivered less in none.")]
    [InlineData("-10", "-30", "HASP planned a net import in none of 1 hour rerun,")]
    [InlineData("150", "90", "cut the transfer in 1 hour, by 60 MW on average (median 60 MW).")]
    [InlineData("150", "90", "No export depended on those imports.")]
    [Trait("Suite", "Full")]
    public void Unrealised_transfers_are_set_against_the_hours_that_planned_an_import(
        string hasp, string rtd, string sentence)
    {
        using var data = TwoGenerators("HASP").Edit($"update markets set transfer_mw = {hasp}")
            .With("markets", "area, market, interval_start, transfer_mw\n" + string.Concat(
                Enumerable.Range(0, 12).Select(step => $"A, RTD, {At(5 * step)}, {rtd}\n")));
        using var folder = new TempFolder();

        Assert.Contains(sentence, Render(
            data, folder.Write("cut.md", "---\ntitle: A\n---\n# Cut\n\n{% include 'study-unrealized' %}")));
    }

    [Theory]
    [InlineData(50, "hours ending 18 and 19, at +50 MW.")]
    [InlineData(-50, "hours ending 18 and 19, at +50 MW or its opposite.")]
    [InlineData(49, "hour ending 18, at +50 MW.")]
    public void Hours_that_share_the_peak_are_named(int second, string hours)
    {
        using var data = new TestMarket("2025-07").With(
            "markets",
            $"area, market, interval_start, conformance_mw \n A, FMM, {At(0)}, 50 \n A, FMM, {At(60)}, {second}");
        using var folder = new TempFolder();

        Assert.Contains(hours, Render(data, folder.Write(
            "peak.md",
            "---\ntitle: A\n---\n{% include 'study-peak-hour', quantity: 'conformance', market: 'FMM' %}")));
    }

    [Fact]
    [Trait("Suite", "Full")]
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
            data,
            folder.Write("study.md", study[..study.IndexOf("{% if has['test_outcomes", StringComparison.Ordinal)]));

        Assert.Contains("24 hours, on 1 day; 1 case could not be solved and is left out.", text);
        Assert.Contains("**This data cannot show whether load conformance helps A to pass.**", text);
        Assert.Contains("| HASP | B has no HASP load forecast. | 1 |", text);
        Assert.Contains("No hour could be rerun with HASP held to what RTD delivered.", text);
        Assert.Contains("From HASP to RTD, demand changed by −10 MW on average over 1 interval.", text);
        Assert.DoesNotMatch("(?<! is) unknown", text);
    }

    [Theory]
    [InlineData("1, 2, 3", "That was higher than in the period before (+20) and lower than a year before (+40).")]
    [InlineData("1, 2", "That was higher than in the period before (+20). The year before lacks the data")]
    [InlineData("1, 3", "That was lower than a year before (+40). The period before lacks the data")]
    [InlineData("1", "The period before and the year before lack the data for a comparison.")]
    [InlineData("2, 3", "The period's data is incomplete, so it is not compared with earlier periods.")]
    public void Only_complete_spans_are_compared(string whole, string sentence)
    {
        using var data = new TestMarket("2025-07-01");
        data.Database.Execute($"""
            insert into markets (area, market, interval_start, conformance_mw)
            select 'A', 'HASP', began + to_minutes(15 * quarter), mw
            from (values (1, timestamp '2025-07-01 07:00', 30), (2, '2025-06-30 07:00', 20),
              (3, '2024-07-01 07:00', 40)) as given (span, began, mw), range(96) as t (quarter)
            where span in ({whole}) or quarter < 95
            """);
        using var folder = new TempFolder();

        Assert.Contains(sentence, Render(data, folder.Write("earlier.md", """
            ---
            title: A
            ---
            {% include 'against-earlier', spans: metrics.conformance_spans, column: 'average_mw', subject: 'That' %}
            """)));
    }

    private static string Render(TestMarket data, string template)
    {
        var request = new ReportRequest(template, "study", new DateOnly(2025, 7, 2), Synthetic: true);
        var report = ReportRenderer.Render(request, data.Session(), data.Log);
        return Encoding.UTF8.GetString(report.Files["report.md"]).Replace('\u00A0', ' ');
    }
}
