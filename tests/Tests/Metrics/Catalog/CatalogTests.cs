using System.Text;
using RseReports.Metrics.Catalog;
using RseReports.Pipeline.Results;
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
        Assert.All(MetricCatalog.BuiltIn.All.SelectMany(metric => metric.Outputs), table => Assert.NotEmpty(session.Query($"from {table} limit 0").Columns));
        Assert.All(MetricCatalog.BuiltIn.Results, result => Assert.Equal(result.Keys, session.Read(result).Columns.Take(result.Keys.Count)));
        Assert.Equal(["data_completeness"], session.SupportedResults.Select(result => result.Name));
    }

    [ReferenceFact]
    public void The_worked_example_agrees_with_its_independent_results()
    {
        using var market = new TestMarket("2024-11-02..2024-11-04").WithFolder(ReferenceData.At("worked-example/input"));
        var session = market.Session();

        Assert.All(Directory.GetFiles(ReferenceData.At("worked-example/expected")), file =>
        {
            var result = session.SupportedResults.Single(supported => supported.ResultName == Path.GetFileNameWithoutExtension(file));
            ExpectedResults.AssertAgree(file, Encoding.UTF8.GetString(ResultCsv.Write(session.Read(result))));
        });
    }
}
