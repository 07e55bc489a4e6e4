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

    public static ResultTable Read(DbDataReader reader) => new(Names(reader), [.. RowsOf(reader)]);

    /// <summary>For a table of any length. Each look at a row gives a new array.</summary>
    public static ResultTable ReadPacked(DbDataReader reader) =>
        new(Names(reader), new PackedRows(reader.FieldCount, RowsOf(reader)));

    /// <summary>The position of a column, or -1.</summary>
    public int IndexOf(string column) => Columns.ToList().IndexOf(column);

    private static List<string> Names(DbDataReader reader) =>
        [.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetName)];

    private static IEnumerable<object?[]> RowsOf(DbDataReader reader)
    {
        while (reader.Read())
        {
            var row = new object?[reader.FieldCount];
            for (var column = 0; column < row.Length; column++)
            {
                row[column] = Cell(reader.GetValue(column));
            }

            yield return row;
        }
    }

    private static object? Cell(object value) => value switch
    {
        DBNull => null,
        string or bool or DateOnly or DateTime => value,
        decimal number => Math.Round(number, Decimals, MidpointRounding.AwayFromZero),
        double real when !double.IsFinite(real) => null,
        BigInteger whole => (decimal)whole,
        IConvertible number => Math.Round(number.ToDecimal(null), Decimals, MidpointRounding.AwayFromZero),
        _ => throw new NotSupportedException(
            $"A query returned a {value.GetType().Name}. Cast it to text, a number, a date or a timestamp."),
    };
}
