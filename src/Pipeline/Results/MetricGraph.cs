using RseReports.Metrics.Catalog;

namespace RseReports.Pipeline.Results;

/// <summary>What each metric reads, and a hash of everything that it is made from.</summary>
/// <param name="given">Fingerprints of the tables that no metric makes: inputs and settings.</param>
internal sealed class MetricGraph(MetricCatalog catalog, IReadOnlyDictionary<string, string> given)
{
    private readonly Dictionary<Metric, Dictionary<string, string>> known = [];
    private readonly List<Metric> path = [];

    public IEnumerable<string> Inputs(Metric metric) => metric.Mentions
        .Where(name => given.ContainsKey(name) || (catalog.Maker(name) is { } maker && maker != metric))
        .Order(StringComparer.Ordinal);

    /// <summary>The root causes of a metric's content, so that a rerun can name the one that changed.</summary>
    public IReadOnlyDictionary<string, string> MadeFrom(Metric metric)
    {
        if (known.TryGetValue(metric, out var parts))
        {
            return parts;
        }

        if (path.Contains(metric))
        {
            throw new InvalidOperationException($"Metrics refer to each other: {string.Join(" > ", path.Append(metric).Select(step => step.Name))}.");
        }

        path.Add(metric);
        parts = new() { ["the program"] = Hashes.Of(ProgramVersion.SourceHash + MetricCatalog.Macros) };
        if (metric is SqlMetric query)
        {
            parts[$"{query.Name}.sql"] = Hashes.Of(query.Sql);
        }

        foreach (var input in Inputs(metric))
        {
            var inherited = catalog.Maker(input) is { } maker ? MadeFrom(maker) : new Dictionary<string, string> { [input] = given[input] };
            foreach (var (part, hash) in inherited)
            {
                parts[part] = hash;
            }
        }

        path.Remove(metric);
        return known[metric] = parts;
    }
}
