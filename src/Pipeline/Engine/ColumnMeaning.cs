using System.Text.RegularExpressions;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Engine;

/// <summary>What a result's column means, and its unit. Either is empty if nothing says it.</summary>
internal sealed partial record ColumnMeaning(string Text, string Unit)
{
    private static readonly (string Ending, string Unit)[] Units =
    [
        ("_per_mwh", "$/MWh"), ("_mwh", "MWh"), ("_mw", "MW"), ("_percent", "%"), ("_points", "percentage points"),
        ("_cost", "$"), ("_minutes", "minutes"),
    ];

    public static ColumnMeaning Of(Metric result, string column)
    {
        var read = NearestFirst(result);
        var written = read.Select(metric => MetricNotes.Of(metric.Name)).Append(MetricNotes.Common)
            .Select(notes => notes.Describe(column))
            .Concat(read.SelectMany(Mentioned).Select(InputTables.Find).Select(table => table?.Column(column)?.Meaning))
            .FirstOrDefault(text => text is not null);
        var parts = WithUnit().Match(written ?? "");
        return parts.Success
            ? new(parts.Groups[1].Value, parts.Groups[2].Value)
            : new(written ?? "", UnitOfName(column));
    }

    public static string UnitOfName(string column) =>
        Array.Find(Units, unit => $"_{column}".EndsWith(unit.Ending, StringComparison.Ordinal)).Unit ?? "";

    private static IEnumerable<string> Mentioned(Metric metric) => metric.Mentions.Order(StringComparer.Ordinal);

    /// <summary>
    /// A result, the results that it is built on, and the steps that any of them reads. Further back, a column of the
    /// same name is more likely to be something else.
    /// </summary>
    private static List<Metric> NearestFirst(Metric result)
    {
        List<Metric> found = [result];
        for (var next = 0; next < found.Count; next++)
        {
            if (next == 0 || found[next] is SqlMetric { IsResult: true })
            {
                found.AddRange(
                    [.. Mentioned(found[next]).Select(MetricCatalog.BuiltIn.Maker).OfType<Metric>().Except(found)]);
            }
        }

        return found;
    }

    [GeneratedRegex(@"^(.*) \[(.+)\]\s*$")]
    private static partial Regex WithUnit();
}
