using System.Text.RegularExpressions;

namespace RseReports.Metrics.Base.Catalog;

/// <summary>
/// A query with the line <c>twin: load alone</c> exists a second time, as <c>load_</c> and its name, reading the twins
/// of the tables that have one. So load uncertainty cannot drift from net load uncertainty.
/// </summary>
internal static partial class LoadAloneTwins
{
    public const string Prefix = "load_";

    /// <param name="others">The metrics that are not queries.</param>
    public static IEnumerable<SqlMetric> Of(IReadOnlyList<SqlMetric> queries, IEnumerable<Metric> others)
    {
        var twinned = queries.Where(query => query.HasTwin).ToList();
        var names = queries.Concat(others).Select(metric => metric.Name)
            .Concat(twinned.Select(query => Prefix + query.Name))
            .ToHashSet();
        return twinned.Select(query => new SqlMetric(
            Prefix + query.Name,
            Word().Replace(query.Sql, word => names.Contains(Prefix + word) ? Prefix + word : word.Value),
            isTwin: true));
    }

    public static string Define(string onNetLoad) => $"On load alone, with solar and wind taken as 0.\n{onNetLoad}";

    public static Need Relax(Need need) => new(
    [
        .. need.Options.Select(option =>
            option with { Columns = [.. option.Columns.Where(column => column is not ["solar_mw" or "wind_mw"])] }),
    ]);

    /// <summary>The names that a query really reads, where it names both twins and <c>on_basis</c> picks one.</summary>
    public static List<string> Narrow(IReadOnlyCollection<string> names, bool isLoadAlone) =>
    [
        .. names.Where(name => isLoadAlone
            ? !names.Contains(Prefix + name)
            : !(name.StartsWith(Prefix) && names.Contains(name[Prefix.Length..]))),
    ];

    [GeneratedRegex(@"\buncertainty_\w+")]
    private static partial Regex Word();
}
