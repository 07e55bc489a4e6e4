using RseReports.Metrics.Catalog;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Merging;

/// <summary>
/// Intervals with no row between the first and the last of a series, such as one area's RTD forecasts. Resources
/// come and go, so only the tables of areas have gaps.
/// </summary>
internal static class Gaps
{
    private const int Shown = 3;

    public static void Record(Database database, TableDeclaration table)
    {
        database.Execute($"delete from store.gaps where table_name = '{table.Name}'");
        if (Describe(database, table, $"main.{table.Name}") is { } description)
        {
            database.Execute($"insert into store.gaps values ('{table.Name}', {SqlText.Literal(description)})");
        }
    }

    public static List<string> Recorded(Database database) =>
        database.Query("from store.gaps order by all", row => $"{row[0]} has gaps: {row[1]}");

    /// <summary>The gaps among rows with distinct keys, in a sentence; null when there are none.</summary>
    public static string? Describe(Database database, TableDeclaration table, string rows)
    {
        if (!table.IsTimed || table.Column("area") is null)
        {
            return null;
        }

        var keys = table.Keys.Where(key => key.Kind != ColumnKind.Instant).Select(key => key.Name).ToList();
        var (series, minutes) = (string.Join(", ", keys), table.MinutesSql);
        var broken = database.Query($"""
            select {series}, date_diff('minute', min(interval_start), max(interval_start)) // {minutes} + 1 - count(*) as missing
            from {rows} group by {series} having missing > 0 order by {series}
            """, row => (Keys: keys.Select((_, index) => row.GetString(index)).ToList(), Missing: row.GetInt64(keys.Count)));
        if (broken.Count == 0)
        {
            return null;
        }

        var examples = broken.Take(Shown).Select(one => database.Query($"""
            select lag(interval_start) over (order by interval_start) + to_minutes({minutes}) as due, interval_start
            from {rows} where {string.Join(" and ", keys.Zip(one.Keys, (key, value) => $"{key} = {SqlText.Literal(value)}"))}
            qualify due < interval_start order by due limit 1
            """, row => $"{string.Join(' ', one.Keys)} from {Wording.Instant(row.GetDateTime(0))} to {Wording.Instant(row.GetDateTime(1))}")[0]);
        return Wording.OneLine($"{Wording.Count(broken.Sum(one => one.Missing), "interval")} missing in {broken.Count:N0} series, "
            + $"such as {string.Join("; ", examples)}.");
    }
}
