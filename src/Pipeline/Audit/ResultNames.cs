using RseReports.Metrics;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Audit;

internal static class ResultNames
{
    /// <summary>The result or working table that a user named, by its name or its file's.</summary>
    public static SqlMetric Find(string name)
    {
        var (stem, results) = (Path.GetFileNameWithoutExtension(name), MetricCatalog.BuiltIn.Results);
        return results.FirstOrDefault(result => Words.Bare(result.Name) == Words.Bare(stem))
            ?? throw new InputException(
                $"There is no result {name}.{Spelling.Suggest(stem, results.Select(result => result.ResultName))}"
                + " --target=Query lists them.");
    }
}
