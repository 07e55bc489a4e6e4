using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>
/// From the failures as they were reported to those that count, for a row's area, test, direction and dates. A number
/// has one only if it can rest on tests, and some of those failures are invalid.
/// </summary>
/// <param name="Scope">Which failures, in words.</param>
/// <param name="Invalid">A query for the invalid ones among them.</param>
internal sealed record Bridge(string Scope, string Invalid, Sheet Sheet)
{
    public const string InvalidTests = "invalid_tests";

    public int Reported => Sheet.Table.Rows.Count;

    public int Excluded => Sheet.Table.Rows.Count(row => row[Sheet.Table.IndexOf("excluded")] is 1m);

    public static Bridge? Of(Lineage lineage, ResultRow row)
    {
        var session = lineage.Session;
        if (!lineage.Behind(row.Result.Name).Contains(InputTables.Exclusions))
        {
            return null;
        }

        var keys = row.Result.Keys.Zip(row.Cells, (name, cell) => (Name: name, Value: ResultCsv.Format(cell)))
            .Where(key => key is ("test", "capacity" or "flexibility") or ("direction", "up" or "down")
                or ("area" or "month" or "trade_date" or "interval_start", not ("all" or "")))
            .ToList();
        var isDated = keys.Exists(key => key.Name is "month" or "trade_date" or "interval_start");
        var conditions = keys.Select(key => key.Name == "interval_start"
                ? $"interval_start = quarter_hour({SqlText.Literal(key.Value)}::timestamp)"
                : $"{key.Name} = {SqlText.Literal(key.Value)}")
            .Append(isDated ? "interval_start < getvariable('period_end')" : "in_period(interval_start)");
        string Within(string table) => $"""
            select * exclude (month, trade_date) from ({lineage.Table(table).With(["month", "trade_date"], table)})
            where {string.Join(" and ", conditions)}
            """;

        if (session.Query($"{Within(InvalidTests)} limit 1").Rows.Count == 0)
        {
            return null;
        }

        var tests = session.Query($"""
            select area, interval_start, test, direction, failures.shortfall_mw, 1 as reported,
              (final_failures.area is null)::integer as excluded, 1 - excluded as counted,
              coalesce(reason, case when is_listed then 'Excluded, with no reason given'
                when failures.invalid then 'The data marks it invalid' end) as reason
            from ({Within("possible_failures")}) as failures
            left join {InvalidTests} using (area, interval_start, test, direction)
            left join final_failures using (area, interval_start, test, direction)
            order by excluded desc, area, interval_start, test, direction
            """);
        var scope = string.Join(
            ", ", keys.Select(key => key.Value).Concat(isDated ? [] : [$"{session.Settings.Period}"]));
        var note = $"Every failed final test of {scope}, the excluded ones first. Those count as passes.";
        return new(scope, Within(InvalidTests), new Sheet("Bridge", note, Sheet.ForReading(tests)));
    }
}
