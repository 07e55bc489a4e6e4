using RseReports.Metrics.Base.Catalog;

namespace RseReports.Pipeline.Engine;

/// <summary>What each metric reads, and a hash of everything that it is made from.</summary>
/// <param name="given">Fingerprints of the sources: inputs, settings and the solver.</param>
internal sealed class MetricGraph(MetricCatalog catalog, IReadOnlyDictionary<string, string> given)
{
    private static readonly string Program = Hashes.Of(ProgramVersion.SourceHash + SqlMacros.All);

    private readonly Dictionary<Metric, List<Metric>> upstream = [];
    private readonly Dictionary<Metric, string> hashes = [];
    private readonly Dictionary<Metric, Dictionary<string, string>> causes = [];
    private readonly List<Metric> path = [];

    /// <summary>The metrics that it reads.</summary>
    public IEnumerable<Metric> Sources(Metric metric) => metric.Mentions.Order(StringComparer.Ordinal)
        .Select(catalog.Maker).OfType<Metric>().Where(source => source != metric);

    /// <summary>A metric and all that it is computed from, each after its own inputs.</summary>
    public IReadOnlyList<Metric> Upstream(Metric metric)
    {
        if (upstream.TryGetValue(metric, out var known))
        {
            return known;
        }

        if (path.Contains(metric))
        {
            var cycle = string.Join(" > ", path.Append(metric).Select(step => step.Name));
            throw new InvalidOperationException($"Metrics refer to each other: {cycle}.");
        }

        path.Add(metric);
        List<Metric> steps = [.. Sources(metric).SelectMany(Upstream).Distinct(), metric];
        path.Remove(metric);
        return upstream[metric] = steps;
    }

    /// <summary>The hashes of all that a metric depends on, so that the log can name the one that changed.</summary>
    public IReadOnlyDictionary<string, string> MadeFrom(Metric metric) =>
        causes.TryGetValue(metric, out var known) ? known : causes[metric] = CausesOf(metric);

    private Dictionary<string, string> CausesOf(Metric metric) => new(
    [
        new("the program", Program),
        .. Upstream(metric).OfType<SqlMetric>()
            .Select(query => KeyValuePair.Create($"{query.Name}.sql", HashOf(query))),
        .. given.IntersectBy(Upstream(metric).SelectMany(step => step.Mentions), table => table.Key),
    ]);

    private string HashOf(SqlMetric query) =>
        hashes.TryGetValue(query, out var known) ? known : hashes[query] = Hashes.Of(query.Sql);
}
