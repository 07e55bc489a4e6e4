using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>The cells that form the key of each of <see cref="RowConverter"/>'s caches.</summary>
internal static class CacheKeys
{
    private const string Start = "interval_start";

    /// <summary>The cells of every condition, of every key but the start, and of the part.</summary>
    public static IEnumerable<int> OfSeries(Layout layout, IEnumerable<ColumnDeclaration> columns) =>
    [
        .. layout.Filter.PassOver.SelectMany(rule => rule.Where).Concat(layout.Filter.Keep)
            .Concat(layout.Rules.Values.SelectMany(rules => rules).SelectMany(rule => rule.Where))
            .Select(condition => condition.Cell),
        .. Of(layout, columns.Where(column => column is { IsKey: true, Name: not Start } or { Kind: ColumnKind.Area })
            .Select(column => column.Name)),
        .. layout.PartCells,
    ];

    public static IEnumerable<int> OfTime(Layout layout) =>
        Of(layout, TimeTargets(layout).Except(["published"]).Append(layout.Table.MarketColumn ?? Start));

    // Every target that is neither a column nor a clue is part of the time.
    private static IEnumerable<string> TimeTargets(Layout layout) => layout.Rules.Keys
        .Except(layout.Table.Columns.Concat(Mapping.Clues(layout.Table)).Select(column => column.Name)).Append(Start);

    private static IEnumerable<int> Of(Layout layout, IEnumerable<string> targets) => targets
        .SelectMany(target => layout.Rules.GetValueOrDefault(target, []))
        .SelectMany(rule => rule.Cells.Concat(rule.Where.Select(condition => condition.Cell)));
}
