using System.Data.Common;

namespace RseReports.Pipeline.Engine;

/// <summary>
/// The rows of a query. A cell is null, <see cref="string"/>, <see cref="bool"/>, <see cref="DateOnly"/>, a UTC
/// <see cref="DateTime"/>, or a <see cref="decimal"/> rounded to four places, so every format shows the same number.
/// </summary>
internal sealed record ResultTable(IReadOnlyList<string> Columns, IReadOnlyList<object?[]> Rows)
{
    public static ResultTable Read(DbDataReader reader) => Read(reader, int.MaxValue);

    public static ResultTable Read(DbDataReader reader, int mostRows)
    {
        List<object?[]> rows = [];
        while (rows.Count < mostRows && reader.Read())
        {
            rows.Add(ReadRow(reader));
        }

        return new(Names(reader), rows);
    }

    public static object?[] ReadRow(DbDataReader reader)
    {
        var cells = new object?[reader.FieldCount];
        for (var column = 0; column < cells.Length; column++)
        {
            cells[column] = ResultCell.Normalise(reader.GetValue(column));
        }

        return cells;
    }

    /// <summary>For a table of any length. Each look at a row gives a new array.</summary>
    public static ResultTable ReadPacked(DbDataReader reader)
    {
        var rows = new PackedRows(reader.FieldCount);
        var columns = Enumerable.Range(0, reader.FieldCount).Select(column => ResultCell.Reader(reader, column))
            .ToList();
        while (reader.Read())
        {
            foreach (var read in columns)
            {
                rows.Add(read());
            }
        }

        return new(Names(reader), rows);
    }

    public ResultCell Cell(int row, int column) =>
        Rows is PackedRows packed ? packed.Cell(row, column) : ResultCell.Of(Rows[row][column]);

    /// <summary>The position of a column, or -1.</summary>
    public int IndexOf(string column) => Columns.ToList().IndexOf(column);

    private static List<string> Names(DbDataReader reader) =>
        [.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetName)];
}
