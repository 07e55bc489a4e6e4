namespace RseReports.Metrics.Catalog;

/// <summary>Every metric: each embedded <c>.sql</c> file and each <see cref="ComputedMetric"/>.</summary>
internal sealed class MetricCatalog(IEnumerable<Metric> metrics)
{
    private readonly Dictionary<string, Metric> byOutput = metrics
        .SelectMany(metric => metric.Outputs, (metric, output) => KeyValuePair.Create(output, metric))
        .ToDictionary();

    public static MetricCatalog BuiltIn { get; } = Create([.. Queries()], [.. Computations()]);

    public IEnumerable<Metric> All => byOutput.Values.Distinct().OrderBy(metric => metric.Name, StringComparer.Ordinal);

    public IEnumerable<SqlMetric> Results => All.OfType<SqlMetric>().Where(metric => metric.IsResult);

    /// <summary>The metric that makes a table; null for an input table or an unknown name.</summary>
    public Metric? Maker(string table) => byOutput.GetValueOrDefault(table);

    private static MetricCatalog Create(List<SqlMetric> queries, List<Metric> computations) =>
        new([.. queries, .. LoadAloneTwins.Of(queries, computations), .. computations]);

    private static IEnumerable<SqlMetric> Queries() => EmbeddedFiles.Names
        .Where(file => file.EndsWith(".sql") && !SqlMacros.IsMacroFile(file))
        .Select(file => new SqlMetric(file[..^".sql".Length], EmbeddedFiles.Text(file)));

    private static IEnumerable<Metric> Computations() => typeof(Metric).Assembly.GetTypes()
        .Where(type => type.IsSubclassOf(typeof(ComputedMetric)) && !type.IsAbstract)
        .Select(type => (Metric)Activator.CreateInstance(type)!);
}
