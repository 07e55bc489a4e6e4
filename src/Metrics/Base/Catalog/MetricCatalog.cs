using System.Collections.Concurrent;

namespace RseReports.Metrics.Base.Catalog;

/// <summary>Every metric: each embedded <c>.sql</c> file and each <see cref="ComputedMetric"/>.</summary>
internal sealed class MetricCatalog(IEnumerable<Metric> metrics)
{
    private readonly Dictionary<string, Metric> byOutput = metrics
        .SelectMany(metric => metric.Outputs, (metric, output) => KeyValuePair.Create(output, metric))
        .ToDictionary();

    private readonly ConcurrentDictionary<Metric, List<Metric>> essential = [];

    public static MetricCatalog BuiltIn { get; } = Create([.. Queries()], [.. Computations()]);

    public IEnumerable<Metric> All => byOutput.Values.Distinct().OrderBy(metric => metric.Name, StringComparer.Ordinal);

    /// <summary>The public results and the working tables.</summary>
    public IEnumerable<SqlMetric> Results => All.OfType<SqlMetric>().Where(metric => metric.IsResult);

    /// <summary>A public result or a working table, by the name that files give it.</summary>
    public SqlMetric? Result(string name) =>
        Maker(name.Replace('-', '_')) is SqlMetric { IsResult: true } result ? result : null;

    /// <summary>The metric that makes a table; null for an input table or an unknown name.</summary>
    public Metric? Maker(string table) => byOutput.GetValueOrDefault(table);

    /// <summary>
    /// A metric's own needs, and those of the metrics that it cannot do without. One that another implies is left out.
    /// </summary>
    public IReadOnlyList<Need> NeedsOf(Metric metric)
    {
        var needs = Essential(metric).SelectMany(step => step.Needs).Where(need => Named(need) is null).ToList();
        return [.. needs.Where((need, index) => !needs.Index().Any(other =>
            other.Item.Implies(need) && (other.Index < index || !need.Implies(other.Item))))];
    }

    /// <summary>Whether data can be complete without supporting a metric.</summary>
    public bool IsOptional(Metric metric) => Essential(metric).Any(step => step.IsOptional);

    public bool RestsOn<TStep>(Metric metric) => Essential(metric).OfType<TStep>().Any();

    /// <summary>The metrics that a metric cannot do without, each after its own, and then itself.</summary>
    private List<Metric> Essential(Metric metric) => essential.GetOrAdd(metric, _ =>
    {
        var alternatives = metric.Needs.SelectMany(need => need.Options).Select(option => option.Table);
        var read = metric.Mentions.Except(metric.WorksWithout).Except(alternatives).Order(StringComparer.Ordinal)
            .Select(Maker).Where(maker => maker != metric);
        return [.. metric.Needs.Select(Named).Concat(read).OfType<Metric>().SelectMany(Essential).Distinct(), metric];
    });

    /// <summary>The metric whose name is the whole need, if any.</summary>
    private Metric? Named(Need need) => need.Options is [var only] ? Maker(only.Table) : null;

    private static MetricCatalog Create(List<SqlMetric> queries, List<Metric> computations) =>
        new([.. queries, .. LoadAloneTwins.Of(queries, computations), .. computations]);

    private static IEnumerable<SqlMetric> Queries() => EmbeddedFiles.Names
        .Where(file => file.EndsWith(".sql") && !SqlMacros.IsMacroFile(file))
        .Select(file => new SqlMetric(file[..^".sql".Length], EmbeddedFiles.Text(file)));

    private static IEnumerable<Metric> Computations() => typeof(Metric).Assembly.GetTypes()
        .Where(type => type.IsSubclassOf(typeof(ComputedMetric)) && !type.IsAbstract)
        .Select(type => (Metric)Activator.CreateInstance(type)!);
}
