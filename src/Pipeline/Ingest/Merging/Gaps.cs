using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Merging;

/// <summary>
/// Intervals with no row between the first and the last of a series, such as one area's RTD forecasts. Resources
/// come and go, so only the tables of areas have gaps. Rows are tallied by day, so a new day rescans only itself.
/// </summary>
internal sealed class Gaps(Database database, TableDeclaration table)
{
    private const int Shown = 3;

    private readonly List<string> keys =
        [.. table.Keys.Where(key => key.Kind != ColumnKind.Instant).Select(key => key.Name)];

    private bool CanHaveGaps => table.IsTimed && keys.Contains("area");

    private string Series => $"concat_ws(' ', {string.Join(", ", keys)})";

    public static List<string> Recorded(Database database) =>
        database.Query("from store.gaps order by all", row => $"{row[0]} has {row[1]}");

    /// <summary>
    /// Every trade date on which some table has an interval. A UTC day's first and last rows tell both of its dates.
    /// </summary>
    public static HashSet<DateOnly> TradeDates(Database database) =>
    [
        .. database.Query("""
            select interval_start from store.coverage union select last_start from store.coverage
            union select interval_start from main.offers
            """, row => PacificTime.TradeDate(row.GetDateTime(0))),
    ];

    /// <summary>Brings the record up to date after the table changed within the slices.</summary>
    public void Record(IEnumerable<string> slices)
    {
        var ofTable = $"table_name = '{table.Name}'";
        foreach (var slice in CanHaveGaps ? slices : [])
        {
            database.Execute($"""
                delete from store.coverage where {ofTable} and {slice};
                insert into store.coverage
                  select '{table.Name}', * from {Days($"{InSeries("main")} where {slice}")}
                """);
        }

        database.Execute($"delete from store.gaps where {ofTable}");
        var gaps = CanHaveGaps ? Describe(InSeries("main"), $"(from store.coverage where {ofTable})") : null;
        var unknownSums = database.Query($"""
            select count(*), min(column_name || ' of ' || row_key)
            from store.unknown_sums where {ofTable} having count(*) > 0
            """, row => $"{Wording.Count(row.GetInt64(0), "sum")} left unknown for want of a part, such as {row[1]}.");
        foreach (var description in gaps is null ? unknownSums : unknownSums.Append($"gaps: {gaps}"))
        {
            database.Execute(
                $"insert into store.gaps values ('{table.Name}', {SqlText.Literal(Wording.OneLine(description))})");
        }
    }

    /// <summary>The gaps within one source, in a sentence; null when there are none.</summary>
    public string? Within(Source source)
    {
        var rows = $"(select distinct {table.KeyList} from {InSeries("raw")} where source_id = {source.Id})";
        return CanHaveGaps ? Describe(rows, Days(rows)) : null;
    }

    // The table's rows, less those that give only sparse values.
    private string InSeries(string schema)
    {
        string AllNull(bool isSparse) => string.Join(" and ",
            table.Values.Where(column => column.IsSparse == isSparse).Select(column => $"{column.Name} is null"));
        return table.Values.Any(column => column.IsSparse)
            ? $"(from {schema}.{table.Name} where ({AllNull(true)}) or not ({AllNull(false)}))"
            : $"{schema}.{table.Name}";
    }

    private string Days(string rows) => $"""
        (select {Series} as series, {table.MinutesSql} as minutes,
           min(interval_start) as interval_start, max(interval_start) as last_start, count(*) as intervals
         from (from {rows}) as given group by {string.Join(", ", keys)}, given.interval_start::date)
        """;

    private string? Describe(string rows, string days)
    {
        var broken = database.Query($"""
            with marked as (
              select *,
                lead(interval_start, 1, last_start) over (partition by series order by interval_start) as next_start,
                date_diff('minute', interval_start, greatest(last_start, next_start - to_minutes(minutes))) // minutes
                  + 1 - intervals as missing
              from {days})
            select series, sum(missing)::bigint, min(interval_start), min(next_start)
            from marked where missing > 0 group by series order by series
            """,
            row => (
                Series: row.GetString(0), Missing: row.GetInt64(1), From: row.GetDateTime(2), To: row.GetDateTime(3)));
        var examples = broken.Take(Shown).SelectMany(first => database.Query($"""
            select lag(interval_start) over (order by interval_start) + to_minutes({table.MinutesSql}) as due,
              interval_start
            from {rows}
            where interval_start between timestamp '{first.From:s}' and timestamp '{first.To:s}' and {Series} = $series
            qualify due < interval_start order by due limit 1
            """, row => $"{first.Series} from {row[0]:s}Z to {row[1]:s}Z", ("series", first.Series)));
        return broken.Count == 0 ? null
            : $"{Wording.Count(broken.Sum(one => one.Missing), "interval")} missing in {broken.Count:N0} series, "
                + $"such as {Wording.OneLine(string.Join("; ", examples))}.";
    }
}
