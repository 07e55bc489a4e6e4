using System.Data.Common;
using DuckDB.NET.Data;
using RseReports.Metrics.Base.Catalog;

namespace RseReports.Pipeline.Warehouse;

/// <summary>One connection to DuckDB. Parameters are named in SQL as <c>$name</c>.</summary>
internal sealed class Database : IDisposable
{
    // Every thread needs its share of the limited memory.
    private static readonly int Threads = Math.Min(Environment.ProcessorCount, 8);

    private readonly DuckDBConnection connection;
    private string catalog;

    private Database(DuckDBConnection connection, string catalog)
    {
        (this.connection, this.catalog) = (connection, catalog);
        connection.Open();
        Execute($"use {catalog}; set TimeZone = 'UTC'; set Calendar = 'gregorian'");
    }

    public static Database InMemory() => new(
        new DuckDBConnection("DataSource=:memory:;autoinstall_known_extensions=false;autoload_known_extensions=false"),
        "memory");

    /// <param name="spillFolder">Takes the work that does not fit in memory.</param>
    /// <param name="isCache">Spares each commit its wait for the disk. A kill undoes all since a checkpoint.</param>
    public static Database OpenFile(string path, string spillFolder, bool isCache = false)
    {
        var database = InMemory();
        try
        {
            // Attached under a fixed name, since a file called raw.duckdb would otherwise clash with the schema raw.
            // Vacuuming would spend seconds on joining the row groups of different files after every small change.
            database.catalog = "warehouse";
            var recovery = isCache ? "no_wal_writes" : "default";
            database.Execute($"""
                set temp_directory = {SqlText.Literal(spillFolder)};
                set enable_external_file_cache = false;
                set max_vacuum_tasks = 0;
                attach {SqlText.Literal(path)} as warehouse (type duckdb, recovery_mode '{recovery}');
                use warehouse
                """);
            return database;
        }
        catch
        {
            database.Dispose();
            throw;
        }
    }

    /// <summary>Another connection to the same database, for another thread.</summary>
    public Database Connect() => new(connection.Duplicate(), catalog);

    /// <summary>For work that would fill the cache with tables that it reads once. What is left over spills.</summary>
    public void HalveMemory()
    {
        var bytes = Scalar<long>("select parse_formatted_bytes(current_setting('memory_limit'))::bigint");
        // Each thread needs buffers of its own.
        var threads = Math.Min(2, Scalar<long>("select current_setting('threads')::bigint"));
        Execute($"set threads = {threads}; set memory_limit = '{bytes / 2}B'");
    }

    /// <summary>On little data a query is too short to share, and more threads only spin while they wait.</summary>
    public void FitThreads()
    {
        const string IsSmall =
            "select coalesce(sum(estimated_size), 0) < 50000 from duckdb_tables() where schema_name = 'store'";
        Execute($"set threads = {(Scalar<bool>(IsSmall) ? 1 : Threads)}");
    }

    /// <summary>
    /// For work that brings its own threads. DuckDB's would take over their queries and leave them spinning idle.
    /// </summary>
    public T WithoutOwnThreads<T>(Func<T> work)
    {
        Execute("set threads = 1");
        var result = work();
        Execute($"set threads = {Threads}");
        return result;
    }

    public int Execute(string sql, params IEnumerable<(string Name, object? Value)> parameters)
    {
        using var command = Command(sql, parameters);
        return command.ExecuteNonQuery();
    }

    /// <summary>Runs a query and hands over its reader, positioned before the first row.</summary>
    public T WithReader<T>(
        string sql, Func<DbDataReader, T> use, params IEnumerable<(string Name, object? Value)> parameters)
    {
        using var command = Command(sql, parameters);
        using var reader = command.ExecuteReader();
        return use(reader);
    }

    /// <summary>The same for a query that is stopped after some time, with an OperationCanceledException.</summary>
    public T WithReader<T>(
        string sql, Func<DbDataReader, T> use, TimeSpan timeout, IEnumerable<(string Name, object? Value)> parameters)
    {
        using var command = Command(sql, parameters);
        using var deadline = new CancellationTokenSource(timeout);
        using var stop = deadline.Token.Register(command.Cancel);
        using var reader = command.ExecuteReader();
        return use(reader);
    }

    public List<T> Query<T>(
        string sql, Func<DbDataReader, T> readRow, params IEnumerable<(string Name, object? Value)> parameters) =>
        WithReader(sql, reader =>
        {
            var rows = new List<T>();
            while (reader.Read())
            {
                rows.Add(readRow(reader));
            }

            return rows;
        }, parameters);

    /// <summary>The rows of a query of any size, fetched as they are asked for.</summary>
    public IEnumerable<T> Stream<T>(string sql, Func<DbDataReader, T> readRow)
    {
        using var command = Command(sql, []);
        command.UseStreamingMode = true;
        using var reader = command.ExecuteReader();
        while (reader.Read())
        {
            yield return readRow(reader);
        }
    }

    public T Scalar<T>(string sql, params IEnumerable<(string Name, object? Value)> parameters) =>
        Query(sql, row => row.GetFieldValue<T>(0), parameters).Single();

    public ITableWriter Append(string schema, string table) =>
        new TableAppender(connection.CreateAppender(schema, table));

    public ITableWriter AppendTemporary(string table) =>
        new TableAppender(connection.CreateAppender("temp", "main", table));

    /// <summary>Drops this connection's temporary tables and views.</summary>
    public void DropTemporary() => Query("""
        select 'view', view_name from duckdb_views() where temporary and not internal
        union all select 'table', table_name from duckdb_tables() where temporary
        """, row => $"drop {row[0]} temp.{SqlText.Identifier(row.GetString(1))}").ForEach(drop => Execute(drop));

    /// <summary>Commits the work, or rolls it back after an error.</summary>
    public void InTransaction(Action work)
    {
        using var transaction = connection.BeginTransaction();
        work();
        transaction.Commit();
    }

    /// <summary>Runs work in a transaction that is always rolled back.</summary>
    public void WithRollback(Action work)
    {
        using var transaction = connection.BeginTransaction();
        work();
        transaction.Rollback();
    }

    public void Dispose() => connection.Dispose();

    private DuckDBCommand Command(string sql, IEnumerable<(string Name, object? Value)> parameters)
    {
        var command = connection.CreateCommand();
        command.CommandText = sql;
        foreach (var (name, value) in parameters)
        {
            command.Parameters.Add(new DuckDBParameter(name, value ?? DBNull.Value));
        }

        return command;
    }
}
