using RseReports.Metrics.Base.Catalog;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Catalog;

public class CatalogTests
{
    [Fact]
    public void Every_metric_is_defined_and_runs_without_data()
    {
        using var market = new TestMarket("2025-Q1");
        var session = market.Session();

        Assert.All(MetricCatalog.BuiltIn.All, metric => Assert.NotEmpty(metric.Definition));
        Assert.All(
            MetricCatalog.BuiltIn.All.SelectMany(metric => metric.Outputs),
            table => Assert.NotEmpty(session.Query($"from {table} limit 0").Columns));
        Assert.All(
            MetricCatalog.BuiltIn.Results,
            result => Assert.Equal(result.Keys, session.Read(result).Columns.Take(result.Keys.Count)));
        Assert.Equal(
            ["data_completeness", "data_completeness_totals", "data_summary"],
            session.SupportedResults.Select(result => result.Name));
    }

    [Fact]
    public void The_page_of_results_is_up_to_date()
    {
        using var market = new TestMarket("2025-Q1");
        var session = market.Session();
        var sections = MetricCatalog.BuiltIn.Results.Where(result => !result.Name.StartsWith("load_")).Select(result =>
        {
            var columns = session.Read(result).Columns
                .Select(column => result.Keys.Contains(column) ? $"**`{column}`**" : $"`{column}`");
            return $"## {result.ResultName}\n\n{result.Definition}\n\nColumns: {string.Join(", ", columns)}\n";
        });

        GeneratedPage.AssertCurrent("docs/results.md", $"""
            # Results

            Each file of `results/`, generated from the heads of the queries in `src/Metrics`. Keys are in bold.

            Files are UTF-8 with LF, sorted by their keys. Numbers have at most four decimals, percentages run from 0 to 100, and
            instants are UTC. An undefined value is empty, never 0. `area` is the area's code. Text that a spreadsheet would take for
            a formula starts with an apostrophe. A result covers the period unless it says otherwise.

            Each result named `uncertainty-…`, but for `uncertainty-adder`, has a twin named `load-uncertainty-…` with the same
            columns, for the areas that have [load forecasts alone](uncertainty.md#load-alone).

            {string.Join('\n', sections)}
            """);
    }
}
