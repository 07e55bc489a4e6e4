using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Checks;

/// <summary>
/// Runs the declared checks on the merged tables, so that a correction answers a doubt, and traces each failing value
/// back to its file and row.
/// </summary>
/// <param name="isRelease1">Leaves out the errors that releases before 2.0 did not stop at.</param>
internal sealed class Checker(Database database, bool isRelease1)
{
    private const int MostScans = 64;

    private static readonly int LastError =
        InputChecks.All.Index().Last(each => each.Item.Severity == Severity.Error).Index;

    /// <summary>Creates the macros and helper tables that checks and tallies use.</summary>
    public void Prepare(IEnumerable<Source> sources)
    {
        var members = WeimArea.All.Select(area =>
            $"({SqlText.Literal(area.Code)}, {SqlText.Literal(area.Alias)}, try_cast('{area.Joined:O}' as date))");
        database.Execute($"""
            {InputChecks.Macros}
            create or replace temp table weim_members as
              from (values {string.Join(", ", members)}) as members (area, alias, joined);
            create or replace temp table checked_sources (
              source_id integer, path varchar, member varchar, source_place varchar, is_fallback boolean,
              accepted varchar)
            """);
        using (var writer = database.AppendTemporary("checked_sources"))
        {
            foreach (var source in sources)
            {
                writer.Row().Add(source.Id).Add(source.Path).Add(source.Member).Add(source.Place())
                    .Add(source.IsFallback).Add(string.Join(' ', source.Accepted)).End();
            }
        }

        if (!database.Scalar<bool>("select exists (from duckdb_tables() where table_name = 'value_days')"))
        {
            Tallies.Create(database);
        }
    }

    /// <summary>Replaces the recorded findings.</summary>
    public void Run()
    {
        database.Execute("""
            delete from store.findings;
            create or replace temp table failing (
              place integer, check_name varchar, severity varchar, table_name varchar, series varchar,
              interval_start timestamp, column_name varchar, value varchar, why varchar)
            """);
        foreach (var (place, check) in InputChecks.All.Index().Where(each => !(isRelease1 && each.Item.IsNew)))
        {
            if (check.Suspects is null || GatherSuspected(check.Suspects))
            {
                database.Execute($"""
                    insert into failing
                    select {place}, '{check.Name}', '{check.Severity}',
                      table_name, series, interval_start, column_name, value::varchar, why
                    from ({'\n'}{check.Failing})
                    """);
            }
        }

        ColumnsIn("failing").ForEach(Trace);

        // A temporary table would hide a metric of the same name.
        database.Execute("""
            drop table failing; drop table if exists suspects; drop table if exists suspected;
            drop view if exists changed; drop view if exists changed_as_loaded
            """);
    }

    private bool GatherSuspected(string suspects)
    {
        database.Execute($"create or replace temp table suspects as\n{suspects}");
        var values = ColumnsIn("suspects").ConvertAll(column => $"""
            select suspects.*, given.interval_start, given.{column.Name} as value
            from {RowsOnDays(column, "main", "suspects", "day")} as given
            join suspects on suspects.series = given.series and suspects.day is not distinct from given.day
            where {column.Matches("suspects")}
            """);
        if (values.Count > 0)
        {
            database.Execute($"create or replace temp table suspected as {string.Join(" union all ", values)}");
        }

        return values.Count > 0;
    }

    // Of the rows that went into a value, one that holds it is the likeliest cause; of a sum's parts, the largest.
    // A value that was accepted is asked about no more, but may still be an error.
    private void Trace(CheckedColumn column) => database.Execute($"""
        insert into store.findings
        with blamed as (
          select failing.*, path, member, source_row, {column.AreaSql} as area,
            list_contains(string_split(accepted, ' '), check_name) as is_accepted
          from {RowsOnDays(column, "raw", "failing", "interval_start")} as given
          join failing
            on failing.series = given.series and failing.interval_start is not distinct from given.interval_start
          join checked_sources using (source_id)
          where {column.Matches("failing")}
          qualify 1 = row_number() over (
            partition by failing.series, failing.interval_start, place
            order by why, given.{column.Name}::varchar <> value, is_fallback,
              abs(try_cast(given.{column.Name} as double)) desc, path, member, source_row)),
        traced as (
          from blamed qualify 1 = row_number() over (
            partition by series, interval_start order by if(is_accepted, greatest(place, {LastError}.5), place)))
        select check_name, severity, table_name, column_name, area, path, member,
          min(source_row), count(distinct source_row),
          first({column.ShownSql} order by source_row, interval_start, series),
          first(why order by source_row, interval_start, series),
          list(distinct timezone('{PacificTime.ZoneName}', timezone('UTC', interval_start))::date)
        from traced where not is_accepted
        group by check_name, severity, table_name, column_name, area, path, member,
          if(check_name = 'no_value_code', value, null)
        """);

    // A scan of one range of days skips the row groups outside it, as a scan of a list of days does not.
    private string RowsOnDays(CheckedColumn column, string schema, string others, string time)
    {
        var rows = $"from {Tallies.Rows(schema, column.Table)} where {column.Name} is not null";
        if (!column.Table.IsTimed)
        {
            return $"({rows})";
        }

        var days = database.Query(
            $"select distinct {time}::date::timestamp from {others} where {column.Matches(others)} order by all",
            row => row.GetDateTime(0));
        var skipped = days.Zip(days.Skip(1)).Where(pair => pair.Second > pair.First.AddDays(1))
            .OrderByDescending(pair => pair.Second - pair.First).Take(MostScans - 1).Order().ToList();
        var scans = skipped.Select(gap => gap.Second).Prepend(days[0]).Zip(
            skipped.Select(gap => gap.First).Append(days[^1]),
            (first, last) => $"{rows} and interval_start >= '{first:s}' and interval_start < '{last.AddDays(1):s}'");
        return $"({string.Join(" union all ", scans)})";
    }

    private List<CheckedColumn> ColumnsIn(string rows) => database.Query(
        $"select distinct table_name, column_name from {rows} order by all",
        row => new CheckedColumn(InputTables.Find(row.GetString(0))!, row.GetString(1)));

    private sealed record CheckedColumn(TableDeclaration Table, string Name)
    {
        public string AreaSql => IsArea ? $"given.{Name}" : Table.Column("area") is null ? "null" : "given.area";

        public string ShownSql =>
            Table.Column(Name)!.Kind == ColumnKind.Number ? "rtrim(rtrim(value, '0'), '.')" : "value";

        private bool IsArea => Table.Column(Name)!.Kind == ColumnKind.Area;

        public string Matches(string rows) => $"{rows}.table_name = '{Table.Name}' and {rows}.column_name = '{Name}'";
    }
}
