using System.Collections;

namespace RseReports.Pipeline.Results;

/// <summary>
/// Rows kept as blocks of plain values, and boxed only while they are read. A result can have millions of cells, and
/// that many live objects would keep the garbage collector busier than the report.
/// </summary>
internal sealed class PackedRows : IReadOnlyList<object?[]>
{
    private const int BlockRows = 1 << 10;
    private const decimal UnitsInOne = 10_000;
    private const decimal Largest = long.MaxValue / UnitsInOne;

    private readonly List<(Kind[] Kinds, long[] Values)> blocks = [];
    private readonly OrderedDictionary<object, bool> others = [];
    private readonly int width;

    public PackedRows(int width, IEnumerable<object?[]> rows)
    {
        this.width = width;
        foreach (var row in rows)
        {
            Add(row);
        }
    }

    private enum Kind : byte
    {
        Unknown,

        /// <summary>A whole count of the last of a result's four decimal places.</summary>
        Number,
        Instant,

        /// <summary>Anything else: a position in <see cref="others"/>, which holds each value once.</summary>
        Other,
    }

    public int Count { get; private set; }

    public object?[] this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)Count, nameof(index));
            var (kinds, values) = blocks[index / BlockRows];
            var row = new object?[width];
            for (int column = 0, at = index % BlockRows * width; column < width; column++, at++)
            {
                row[column] = kinds[at] switch
                {
                    Kind.Number => FromUnits(values[at]),
                    Kind.Instant => new DateTime(values[at], DateTimeKind.Utc),
                    Kind.Other => others.GetAt((int)values[at]).Key,
                    _ => null,
                };
            }

            return row;
        }
    }

    public IEnumerator<object?[]> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static decimal FromUnits(long units)
    {
        var size = Math.Abs(units);
        return new decimal((int)size, (int)(size >> 32), 0, units < 0, scale: 4);
    }

    private void Add(object?[] row)
    {
        if (Count % BlockRows == 0)
        {
            blocks.Add((new Kind[BlockRows * width], new long[BlockRows * width]));
        }

        var (kinds, values) = blocks[^1];
        for (int column = 0, at = Count % BlockRows * width; column < width; column++, at++)
        {
            (kinds[at], values[at]) = row[column] switch
            {
                null => (Kind.Unknown, 0L),
                decimal number when Math.Abs(number) < Largest => (Kind.Number, (long)(number * UnitsInOne)),
                DateTime instant => (Kind.Instant, instant.Ticks),
                var other => (Kind.Other, PositionOf(other)),
            };
        }

        Count++;
    }

    private int PositionOf(object value)
    {
        others.TryAdd(value, true, out var position);
        return position;
    }
}
