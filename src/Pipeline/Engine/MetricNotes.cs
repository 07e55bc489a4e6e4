using System.Collections.Concurrent;
using RseReports.Metrics;
using RseReports.Metrics.Base.Catalog;
using YamlDotNet.Core;
using YamlDotNet.Serialization;
using YamlDotNet.Serialization.NamingConventions;

namespace RseReports.Pipeline.Engine;

/// <summary>The <c>.yaml</c> file beside a metric. docs/architecture.md gives its format.</summary>
internal sealed record MetricNotes
{
    private const string TwinPrefix = "load_";

    private static readonly HashSet<string> Files = [.. EmbeddedFiles.Names];
    private static readonly ConcurrentDictionary<string, MetricNotes> Known = [];

    public static MetricNotes Common => Of("common_columns");

    public string? Like { get; init; }

    public bool Choice { get; init; }

    /// <summary>For each table, one rule or a list of rules, in the file's order.</summary>
    public Dictionary<string, object> Reads { get; init; } = [];

    public Dictionary<string, string> Columns { get; init; } = [];

    public Dictionary<string, string> Counts { get; init; } = [];

    /// <summary>Empty for a metric that has no file.</summary>
    public static MetricNotes Of(string metric) => Known.GetOrAdd(metric, name =>
        Files.Contains($"{name}.yaml") ? Read($"{name}.yaml")
        : IsTwin(name) ? Of(name[TwinPrefix.Length..]).OnLoadAlone()
        : new MetricNotes());

    /// <summary>A column's meaning, with its unit in brackets if the file gives one.</summary>
    public string? Describe(string column) =>
        Counts.TryGetValue(column, out var count) ? $"{count} [count]" : Columns.GetValueOrDefault(column);

    private static bool IsTwin(string name) => name.StartsWith(TwinPrefix, StringComparison.Ordinal)
        && MetricCatalog.BuiltIn.Maker(name) is not null
        && MetricCatalog.BuiltIn.Maker(name[TwinPrefix.Length..]) is not null;

    private static MetricNotes Read(string file)
    {
        try
        {
            var own = new DeserializerBuilder()
                .WithNamingConvention(UnderscoredNamingConvention.Instance)
                .WithDuplicateKeyChecking()
                .Build()
                .Deserialize<MetricNotes>(EmbeddedFiles.Text(file));
            return own.Like is null ? own : own.Over(Of(own.Like));
        }
        catch (YamlException fault)
        {
            throw new InvalidOperationException($"{file}, line {fault.Start.Line}: {fault.Message}", fault);
        }
    }

    private MetricNotes Over(MetricNotes other)
    {
        bool IsNew(KeyValuePair<string, string> column) => Describe(column.Key) is null;
        return this with
        {
            Reads = new(Reads.UnionBy(other.Reads, table => table.Key)),
            Columns = new(Columns.Concat(other.Columns.Where(IsNew))),
            Counts = new(Counts.Concat(other.Counts.Where(IsNew))),
        };
    }

    private MetricNotes OnLoadAlone()
    {
        static Dictionary<string, string> Reword(Dictionary<string, string> columns) =>
            columns.ToDictionary(column => column.Key, column => column.Value.Replace("net load", "load"));
        return this with
        {
            Reads = Reads.ToDictionary(
                table => IsTwin(TwinPrefix + table.Key) ? TwinPrefix + table.Key : table.Key, table => table.Value),
            Columns = Reword(Columns),
            Counts = Reword(Counts),
        };
    }
}
