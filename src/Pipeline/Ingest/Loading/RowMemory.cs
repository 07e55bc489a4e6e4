using System.Diagnostics.CodeAnalysis;
using RseReports.Pipeline.Ingest.Reading;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>
/// Remembers what was worked out from some of a row's cells, for the rows that have the same text in those.
/// </summary>
/// <param name="deciding">Every cell that the result can depend on.</param>
/// <param name="capacity">When it holds more results than this, it starts afresh.</param>
internal sealed class RowMemory<T>(IEnumerable<int> deciding, int capacity)
{
    private const int LongestKey = 500;

    private readonly int[] cells = [.. deciding.Where(cell => cell >= 0).Distinct()];
    private readonly char[] key = new char[LongestKey];
    private readonly Dictionary<string, T>.AlternateLookup<ReadOnlySpan<char>> known =
        new Dictionary<string, T>(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();

    public bool Recalls(RawRow row, [MaybeNullWhen(false)] out T result)
    {
        result = default;
        return WriteKey(row) is { } length && known.TryGetValue(key.AsSpan(0, length), out result);
    }

    public T Keep(RawRow row, T result)
    {
        if (WriteKey(row) is { } length && known.TryAdd(key.AsSpan(0, length), result)
            && known.Dictionary.Count > capacity)
        {
            known.Dictionary.Clear();
        }

        return result;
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
