using System.Diagnostics.CodeAnalysis;
using RseReports.Pipeline.Ingest.Reading;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>A cache whose key is the text of some of a row's cells.</summary>
/// <param name="keyCells">Every cell that a value can depend on.</param>
/// <param name="capacity">The cache is cleared when it holds more values than this.</param>
internal sealed class RowCache<T>(IEnumerable<int> keyCells, int capacity)
{
    private const int LongestKey = 500;

    private readonly int[] cells = [.. keyCells.Where(cell => cell >= 0).Distinct()];
    private readonly char[] key = new char[LongestKey];
    private readonly Dictionary<string, T>.AlternateLookup<ReadOnlySpan<char>> values =
        new Dictionary<string, T>(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();

    public bool TryGet(RawRow row, [MaybeNullWhen(false)] out T value)
    {
        value = default;
        return WriteKey(row) is { } length && values.TryGetValue(key.AsSpan(0, length), out value);
    }

    public T Add(RawRow row, T value)
    {
        if (WriteKey(row) is { } length && values.TryAdd(key.AsSpan(0, length), value)
            && values.Dictionary.Count > capacity)
        {
            values.Dictionary.Clear();
        }

        return value;
    }

    // Each cell follows its length, since any separator could also be a cell's text. Null if they are too long.
    private int? WriteKey(RawRow row)
    {
        var length = 0;
        foreach (var cell in cells)
        {
            var text = row[cell];
            if (length + text.Length >= LongestKey)
            {
                return null;
            }

            key[length] = (char)text.Length;
            text.CopyTo(key.AsSpan(length + 1));
            length += text.Length + 1;
        }

        return length;
    }
}
