using System.Text.RegularExpressions;
using RseReports.Pipeline;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Reports;

public sealed class NumbersTests : IDisposable
{
    private readonly TestReport report = new();

    public NumbersTests() => report.Market.With("markets", """
        area, market, interval_start, conformance_mw
        A, FMM, 2025-03-05 08:00, -1200
        B, FMM, 2025-03-05 08:00, 3
        B, RTD, 2025-03-05 08:00, 3
        """);

    [Fact]
    public void Printing_a_result_through_a_filter_ties_it_to_its_cell()
    {
        var rendered = report.Render("""
            # One

            {% query rows %}from conformance order by area desc, market desc{% endquery %}
            {{ rows.first.average_mw | signed }} and **{{ metrics.conformance.first.average_mw | abs | mw }}**.

            ## Two

            {% capture later %}{{ rows[1].intervals | count: 'interval' }}{% endcapture %}
            {% capture never %}{{ rows.first.intervals | number }}{% endcapture %}
            {% query own %}select area, market, 2 * average_mw as average_mw from conformance order by all{% endquery %}
            {{ later }}, {{ own.last.average_mw | number }}, {{ settings.default_bid_cap | money }}.
            """);

        static string Id(string key, string column) => $"n{Hashes.Of($"conformance\n{key}\n{column}")[..10]}";
        Assert.Equal(
            $"""
            id,section,text,result,key,column,value
            {Id("B,RTD", "average_mw")},1 One,+3,conformance,"B,RTD",average_mw,3
            {Id("A,FMM", "average_mw")},1 One,"1,200 MW",conformance,"A,FMM",average_mw,-1200
            {Id("B,FMM", "intervals")},1.1 Two,1 interval,conformance,"B,FMM",intervals,1
            ,1.1 Two,6,,,,

            """,
            TestReport.Text(rendered, "numbers.csv"));
        Assert.Contains("1 interval, 6, $1,000.", TestReport.Text(rendered, "report.md").Replace("\\", ""));
    }

    [Fact]
    public void Reading_what_the_data_does_not_support_is_a_warning_unless_it_is_guarded()
    {
        const string query = "{% query rows %}from failed_intervals{% endquery %}{{ metrics.conformance.size }}";

        report.Render($"{{% needs 'failed_intervals' %}}{query}{{% endneeds %}}");
        Assert.Empty(report.Market.Log.Warnings);

        report.Render(query);
        Assert.StartsWith(
            "t.md reads failed_intervals, which the data does not", Assert.Single(report.Market.Log.Warnings));
    }

    [Theory]
    [InlineData("", "Left out for lack of data.")]
    [InlineData("false", "No area failed a test.")]
    [InlineData("true", "**A** failed most often, in 100.0% of its upward capacity tests.")]
    public void The_template_and_the_figures_of_the_manual_run(string failed, string sentence)
    {
        var page = File.ReadAllText(Path.Combine(ReferenceData.Checkout, "docs", "templates.md"));
        string Example(string language) => Regex.Match(page, $@"```{language}\n([\s\S]*?)```").Groups[1].Value;
        if (failed != "")
        {
            report.Market.With(
                "rse_tests",
                $"area, interval_start, test, direction, failed\nA, 2025-03-05 08:00, capacity, up, {failed}");
        }

        var rendered = report.With("figures/mine.yaml", Example("yaml"))
            .Render(Example("liquid") + "{% if has.failure_rates %}{% figure 'mine', direction: 'up' %}{% endif %}");

        Assert.Contains(sentence, TestReport.Text(rendered, "report.md"));
        Assert.Equal(failed == "true", rendered.Files.ContainsKey("figures/mine-up.svg"));
    }

    [Fact]
    public void A_line_stays_as_it_is_when_another_number_comes_before_it()
    {
        const string last = "{{ metrics.conformance.last.average_mw | number }}";
        string[] Lines(string template) => TestReport.Text(report.Render(template), "numbers.csv").Split('\n');

        var (alone, second) = (Lines(last), Lines("{{ metrics.conformance.first.intervals | number }} " + last));

        Assert.Equal(alone[1], second[2]);
    }

    [Fact]
    public void Only_public_results_are_written_and_a_tag_adds_one_that_nothing_reads()
    {
        IEnumerable<string> Results(string template) =>
            report.Render(template).Files.Keys.Where(file => file.StartsWith("results/"));

        Assert.Empty(Results("{% if false %}{{ metrics.conformance.size }}{% endif %}{{ metrics.area_labels.size }}"));
        Assert.Equal(["results/conformance.csv"], Results("{% results 'conformance, failure-rates' %}"));
        Assert.Contains("Did you mean conformance?", report.Error("{% results 'conformanse' %}"));
    }

    public void Dispose() => report.Dispose();
}
