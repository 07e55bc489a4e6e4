using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Checks;

/// <summary>
/// Keeps the daily summaries that checks read: the declared ones, and <c>value_days</c>, which has the count, range and
/// sum of every column of numbers, and the count of every area code, for each series and UTC day.
/// </summary>
internal sealed class Tallies(Database database, TableDeclaration table)
{
    private IEnumerable<TallyDeclaration> Declared => InputChecks.Tallies.Where(tally => tally.Table == table.Name);

    /// <summary>A table's rows, each with its <c>series</c> and <c>day</c>, and an <c>interval_start</c>.</summary>
    public static string Rows(string schema, TableDeclaration table) => $"""
        (select *, {Series(table)} as series, interval_start::date::timestamp as day
         from (select *{(table.Minutes is null ? ", null::timestamp as interval_start" : "")}
           from {schema}.{table.Name}))
        """;

    /// <summary>Makes the tallies of a new warehouse, empty.</summary>
    public static void Create(Database database)
    {
        foreach (var table in InputChecks.Tallies.GroupBy(tally => InputTables.Find(tally.Table)!))
        {
            database.Execute(new Tallies(database, table.Key).Changed("false") + string.Concat(
                table.Select(tally => $"create table store.{tally.Name} as\n{tally.Query} limit 0;")));
        }

        database.Execute("""
            create table store.value_days (
              table_name varchar, series varchar, day timestamp, column_name varchar, unit varchar, area varchar,
              given integer, lowest decimal(18, 6), highest decimal(18, 6), total double)
            """);
    }

    /// <summary>Brings them up to date after the table changed within the slices.</summary>
    public void Record(IEnumerable<string> slices)
    {
        foreach (var slice in slices)
        {
            var days = slice.Replace("interval_start", "day");
            database.Execute($"""
                {Changed(slice)}
                delete from store.value_days where table_name = '{table.Name}' and {days};
                insert into store.value_days by name {ValueDays()};
                """ + string.Concat(Declared.Select(tally =>
                    $"delete from store.{tally.Name} where {days}; insert into store.{tally.Name}\n{tally.Query};")));
        }
    }

    private static IEnumerable<string> SeriesKeys(TableDeclaration table) =>
        table.Keys.Where(key => key.Kind != ColumnKind.Instant).Select(key => key.Name);

    private static string Series(TableDeclaration table) => $"concat_ws(' ', {string.Join(", ", SeriesKeys(table))})";

    private string Changed(string slice) => $"""
        create or replace temp view changed as from {Rows("main", table)} where {slice};
        create or replace temp view changed_as_loaded as from raw.{table.Name} where {slice};
        """;

    private string ValueDays()
    {
        var areas = table.Columns.Where(column => column.Kind == ColumnKind.Area)
            .Select(column => column.Name).ToList();
        var area = table.Column("area") is { IsKey: true } ? "area" : "null";
        var numbers = table.Columns.Where(column => column.Kind == ColumnKind.Number).Select(column => $"""
            struct_pack(column_name := '{column.Name}', unit := {SqlText.Literal(column.Unit)}, area := {area},
              given := count({column.Name}), lowest := min({column.Name}), highest := max({column.Name}),
              total := sum({column.Name})::double)
            """);
        var codes = areas.Select(column => $"""
            struct_pack(column_name := '{column}', unit := 'area', area := {column},
              given := count({column}), lowest := null, highest := null, total := null)
            """);
        return $"""
            from (
              select '{table.Name}' as table_name, {Series(table)} as series, day,
                unnest([{string.Join(", ", numbers.Concat(codes))}], recursive := true)
              from changed group by {string.Join(", ", SeriesKeys(table).Union(areas))}, day)
            where given > 0
            """;
    }
}
