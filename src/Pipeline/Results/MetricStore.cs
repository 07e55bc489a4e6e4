using System.Data.Common;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Results;

internal sealed class MetricStore(Database database, IRunLog log) : IMetricStore
{
    public void Read(string sql, Action<DbDataReader> onRow) => database.WithReader(sql, reader =>
    {
        while (reader.Read())
        {
            onRow(reader);
        }

        return true;
    });

    public void Stream(IEnumerable<string> queries, Action<DbDataReader> onRow) =>
        database.WithoutOwnThreads(() => Workers.Map([.. queries], sql =>
        {
            using var connection = database.Connect();
            foreach (var row in connection.Stream(sql, row => row))
            {
                onRow(row);
            }

            return true;
        }));

    public ITableWriter Create(string table, string columns)
    {
        database.Execute($"create or replace table metrics.{table} ({columns})");
        return database.Append("metrics", table);
    }

    public object? Leftover { get; set; }

    /// <summary>The query that fills a metric's table, whose inputs must exist.</summary>
    public string QueryOf(SqlMetric metric) =>
        metric.EmptyWithout is { } table && !database.Scalar<bool>($"select exists (from {table})")
            ? $"from (\n{metric.Sql}\n) limit 0"
            : metric.Sql;

    public void Note(string message) => log.Detail(message);

    public void Progress(int done, int total) => log.Progress(done, total);
}
