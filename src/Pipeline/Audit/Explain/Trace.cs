namespace RseReports.Pipeline.Audit.Explain;

/// <summary>
/// The rows of every table that one result row rests on. They stay in the session, under <see cref="RowsOf"/>, until
/// the next trace.
/// </summary>
/// <param name="Counts">How many rows each table has in it, each table before its sources. None has 0.</param>
internal sealed record Trace(Lineage Lineage, string Start, OrderedDictionary<string, int> Counts)
{
    /// <param name="also">Another table, and a query for rows of it that are followed back too.</param>
    public static Trace Of(Lineage lineage, ResultRow row, (string Table, string Rows)? also = null)
    {
        var (session, start) = (lineage.Session, row.Result.Name);
        OrderedDictionary<string, int> counts = [];
        foreach (var table in lineage.Behind(also is var (other, _) ? [other, start] : [start]))
        {
            List<string> queries = table == start ? [$"from {start} where {row.Condition}"]
                : [.. counts.Keys.Where(reader => lineage.Sources(reader).Contains(table))
                    .SelectMany(reader => lineage.Links(reader, table).Select(link => link.Back(RowsOf(reader))))];
            queries.AddRange(table == also?.Table ? [also.Value.Rows] : []);
            if (queries.Count > 0)
            {
                session.Keep(RowsOf(table), string.Join("\nunion\n", queries));
                if (session.Query($"select count(*) from {RowsOf(table)}").Rows is [[decimal count and > 0]])
                {
                    counts[table] = (int)count;
                }
            }
        }

        return new Trace(lineage, start, counts);
    }

    public static string RowsOf(string table) => $"traced_{table}";

    /// <summary>The tables that the row rests on, those that its own query reads first.</summary>
    public List<string> NearestFirst()
    {
        List<string> found = [Start];
        for (var next = 0; next < found.Count; next++)
        {
            found.AddRange([.. Lineage.Sources(found[next]).Where(Counts.ContainsKey).Except(found)]);
        }

        return found[1..];
    }
}
