using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Loading;

internal static class Store
{
    /// <summary>Stores a query's rows for a source, an hourly row as its four quarters.</summary>
    /// <param name="rows">Some of the table's columns, <c>source_row</c>, and <c>quarters</c>, which is 1 or 4.</param>
    public static StoredRows Insert(
        Database database, TableDeclaration table, int sourceId, string rows, bool hasHourlyRows)
    {
        var quarters = hasHourlyRows
            ? "replace (interval_start + to_minutes(15 * unnest(range(quarters))) as interval_start)"
            : "";
        database.Execute($"""
            insert into store.{table.Name} by name
            select * exclude (quarters) {quarters}, {sourceId} as source_id from ({rows})
            """);
        var start = table.Minutes is null ? "null" : "interval_start";
        return database.Query(
            $"select count(*), min({start}), max({start}) from store.{table.Name} where source_id = {sourceId}",
            row => new StoredRows(row.GetInt64(0), row[1] as DateTime?, row[2] as DateTime?))[0];
    }
}
