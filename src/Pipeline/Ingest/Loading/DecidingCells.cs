using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>Which of a row's cells each thing that <see cref="RowConverter"/> remembers can depend on.</summary>
internal static class DecidingCells
{
    private const string Start = "interval_start";

    /// <summary>Whether the row is passed over, which rules apply, its part, and its keys but for the start.</summary>
    public static IEnumerable<int> OfSeries(Layout layout, IEnumerable<ColumnDeclaration> columns) =>
    [
        .. layout.PassOver.SelectMany(rule => rule.Where).Concat(layout.Keep)
            .Concat(layout.Rules.Values.SelectMany(rules => rules).SelectMany(rule => rule.Where))
            .Select(condition => condition.Cell),
        .. Of(layout, columns.Where(column => column is { IsKey: true, Name: not Start } or { Kind: ColumnKind.Area })
            .Select(column => column.Name)),
        .. layout.PartCells,
    ];

    public static IEnumerable<int> OfInterval(Layout layout) =>
        Of(layout, TimeTargets(layout).Except(["published"]).Append(layout.Table.MarketColumn ?? Start));

    public static IEnumerable<int> OfDerived(Layout layout) => Of(layout, TimeTargets(layout));

    // Whatever is neither a column nor a clue tells the time.
    private static IEnumerable<string> TimeTargets(Layout layout) => layout.Rules.Keys
        .Except(layout.Table.Columns.Concat(Mapping.Clues(layout.Table)).Select(column => column.Name)).Append(Start);

    private static IEnumerable<int> Of(Layout layout, IEnumerable<string> targets) => targets
        .SelectMany(target => layout.Rules.GetValueOrDefault(target, []))
        .SelectMany(rule => rule.Cells.Concat(rule.Where.Select(condition => condition.Cell)));
}
