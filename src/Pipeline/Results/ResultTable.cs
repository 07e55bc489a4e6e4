using System.Data.Common;
using System.Numerics;

namespace RseReports.Pipeline.Results;

/// <summary>
/// The rows of a query. A cell is null, <see cref="string"/>, <see cref="bool"/>, <see cref="DateOnly"/>, a UTC
/// <see cref="DateTime"/>, or a <see cref="decimal"/> rounded to four places, so every format shows the same number.
/// </summary>
internal sealed record ResultTable(IReadOnlyList<string> Columns, IReadOnlyList<object?[]> Rows)
{
    private const int Decimals = 4;

    public static ResultTable Read(DbDataReader reader)
    {
        var columns = Enumerable.Range(0, reader.FieldCount).Select(reader.GetName).ToList();
        var rows = new List<object?[]>();
        while (reader.Read())
        {
            var row = new object?[columns.Count];
            for (var column = 0; column < row.Length; column++)
            {
                row[column] = reader.IsDBNull(column) ? null : Cell(reader.GetValue(column));
            }

            rows.Add(row);
        }

        return new ResultTable(columns, rows);
    }

    /// <summary>The position of a column, or -1.</summary>
    public int IndexOf(string column) => Columns.ToList().IndexOf(column);

    private static object? Cell(object value) => value switch
    {
        string or bool or DateOnly or DateTime => value,
        decimal number => Math.Round(number, Decimals, MidpointRounding.AwayFromZero),
        double real when !double.IsFinite(real) => null,
        BigInteger whole => (decimal)whole,
        IConvertible number => Math.Round(number.ToDecimal(null), Decimals, MidpointRounding.AwayFromZero),
        _ => throw new NotSupportedException($"A query returned a {value.GetType().Name}. Cast it to text, a number, a date or a timestamp."),
    };
}
