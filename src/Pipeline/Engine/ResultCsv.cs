using System.Text;

namespace RseReports.Pipeline.Engine;

/// <summary>The one CSV format of <c>results/</c> and <c>figures/</c>.</summary>
internal static class ResultCsv
{
    private const int LongestPlainCell = 32;

    public static byte[] Write(ResultTable table, bool withHeader = true)
    {
        var header = withHeader ? Encoding.UTF8.GetBytes($"{string.Join(',', table.Columns.Select(Quote))}\n") : [];

        // Measuring first is quicker than growing a buffer to tens of megabytes, and takes a third of the memory.
        var bytes = new byte[header.Length + WriteRows(table, [])];
        header.CopyTo(bytes, 0);
        WriteRows(table, bytes.AsSpan(header.Length));
        return bytes;
    }

    /// <summary>Rows whose cells have been through <see cref="Quote"/> or <see cref="Printed"/>.</summary>
    public static byte[] Join(string header, IEnumerable<IEnumerable<string?>> rows) =>
        Encoding.UTF8.GetBytes($"{header}\n{string.Concat(rows.Select(cells => $"{string.Join(',', cells)}\n"))}");

    /// <summary>A cell's text in a result file, before any quoting.</summary>
    public static string Format(object? cell) => cell switch
    {
        null => "",
        bool flag => flag ? "true" : "false",
        decimal number => Encoding.UTF8.GetString(Format(number, stackalloc byte[LongestPlainCell])),
        DateOnly day => day.ToString("O"),
        DateTime instant => Encoding.UTF8.GetString(Format(instant, stackalloc byte[LongestPlainCell])),
        _ => (string)cell,
    };

    /// <summary>Gives the length of the rows. With no room for them, it only measures.</summary>
    private static int WriteRows(ResultTable table, Span<byte> room)
    {
        Span<byte> scratch = stackalloc byte[LongestPlainCell];
        var (length, rows, width) = (0, table.Rows.Count, table.Columns.Count);
        Dictionary<object, byte[]> encoded = [];
        for (var row = 0; row < rows; row++)
        {
            for (var column = 0; column < width; column++)
            {
                var cell = table.Cell(row, column);
                var text = cell.Kind switch
                {
                    CellKind.Number => FormatPlain(cell.Plain, scratch),
                    CellKind.Instant => Format(cell.Instant, scratch),
                    CellKind.Other => Encoded(cell.Boxed!),
                    _ => [],
                };
                if (!room.IsEmpty)
                {
                    text.CopyTo(room[length..]);
                    room[length + text.Length] = (byte)(column == width - 1 ? '\n' : ',');
                }

                length += text.Length + 1;
            }
        }

        return length;

        byte[] Encoded(object value) => encoded.TryGetValue(value, out var known)
            ? known
            : encoded[value] = Encoding.UTF8.GetBytes(value is string words ? Quote(words) : Format(value));
    }

    private static ReadOnlySpan<byte> Format(decimal number, Span<byte> scratch)
    {
        // A custom format string would drop the trailing zeros too, but is several times slower.
        number.TryFormat(scratch, out var length);
        return number == 0 ? "0"u8
            : number.Scale == 0 ? scratch[..length]
            : scratch[..length].TrimEnd((byte)'0').TrimEnd((byte)'.');
    }

    /// <summary>The same from ten-thousandths, which is several times quicker again.</summary>
    private static ReadOnlySpan<byte> FormatPlain(long units, Span<byte> scratch)
    {
        var (whole, fraction) = Math.DivRem(Math.Abs(units), ResultCell.UnitsInOne);
        var sign = units < 0 ? 1 : 0;
        scratch[0] = (byte)'-';
        whole.TryFormat(scratch[sign..], out var digits);

        // The point takes the place of the leading 1 that keeps the fraction's zeros.
        var point = sign + digits;
        (ResultCell.UnitsInOne + fraction).TryFormat(scratch[point..], out var decimals);
        scratch[point] = (byte)'.';
        return fraction == 0 ? scratch[..point] : scratch[..(point + decimals)].TrimEnd((byte)'0');
    }

    private static ReadOnlySpan<byte> Format(DateTime instant, Span<byte> scratch)
    {
        instant.TryFormat(scratch, out var length, "s");
        scratch[length] = (byte)'Z';
        return scratch[..(length + 1)];
    }

    /// <summary>A spreadsheet would run text that starts like a formula; an apostrophe keeps it text.</summary>
    public static string Quote(string text) =>
        Enclose(text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? $"'{text}" : text);

    /// <summary>
    /// A number or date as printed, whose sign starts no formula. Excel would garble a true minus or a fixed space.
    /// </summary>
    public static string Printed(string text) => Enclose(text.Replace('\u00A0', ' ').Replace('−', '-'));

    private static string Enclose(string text) =>
        text.AsSpan().ContainsAny(",\"\n\r") ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
}
