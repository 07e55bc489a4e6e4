using System.Data.Common;
using DuckDB.NET.Data;
using RseReports.Metrics.Catalog;

namespace RseReports.Pipeline.Warehouse;

/// <summary>One connection to DuckDB. Parameters are named in SQL as <c>$name</c>.</summary>
internal sealed class Database : IDisposable
{
    private readonly DuckDBConnection connection;

    private Database(string source)
    {
        var settings = new DbConnectionStringBuilder
        {
            ["DataSource"] = source,
            ["autoinstall_known_extensions"] = "false",
            ["autoload_known_extensions"] = "false",
        };
        connection = new DuckDBConnection(settings.ConnectionString);
        connection.Open();
        Execute("set TimeZone = 'UTC'; set Calendar = 'gregorian'");
    }

    public static Database InMemory() => new(":memory:");

    public static Database OpenFile(string path) => new(path);

    public void Execute(string sql, params IEnumerable<(string Name, object? Value)> parameters)
    {
        using var command = Command(sql, parameters);
        command.ExecuteNonQuery();
    }

    /// <summary>Runs a query and hands over its reader, positioned before the first row.</summary>
    public T WithReader<T>(string sql, Func<DbDataReader, T> use, params IEnumerable<(string Name, object? Value)> parameters)
    {
        using var command = Command(sql, parameters);
        using var reader = command.ExecuteReader();
        return use(reader);
    }

    public List<T> Query<T>(string sql, Func<DbDataReader, T> readRow, params IEnumerable<(string Name, object? Value)> parameters) =>
        WithReader(sql, reader =>
        {
            var rows = new List<T>();
            while (reader.Read())
            {
                rows.Add(readRow(reader));
            }

            return rows;
        }, parameters);

    public T Scalar<T>(string sql, params IEnumerable<(string Name, object? Value)> parameters) =>
        Query(sql, row => row.GetFieldValue<T>(0), parameters).Single();

    public ITableWriter Append(string schema, string table) => new TableAppender(connection.CreateAppender(schema, table));

    /// <summary>Keeps all of the work or none of it.</summary>
    public void InTransaction(Action work)
    {
        using var transaction = connection.BeginTransaction();
        work();
        transaction.Commit();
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
