using RseReports.Metrics;
using RseReports.Pipeline.Engine;

namespace RseReports.Tests.Pipeline.Reports;

public sealed class TemplateLimitTests : IDisposable
{
    private readonly TestReport report = new();

    public void Dispose() => report.Dispose();

    [Theory]
    [InlineData("from range(1000000) as a, range(1000000) as b", "more than 250,000 rows, the limit")]
    [InlineData("select repeat('x', 100000) from range(6000)", "more than 5,000,000 cells, the limit")]
    [InlineData("from enable_logging(storage = 'file')", "cannot call enable_logging")]
    [InlineData("from system.main.\"ENABLE_PROFILING\" ()", "cannot call ENABLE_PROFILING")]
    [InlineData("from query('from checkpoint()')", "cannot call checkpoint")]
    [Trait("Suite", "Full")]
    public void A_query_past_a_limit_is_refused(string sql, string cause) =>
        Assert.Contains(cause, report.Error($"{{% query rows %}}{sql}{{% endquery %}}"));

    [Theory]
    [InlineData("{% for a in (1..100000) %}{% for b in (1..100000) %}{% assign c = b %}{% endfor %}{% endfor %}")]
    [InlineData("{% for a in (1..2000000000) %}{% endfor %}")]
    [InlineData("{% assign a = 'x' %}{% for b in (1..40) %}{% assign a = a | append: a %}{% endfor %}")]
    [InlineData("{% for a in (1..900000) %}words{% endfor %}")]
    [Trait("Suite", "Full")]
    public void Liquid_past_a_limit_is_refused(string template) =>
        Assert.Matches("^t.md: .*limit", report.Error(template));

    [Fact]
    public void A_table_too_long_for_any_page_is_refused() => Assert.Contains(
        "more than 200,000 cells",
        report.WithFigure("from range(200001)", "table: {columns: [{column: range}]}").Error("{% figure 'f' %}"));

    [Fact]
    [Trait("Suite", "Full")]
    public void A_query_that_never_ends_is_stopped()
    {
        const string endless = "select sum(a.range * b.range) from range(1000000) as a, range(1000000) as b";
        var budget = new QueryBudget { QueryTime = TimeSpan.FromSeconds(1) };

        var fault = Assert.Throws<InputException>(() => report.Market.Session().Query(endless, budget, []));

        Assert.Contains("more than 1 s, the limit", fault.Message);
    }

    [Fact]
    public void The_limits_keep_a_query_s_order_and_its_closing_semicolon() => Assert.Equal(
        "2, 1 and 0",
        report.Sentence(
            "{% query rows %}from range(3) order by range desc; -- all{% endquery %}{{ rows | map: 'range' | list }}"));
}
