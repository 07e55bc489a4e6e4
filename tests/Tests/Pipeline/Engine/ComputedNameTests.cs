using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Engine;

public class ComputedNameTests
{
    [Theory]
    [InlineData("query_table('conformance')")]
    [InlineData("QUERY_TABLE /* ( */ ('conformance')")]
    [InlineData("query_table($whole)")]
    [InlineData("query_table(concat('confor', 'mance'))")]
    [InlineData("query_table('confor' || $end)")]
    [InlineData("query_table(if(1 < (2), 'conformance', 'areas'))")]
    [InlineData("query('from conformance where area <> '''' ')")]
    [InlineData("on_basis('load', 'conformance', 'conformance')")]
    [InlineData("'conformance'")]
    [InlineData("range(1) cross join 'conformance'")]
    public void A_table_that_is_named_as_text_is_fresh_and_is_published(string table)
    {
        using var market = new TestMarket("2025-03");
        (string Name, object Value)[] parameters = [("whole", "conformance"), ("end", "mance")];
        object Average(string row)
        {
            var session = market.With("markets", $"area, market, interval_start, conformance_mw\nA, FMM, {row}")
                .Session();
            var found = session.Query(
                $"select average_mw from {table}", new QueryBudget(),
                parameters.Where(each => table.Contains($"${each.Name}")));
            Assert.Equal(["conformance"], session.PublicResultsBehind([]).Select(result => result.Name));
            return found.Rows[0][0];
        }

        Assert.Equal(100m, Average("2025-03-05 08:00, 100"));
        Assert.Equal(200m, Average("2025-03-05 08:15, 300"));
    }

    [Theory]
    [InlineData("from query_table('areas') where name = 'conformance'")]
    [InlineData("from areas where name is distinct from 'conformance'")]
    [InlineData("select 'query_table(', 'conformance' as query")]
    [InlineData("from query_table('areas' -- 'conformance'\n)")]
    public void Other_text_names_no_table(string sql) => Assert.DoesNotContain("conformance", SqlText.Names(sql));
}
