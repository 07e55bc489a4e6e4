using RseReports.Metrics.Base.Catalog;

namespace RseReports.Pipeline.Warehouse;

/// <summary>
/// How input rows are kept. <c>store.T</c> holds every row as loaded, and <c>merged.T</c> one row for each key that
/// was given more than once or in parts. <c>raw.T</c> and <c>main.T</c> are views of them that end at the
/// last published source, so the rows of a run that failed or was killed are never seen.
/// </summary>
internal static class WarehouseSchema
{
    /// <summary>
    /// The table that tells a warehouse from any other DuckDB file, and names the program that made it.
    /// </summary>
    public const string Marker = "rse_reports_warehouse";

    public static void Create(Database database) => database.InTransaction(() =>
    {
        database.Execute($"""
            create table main.{Marker} as select {SqlText.Literal(ProgramVersion.SourceHash)} as program;
            create schema store;
            create schema merged;
            create schema raw;
            create table store.files (path varchar, loaded varchar);
            create table store.gaps (table_name varchar, description varchar);
            create table store.coverage (
              table_name varchar, series varchar, minutes integer, interval_start timestamp, last_start timestamp,
              intervals integer);
            create table store.unknown_sums (
              table_name varchar, interval_start timestamp, row_key varchar, column_name varchar);
            create table store.disagreements (
              table_name varchar, interval_start timestamp, row_key varchar, column_name varchar, is_conflict boolean,
              old_value varchar, old_path varchar, old_member varchar, old_row integer,
              new_value varchar, new_path varchar, new_member varchar, new_row integer);
            create table main.source_files (
              source_id integer, path varchar, member varchar, table_name varchar, mapping varchar, confirmed boolean,
              rows_loaded integer, rows_passed_over integer, note varchar, report varchar, set_aside varchar,
              unknown_values integer);
            create table main.answers (path varchar, answer varchar);
            create table main.group_rows (
              group_id varchar, table_name varchar, path varchar, member varchar, rows integer);
            create table store.findings (
              check_name varchar, severity varchar, table_name varchar, column_name varchar, area varchar,
              path varchar, member varchar, source_row integer, row_count integer, value varchar, why varchar,
              trade_dates date[]);
            create view main.doubts as
              select * exclude (severity, trade_dates) from store.findings where severity = 'Doubt' order by all;
            create view main.doubted_days as
              select distinct table_name, column_name, area, unnest(trade_dates) as trade_date
              from store.findings where severity = 'Doubt';
            create view main.revisions as
              select distinct table_name, row_key, column_name, old_value, new_value, old_path, new_path
              from store.disagreements where not is_conflict order by all;
            """);
        foreach (var table in InputTables.All)
        {
            var columns = string.Join(", ", table.Columns.Select(column => $"{column.SqlName} {column.SqlType}"));
            database.Execute($"""
                create table store.{table.Name} (
                  {columns}, source_id integer, source_row integer,
                  part varchar, part_column varchar, part_rule integer, parts_needed integer, vintage bigint,
                  blanked integer, is_merged boolean default false);
                create table merged.{table.Name} ({columns});
                {Views(table, lastSource: 0, hasMerged: false)}
                """);
        }
    });

    /// <summary>Shows the table's rows up to and including a source.</summary>
    public static void Publish(Database database, TableDeclaration table, int lastSource) => database.Execute(
        Views(table, lastSource, database.Scalar<bool>($"select exists (from merged.{table.Name})")));

    private static string Views(TableDeclaration table, int lastSource, bool hasMerged)
    {
        var filled = string.Join(", ", table.Columns.Select(column => column is { IsKey: false, Default: { } value }
            ? $"coalesce({column.SqlName}, {SqlText.Literal(value)}::{column.SqlType}) as {column.SqlName}"
            : column.SqlName));
        var published = $"from store.{table.Name} where source_id <= {lastSource}";
        return $"""
            create or replace view raw.{table.Name} as
              select * exclude (part_column, part_rule, parts_needed, vintage, blanked, is_merged) {published};
            create or replace view main.{table.Name} as select {filled} {published}
            {(hasMerged ? $"and not is_merged union all select {filled} from merged.{table.Name}" : "")};
            """;
    }
}
