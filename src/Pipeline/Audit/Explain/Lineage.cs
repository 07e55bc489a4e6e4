using System.Text.RegularExpressions;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>How each table's rows rest on those of other tables, from the queries and the files beside them.</summary>
internal sealed partial class Lineage(MetricSession session, Func<string, MetricNotes> notesOf)
{
    private const string None = "none";
    private const string Others = "others";

    /// <summary>The columns that are a step's keys if it has them.</summary>
    private static readonly string[] StepKeys =
    [
        "area", "from_area", "to_area", "resource", "segment", "market", "run", "test", "direction", "method", "step",
        "quantity", "scenario", "interval_start", "hour_start", "trade_date", "month", "interval_of_hour",
    ];

    private readonly Dictionary<string, List<string>> sources = [];
    private readonly Dictionary<string, KeyedTable> tables = [];

    public Lineage(MetricSession session)
        : this(session, MetricNotes.Of)
    {
    }

    public MetricSession Session => session;

    /// <summary>The tables through which a table's rows lead to raw rows, first those that its file lists.</summary>
    public IReadOnlyList<string> Sources(string table)
    {
        if (!sources.TryGetValue(table, out var found))
        {
            found = sources[table] = session.Catalog.Maker(table) is not { } maker || notesOf(maker.Name).Choice ? []
                : [.. notesOf(maker.Name).Reads.Keys.Union(maker.Mentions.Order(StringComparer.Ordinal))
                    .Except(maker.Outputs)
                    .Where(source => Rules(table, source) is not [None])
                    .Where(source => InputTables.Find(source) is not null || Sources(source).Count > 0)];
        }

        return found;
    }

    /// <summary>Some tables and all that they rest on, each before its own sources.</summary>
    public List<string> Behind(params string[] starts)
    {
        List<string> found = [];
        void Visit(string next)
        {
            if (!found.Contains(next))
            {
                Sources(next).Reverse().ToList().ForEach(Visit);
                found.Insert(0, next);
            }
        }

        Array.ForEach(starts, Visit);
        return found;
    }

    public IEnumerable<Link> Links(string reader, string source) =>
        Rules(reader, source).Select(rule => Parse(rule, Table(reader), Table(source)));

    public KeyedTable Table(string name) => tables.TryGetValue(name, out var known)
        ? known
        : tables[name] = new KeyedTable(name, session.Query($"from {name} limit 0").Columns);

    private List<string> Rules(string reader, string source)
    {
        var reads = notesOf(session.Catalog.Maker(reader)!.Name).Reads;
        var written = reads.GetValueOrDefault(source) ?? reads.GetValueOrDefault(Others) ?? "same";
        return [.. (written as List<object> ?? [written]).Select(rule => $"{rule}".Trim())];
    }

    private Link Parse(string rule, KeyedTable reader, KeyedTable source)
    {
        var parts = RuleForm().Match(rule);
        if (!parts.Success)
        {
            throw new InvalidOperationException(
                $"{reader.Name}.yaml has '{rule}' for {source.Name}. Write same, none, 'by COLUMNS' or 'where ...'.");
        }

        var keys = parts.Groups["by"].Success
            ? parts.Groups["by"].Value.Split(',', StringSplitOptions.TrimEntries).Except(["nothing"])
            : SharedKeys(reader, source);
        var condition = parts.Groups["where"] is { Success: true } own ? own.Value : "true";
        if (!session.Catalog.Maker(reader.Name)!.Mentions.Intersect(["rollup", "grouping"]).Any())
        {
            return new Link(reader, source, [.. keys], condition);
        }

        // A total row has 'all' as a key, which matches every value.
        var matches = keys.Select(key => $"this.{key} in ({key}, 'all') and ");
        return new Link(reader, source, [], $"{string.Concat(matches)}({condition})");
    }

    private List<string> SharedKeys(KeyedTable reader, KeyedTable source)
    {
        var own = session.Catalog.Maker(reader.Name) is SqlMetric { IsResult: true } result
            ? result.Keys
            : [.. StepKeys.Intersect(reader.Columns)];
        var shared = own.Where(source.Has).ToList();

        // An interval or an hour also fixes the day and month of a table that has nothing finer.
        return shared.Contains("interval_start") || !own.Any(key => key is "interval_start" or "hour_start")
            ? shared
            : [.. shared.Union(source.Columns.Where(column => column is "hour_start" or "trade_date" or "month"))];
    }

    [GeneratedRegex(@"^(same|(by\s+(?<by>\w+(,\s*\w+)*)\s*)?(where\s+(?<where>.+))?)$", RegexOptions.Singleline)]
    private static partial Regex RuleForm();
}
