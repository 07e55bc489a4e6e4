using System.Data.Common;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Engine;

internal sealed class MetricStore(Database database, Action<string> note, Action<long, long> progress) : IMetricStore
{
    /// <summary>Holds the tables of every earlier run, so no query reads it but through a view of this run's.</summary>
    public const string Schema = "metric_cache";

    public void Read(string sql, Action<DbDataReader> onRow) => Read(database, sql, onRow);

    public void ReadSideBySide(IEnumerable<string> queries, Action<DbDataReader> onRow) =>
        Workers.Each(queries, sql =>
        {
            using var connection = database.Connect();
            Read(connection, sql, onRow);
        });

    public ITableWriter Create(string table, string columns)
    {
        database.Execute($"create or replace table {Schema}.{table} ({columns})");
        return database.Append(Schema, table);
    }

    public object? Leftover { get; set; }

    /// <summary>The query that fills a metric's table, whose inputs must exist.</summary>
    public string QueryOf(SqlMetric metric) =>
        metric.EmptyWithout is { } table && !database.Scalar<bool>($"select exists (from {table})")
            ? $"from (\n{metric.Sql}\n) limit 0"
            : metric.Sql;

    public void Note(string message) => note(message);

    public void Progress(int done, int total) => progress(done, total);

    private static void Read(Database connection, string sql, Action<DbDataReader> onRow) =>
        connection.WithReader(sql, reader =>
        {
            while (reader.Read())
            {
                onRow(reader);
            }

            return true;
        });
}
