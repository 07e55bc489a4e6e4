using RseReports.Metrics.Base.Catalog;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Engine;

public sealed class TableTextTests : IDisposable
{
    private readonly Workplace place = new Workplace().WithOneFailure();

    [Theory]
    [InlineData("query_table('assistance_summary')")]
    [InlineData("QUERY_TABLE /* ( */ ('assistance_summary')")]
    [InlineData("query_table($whole)")]
    [InlineData("query_table(concat('assistance_', 'summary'))")]
    [InlineData("query_table('assistance_' || $end)")]
    [InlineData("query_table(if(1 < (2), 'assistance_summary', 'areas'))")]
    [InlineData("query('from assistance_summary where scope <> '''' ')")]
    [InlineData("on_basis('load', 'assistance_summary', 'assistance_summary')")]
    [InlineData("'assistance_summary'")]
    [InlineData("range(1) cross join 'assistance_summary'")]
    public void A_metric_that_is_named_as_text_is_not_read_as_an_earlier_run_left_it(string table)
    {
        place.Files.Write("mine.md", $$$"""
            ---
            title: Mine
            ---
            {% assign whole = 'assistance_summary' %}{% assign end = 'summary' %}
            {% query rows %}from {{{table}}}{% endquery %}
            It cost {{ rows.first.cost | number }}.
            """);
        string Report(string options)
        {
            place.Run($"--target=MonthlyReport --period=2025-03 --template=mine.md --out=out {options}").Succeeded();
            return place.Read("out/report.md");
        }

        Assert.Contains("It cost 15,000.", Report(""));
        Assert.Contains("It cost 7,500.", Report("--method_default_bid_cap=500"));
    }

    [Theory]
    [InlineData("from query_table('areas') where name = 'conformance'")]
    [InlineData("from query_table('areas') where name = $name")]
    [InlineData("from areas where name is distinct from 'conformance'")]
    [InlineData("select 'query_table(', 'conformance' as query")]
    [InlineData("from query_table('areas' -- 'conformance'\n)")]
    public void Other_text_names_no_table(string sql) =>
        Assert.DoesNotContain("conformance", SqlText.Names(sql, ("name", "conformance")));

    public void Dispose() => place.Dispose();
}
