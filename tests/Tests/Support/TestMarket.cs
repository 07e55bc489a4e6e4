using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Tests.Support;

/// <summary>Input tables in memory, filled from literal rows, for testing metrics without ingest.</summary>
internal sealed class TestMarket : IDisposable
{
    // The outer hash keeps the sum from missing a value that moves between two rows.
    private static readonly string HashTables = string.Join(" union all ", InputTables.All.Select(table =>
        $"select '{table.Name}', concat(sum(hash(hash(each_row)))) from {table.Name} as each_row"));

    private (MetricSession Session, Dictionary<string, string> Fingerprints) latest;

    public TestMarket(string period)
    {
        Settings = new MetricSettings(Period.Parse(period));
        Database.Execute("set threads = 1");
        foreach (var table in InputTables.All)
        {
            var columns = table.Columns
                .Select(column => $"{column.SqlName} {column.SqlType} default {SqlText.Literal(column.Default)}");
            Database.Execute($"create table {table.Name} ({string.Join(", ", columns)})");
        }

        Database.Execute("""
            create table source_files (
              source_id integer, path varchar, member varchar, table_name varchar, mapping varchar, confirmed boolean,
              rows_loaded integer, rows_passed_over integer, note varchar, report varchar, set_aside varchar,
              unknown_values integer);
            create table answers (path varchar, answer varchar);
            create table doubted_days (table_name varchar, column_name varchar, area varchar, trade_date date);
            create table revisions (
              table_name varchar, row_key varchar, column_name varchar, old_value varchar, new_value varchar,
              old_path varchar, new_path varchar);
            create table doubts (
              check_name varchar, table_name varchar, column_name varchar, area varchar, path varchar, member varchar,
              source_row integer, row_count integer, value varchar, why varchar);
            create table group_rows (group_id varchar, table_name varchar, path varchar, member varchar, rows integer);
            """);
    }

    public Database Database { get; } = Database.InMemory();

    public MetricSettings Settings { get; set; }

    public TestLog Log { get; } = new();

    /// <summary>Adds a header and comma-separated rows. Times are UTC, and an empty cell is unknown.</summary>
    public TestMarket With(string table, string csv)
    {
        var lines = csv.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var rows = lines.Skip(1).Select(line => string.Join(", ",
            line.Split(',', StringSplitOptions.TrimEntries).Select(cell => SqlText.Literal(cell is "" ? null : cell))));
        var columns = string.Join(", ", lines[0].Split(',', StringSplitOptions.TrimEntries).Select(SqlText.Identifier));
        Database.Execute($"insert into {table} ({columns}) values ({string.Join("), (", rows)})");
        return this;
    }

    /// <summary>Adds every clean CSV file of a folder to the table that it is named for. Times must be UTC.</summary>
    public TestMarket WithFolder(string folder)
    {
        foreach (var file in Directory.GetFiles(folder))
        {
            var table = Path.GetFileName(file).Split('.')[0];
            Database.Execute($"insert into {table} by name from read_csv({SqlText.Literal(file)})");
        }

        return this;
    }

    public TestMarket WithMethod(string setting, string value)
    {
        Settings = Settings with { Method = new MethodSettings([.. Settings.Method.Values, new(setting, value)]) };
        return this;
    }

    /// <summary>A new session, which ends the one before. It recomputes what rests on a changed table.</summary>
    public MetricSession Session()
    {
        var fingerprints = Fingerprints();
        latest = (new(Database, MetricCatalog.BuiltIn, Settings, fingerprints, Log), fingerprints);
        return latest.Session;
    }

    /// <summary>The rows of a query as results spell them, without the header.</summary>
    public string[] Rows(string sql)
    {
        var isCurrent = latest.Session?.Settings == Settings && !Fingerprints().Except(latest.Fingerprints).Any();
        return (isCurrent ? latest.Session : Session()).Query(sql).Lines();
    }

    public void Dispose() => Database.Dispose();

    private Dictionary<string, string> Fingerprints() =>
        Database.Query(HashTables, row => (row.GetString(0), row.GetString(1))).ToDictionary();
}
