using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Loading;

internal static class Store
{
    /// <summary>Stores a query's rows, a longer row as each of its intervals.</summary>
    /// <param name="rows">
    /// Some of the table's columns, <c>source_id</c>, <c>source_row</c>, and a count of <c>intervals</c>.
    /// </param>
    public static void Insert(Database database, TableDeclaration table, string rows, bool hasLongRows)
    {
        var spread = hasLongRows
            ? $"replace (interval_start + to_minutes({table.MinutesSql} * unnest(range(intervals))) as interval_start)"
            : "";
        database.Execute($"insert into store.{table.Name} by name select * exclude (intervals) {spread} from ({rows})");
    }

    /// <summary>What a source has stored, in one scan.</summary>
    /// <param name="texts">The columns whose distinct values are wanted. They must include those of areas.</param>
    public static (Source Source, int LastRow, ILookup<ColumnDeclaration, string> Names) Summarise(
        Database database, TableDeclaration table, Source source, IReadOnlyList<ColumnDeclaration> texts)
    {
        var start = table.Minutes is null ? "null" : "interval_start";
        var groups = database.Query($"""
            select count(*), min({start}), max({start}), max(source_row),
              {string.Join(", ", texts.Select(column => column.Name))}
            from store.{table.Name} where source_id = {source.Id} group by all
            """, row => (
            Rows: new StoredRows(row.GetInt64(0), row[1] as DateTime?, row[2] as DateTime?),
            LastRow: row[3] as int? ?? 0,
            Names: texts.Select((column, at) => (Column: column, Name: row[4 + at] as string)).ToList()));
        var names = groups.SelectMany(group => group.Names).Where(one => one.Name is not null).Distinct()
            .ToLookup(one => one.Column, one => one.Name!);
        return (
            source with
            {
                Stored = new StoredRows(
                    groups.Sum(group => group.Rows.Count),
                    groups.Min(group => group.Rows.First),
                    groups.Max(group => group.Rows.Last)),
                Areas = [.. names.Where(column => column.Key.Kind == ColumnKind.Area).SelectMany(areas => areas)],
            },
            groups.Select(group => group.LastRow).DefaultIfEmpty().Max(),
            names);
    }
}
