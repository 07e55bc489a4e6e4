using RseReports.Metrics.Base.Catalog;

namespace RseReports.Tests.Metrics.Catalog;

public class SqlTextTests
{
    // A name that is missed would let a template read the metric of an earlier run.
    [Theory]
    [InlineData("from Limiter", true)]
    [InlineData("from \"limiter\"", true)]
    [InlineData("/* it's\nhere */ from limiter -- that's it", true)]
    [InlineData("select t.limiter, $limiter, 'limiter' /* limiter */ -- limiter", false)]
    public void A_table_is_found_however_it_is_written(string sql, bool isFound) =>
        Assert.Equal(isFound, SqlText.Names(sql).Contains("limiter"));

    [Theory]
    [InlineData("select cost FROM\n\"intervals\"", true)]
    [InlineData("select intervals from conformance -- not from intervals", false)]
    public void The_table_intervals_is_told_from_a_column_of_that_name(string sql, bool isFound) =>
        Assert.Equal(isFound, SqlText.Names(sql).Contains("intervals"));
}
