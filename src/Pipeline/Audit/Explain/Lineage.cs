using RseReports.Metrics.Base.Catalog;
using YamlDotNet.Serialization;
using YamlDotNet.Serialization.NamingConventions;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>An entry of <c>lineage.yaml</c>: how to get from a result's row back to raw rows.</summary>
internal sealed class Lineage
{
    private static readonly Lazy<List<Lineage>> Entries = new(() => new DeserializerBuilder()
        .WithNamingConvention(UnderscoredNamingConvention.Instance)
        .Build()
        .Deserialize<List<Lineage>>(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "lineage.yaml"))));

    public List<string> Results { get; init; } = [];

    /// <summary>A query for the rows, usually intervals, that the result sums up.</summary>
    public string? Working { get; init; }

    /// <summary>Columns of the working whose sum is shown.</summary>
    public List<string> Totals { get; init; } = [];

    /// <summary>For each input table, the condition that picks its contributing rows.</summary>
    public Dictionary<string, string> Inputs { get; init; } = [];

    public static IReadOnlyList<Lineage> All => Entries.Value;

    public static Lineage? Of(SqlMetric result) => All.FirstOrDefault(entry => entry.Results.Contains(result.Name));
}
