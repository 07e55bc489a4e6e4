using RseReports.Metrics.Base.Catalog;

namespace RseReports.Pipeline.Engine;

/// <summary>The cell of a public result or a working table that a printed number came from.</summary>
/// <param name="Row">The cell's whole row.</param>
internal sealed record SourceCell(SqlMetric Table, IReadOnlyList<string> Columns, object?[] Row, string Column)
{
    private const int IdDigits = 10;

    /// <summary>In the form that <c>Explain --key</c> takes.</summary>
    public string Key => KeyOf(Table, Row);

    public string Value => ResultCsv.Format(Row[Columns.ToList().IndexOf(Column)]);

    /// <summary>The same in every edition. Its first letter keeps it from being taken for a number.</summary>
    public string Id => IdOf(Table.ResultName, Key, Column);

    public static string IdOf(string result, string key, string column) =>
        $"n{Hashes.Of($"{result}\n{key}\n{column}")[..IdDigits]}";

    /// <summary>The keys of a table's row, which are its first columns.</summary>
    public static string KeyOf(SqlMetric table, object?[] row) =>
        string.Join(',', row.Take(table.Keys.Count).Select(ResultCsv.Format));

    /// <summary>
    /// Finds the cell that a query's value came from: one with the same value, column name and keys, in a supported
    /// table that the query names. Null if the query worked the value out, or dropped a key.
    /// </summary>
    public static SourceCell? Find(
        MetricSession session, IEnumerable<string> names, ResultTable table, object?[] row, string column)
    {
        var candidates = names.Order(StringComparer.Ordinal).Select(session.Catalog.Result).OfType<SqlMetric>()
            .Where(result => result.Keys.All(table.Columns.Contains) && session.IsSupported(result));
        foreach (var result in candidates)
        {
            var sameKeys = result.Keys.Select(key => Equal(SqlText.Identifier(key), row[table.IndexOf(key)]));
            var found = session.Query($"{session.RowsOf(result)} and {string.Join(" and ", sameKeys)}");
            if (found.Rows is [var only] && found.IndexOf(column) is >= 0 and var at
                && Equals(only[at], row[table.IndexOf(column)]))
            {
                return new SourceCell(result, found.Columns, only, column);
            }
        }

        return null;
    }

    private static string Equal(string column, object? value) => value is null
        ? $"{column} is null"
        : $"{column} = try(cast_to_type({SqlText.Literal(ResultCsv.Format(value))}, {column}))";
}
