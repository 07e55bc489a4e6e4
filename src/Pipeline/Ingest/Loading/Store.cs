using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Loading;

internal static class Store
{
    /// <summary>Stores a query's rows for a source, a longer row as each of its intervals.</summary>
    /// <param name="rows">Some of the table's columns, <c>source_row</c>, and a count of <c>intervals</c>.</param>
    public static StoredRows Insert(
        Database database, TableDeclaration table, int sourceId, string rows, bool hasLongRows)
    {
        var spread = hasLongRows
            ? $"replace (interval_start + to_minutes({table.MinutesSql} * unnest(range(intervals))) as interval_start)"
            : "";
        database.Execute($"""
            insert into store.{table.Name} by name
            select * exclude (intervals) {spread}, {sourceId} as source_id from ({rows})
            """);
        var start = table.Minutes is null ? "null" : "interval_start";
        return database.Query(
            $"select count(*), min({start}), max({start}) from store.{table.Name} where source_id = {sourceId}",
            row => new StoredRows(row.GetInt64(0), row[1] as DateTime?, row[2] as DateTime?))[0];
    }
}
