using RseReports.Metrics.Base.Catalog;

namespace RseReports.Pipeline.Engine;

/// <summary>One cell of a result file. The key is spelt as <c>Explain</c> takes it.</summary>
internal sealed record ResultAddress(string Result, string Key, string Column);

/// <summary>Finds the cell of a result that a query's value came from.</summary>
internal sealed class ResultCells(MetricSession session)
{
    /// <summary>The address of a cell in a row of a result as it is.</summary>
    public static ResultAddress Of(SqlMetric result, ResultTable table, object?[] row, int column) => new(
        result.ResultName,
        string.Join(',', result.Keys.Select(key => ResultCsv.Format(row[table.IndexOf(key)]))),
        table.Columns[column]);

    /// <summary>
    /// The cell that has the value, in a column of the same name and the row with the same keys, among the supported
    /// results that the query names. Null if the query worked the value out, or dropped a key.
    /// </summary>
    public ResultAddress? Find(IEnumerable<string> names, ResultTable table, object?[] row, int column)
    {
        var name = table.Columns[column];
        var results = names.Order(StringComparer.Ordinal).Select(session.Catalog.Maker).OfType<SqlMetric>()
            .Where(result => result.IsResult && result.Keys.All(table.Columns.Contains) && session.IsSupported(result));
        foreach (var result in results)
        {
            var keys = result.Keys.Select(key => (Name: key, Value: row[table.IndexOf(key)])).ToList();
            var sameKeys = keys.Select(key => $"{SqlText.Identifier(key.Name)} is not distinct from try(cast_to_type("
                + $"{SqlText.Literal(key.Value is null ? null : ResultCsv.Format(key.Value))}, "
                + $"{SqlText.Identifier(key.Name)}))");
            var home = session.Query($"from {result.Name} where {string.Join(" and ", sameKeys)}");
            if (home.Rows is [var only] && home.IndexOf(name) is >= 0 and var at && Equals(only[at], row[column]))
            {
                return Of(result, table, row, column);
            }
        }

        return null;
    }
}
