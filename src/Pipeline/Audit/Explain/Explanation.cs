using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Audit.Explain.Footings;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>The one value of a row that was asked about.</summary>
/// <param name="Expression">Its column in SQL, or what a figure's query works out from the row.</param>
internal sealed record Subject(string Column, string Expression, object? Value)
{
    public static Subject Of(ResultRow row, string column) =>
        new(column, SqlText.Identifier(column), row.Cells[row.Columns.ToList().IndexOf(column)]);

    public bool IsColumn => Expression == SqlText.Identifier(Column);
}

/// <summary>A result's row with all that stands behind it.</summary>
/// <param name="Formula">The subject's value from the totals of the workings. Null if they cannot give it.</param>
/// <param name="Nearest">Without a formula, the nearest rows behind it that are of intervals.</param>
internal sealed record Explanation(
    ResultRow Row,
    Subject? Subject,
    Term? Formula,
    IReadOnlyList<Working> Workings,
    Sheet? Nearest,
    Bridge? Bridge,
    Trace Trace,
    IReadOnlyList<RawRows> Inputs)
{
    private const string Focus = "traced_focus";

    private static readonly string[] TestKeys = ["area", "interval_start", "test", "direction"];

    public static Explanation Of(SqlTree tree, ResultRow row, Subject? subject)
    {
        var lineage = new Lineage(tree.Session);
        var (formula, workings) = Foot(tree, row, subject);
        var bridge = Bridge.Of(lineage, row);
        var trace = Trace.Of(lineage, row, bridge is null ? null : (Bridge.InvalidTests, bridge.Invalid));
        var steps = trace.NearestFirst().Where(table => InputTables.Find(table) is null).Select(lineage.Table).ToList();
        var nearest = steps.Find(table => table.Columns.Contains("interval_start")) ?? steps.FirstOrDefault();
        var focus = KeepFocus(tree, trace, workings, steps);
        return new Explanation(
            row,
            subject,
            formula,
            workings,
            formula is null && nearest is not null ? Listed(trace, nearest) : null,
            bridge,
            trace,
            [
                .. trace.Counts.Keys.Where(table => InputTables.Find(table) is not null).Order(StringComparer.Ordinal)
                    .Select(table => RawRows.Of(tree.Session, lineage.Table(table), focus)),
            ]);
    }

    /// <summary>Checks the formula once more, on the amounts as the sheets hold them.</summary>
    public static (Term? Formula, List<Working> Workings) Foot(SqlTree tree, ResultRow row, Subject? subject)
    {
        if (subject?.Value is not decimal value
            || new Footing(tree).Of(row.Result, subject.Expression, row.Condition, value) is not { } formula)
        {
            return (null, []);
        }

        List<Working> workings =
        [
            .. formula.Leaves.Select((leaf, index) => Working.Of(tree, (Tally)leaf, $"Working {index + 1}"))
                .OfType<Working>(),
        ];
        var footed = formula.Evaluate(leaf => workings.Find(each => each.Tally == leaf)?.Total.Value ?? double.NaN);
        return Footing.Agree(footed, (double)value) ? (formula, workings) : (null, []);
    }

    private static Sheet Listed(Trace trace, KeyedTable table)
    {
        var flags = table.Columns.Intersect(["failed", "failed_after", "reported_failed"]);
        var rows = trace.Lineage.Session.Query($"""
            from {Trace.RowsOf(table.Name)} order by {string.Concat(flags.Select(flag => $"{flag} is not true, "))}
            columns(*) limit {RawRows.Few}
            """);
        var count = trace.Counts[table.Name];
        var note = $"The row rests on {Wording.Count(count, "row")} of {table.Name}."
            + (count > RawRows.Few ? $" Listed are the first {RawRows.Few:N0}, any failures first." : "");
        return new Sheet("Rows behind it", note, Sheet.ForReading(rows));
    }

    /// <summary>
    /// Stores the intervals whose raw rows matter most: those of the first working that has any, or else those of the
    /// failed tests. Excluded tests are among them.
    /// </summary>
    private static KeyedTable? KeepFocus(SqlTree tree, Trace trace, List<Working> workings, List<KeyedTable> steps)
    {
        var counted = workings.Where(working => working.Tally.RowsThatMatter is > 0 and <= Footing.MostRows)
            .Select(working => $"({working.Tally.ThatMatter})");
        var failed = steps.Where(table => table.Columns.Contains("failed"))
            .Select(table => $"(from {Trace.RowsOf(table.Name)} where failed)");
        List<string> KeysOf(string rows) => [.. TestKeys.Intersect(tree.Describe(rows).Select(column => column.Name))];
        if (counted.Concat(failed).FirstOrDefault(rows => KeysOf(rows).Contains("interval_start")) is not { } first)
        {
            return null;
        }

        var keys = KeysOf(first);
        var items = string.Join(
            ", ", keys.Select(key => key == "interval_start" ? $"quarter_hour({key}) as {key}" : key));
        string[] excluded = trace.Counts.ContainsKey(Bridge.InvalidTests) ? [Trace.RowsOf(Bridge.InvalidTests)] : [];
        tree.Session.Keep(
            Focus, string.Join(" union ", excluded.Prepend(first).Select(rows => $"select {items} from {rows}")));
        return new KeyedTable(Focus, keys);
    }
}
