using System.Collections;

namespace RseReports.Pipeline.Engine;

/// <summary>Rows kept as blocks of plain values, and boxed only while they are read as arrays.</summary>
internal sealed class PackedRows(int width) : IReadOnlyList<object?[]>
{
    private const int BlockCells = 1 << 12;

    private readonly List<(CellKind[] Kinds, long[] Values)> blocks = [];

    // Each boxed value is held once, and its cells hold its position.
    private readonly OrderedDictionary<object, bool> others = [];
    private long cells;

    public int Count => (int)(cells / width);

    public object?[] this[int index] => [.. Enumerable.Range(0, width).Select(column => Cell(index, column).Value)];

    /// <summary>Fills each row from left to right.</summary>
    public void Add(ResultCell cell)
    {
        var at = cells++ % BlockCells;
        if (at == 0)
        {
            blocks.Add((new CellKind[BlockCells], new long[BlockCells]));
        }

        var (kinds, values) = blocks[^1];
        (kinds[at], values[at]) = (cell.Kind, cell.Boxed is null ? cell.Plain : PositionOf(cell.Boxed));
    }

    public ResultCell Cell(int row, int column)
    {
        var position = ((long)row * width) + column;
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((ulong)position, (ulong)cells, nameof(row));
        var (kinds, values) = blocks[(int)(position / BlockCells)];
        var (kind, value) = (kinds[position % BlockCells], values[position % BlockCells]);
        return kind == CellKind.Other ? new(kind, 0, others.GetAt((int)value).Key) : new(kind, value);
    }

    public IEnumerator<object?[]> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private int PositionOf(object value)
    {
        others.TryAdd(value, true, out var position);
        return position;
    }
}
