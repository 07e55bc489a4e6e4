using System.Data.Common;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Engine;

internal sealed class MetricStore(Database database, IRunLog log) : IMetricStore
{
    /// <summary>Holds the tables of every earlier run, so no query reads it but through a view of this run's.</summary>
    public const string Schema = "metric_cache";

    public void Read(string sql, Action<DbDataReader> onRow) => Read(database, sql, onRow);

    public void ReadInParallel(IEnumerable<string> queries, Action<DbDataReader> onRow) =>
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

    public object? RunCache { get; set; }

    public void Note(string message) => log.Detail(message);

    public void Progress(int done, int total) => log.Progress(done, total);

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
