using System.Text;

namespace RseReports.Pipeline.Ingest.Reading;

/// <summary>
/// Splits delimited text into rows. Unlike the CSV libraries it keeps true line numbers past blank lines, takes any
/// mix of line ends and a space before an opening quote, and bounds the length of a row.
/// </summary>
internal sealed class DelimitedText(TextReader reader, char separator)
{
    private static readonly char[] Padding =
        [' ', '\t', '\r', '\n', '\0', '\u001A', '\u00A0', '\u200B', '\u202F', '\u3000', '\uFEFF'];

    private readonly char[] buffer = new char[1 << 14];
    private readonly StringBuilder quoted = new();
    private readonly List<string> cells = [];
    private char[] line = new char[256];
    private int position, filled, lineLength, lineNumber;
    private bool isEnded, afterReturn;

    public static IEnumerable<RawRow> Rows(Func<TextReader> open, char separator)
    {
        using var reader = open();
        var text = new DelimitedText(reader, separator);
        while (text.NextLine())
        {
            var row = text.Split();
            if (row.HasOpenQuote || Array.Exists(row.Cells, cell => cell.Length > 0))
            {
                yield return row;
            }
        }
    }

    public static string Trim(ReadOnlySpan<char> cell) => cell.Trim(Padding).ToString().Replace('\u00A0', ' ');

    private RawRow Split()
    {
        cells.Clear();
        var (number, isOpen) = (lineNumber, false);
        ReadOnlySpan<char> rest = line.AsSpan(0, lineLength);
        if (!rest.ContainsAny('"', '\u00A0'))
        {
            return new RawRow(number, SplitUnquoted(rest)) { IsUnended = !isEnded };
        }

        while (true)
        {
            var isQuoted = rest.TrimStart(' ') is ['"', ..];
            if (isQuoted)
            {
                rest = rest.TrimStart(' ')[1..];
                isOpen = !ReadQuoted(ref rest);
            }

            var end = rest.IndexOf(separator);
            var cell = end < 0 ? rest : rest[..end];
            cells.Add(Trim(isQuoted ? quoted.Append(cell).ToString() : cell));
            if (end < 0)
            {
                return new RawRow(number, [.. cells]) { IsUnended = !isEnded, HasOpenQuote = isOpen };
            }

            rest = rest[(end + 1)..];
        }
    }

    // Nearly every line of a large file is of this kind.
    private string[] SplitUnquoted(ReadOnlySpan<char> rest)
    {
        var split = new string[rest.Count(separator) + 1];
        for (var index = 0; index < split.Length; index++)
        {
            var end = rest.IndexOf(separator);
            var cell = end < 0 ? rest : rest[..end];
            split[index] = cell is [> ' ' and <= '~', ..] and [.., > ' ' and <= '~'] ? new string(cell) : Trim(cell);
            rest = rest[(end + 1)..];
        }

        return split;
    }

    // Reads to the closing quote, which may be lines later. False if there is none.
    private bool ReadQuoted(ref ReadOnlySpan<char> rest)
    {
        quoted.Clear();
        while (true)
        {
            var quote = rest.IndexOf('"');
            if (quote < 0)
            {
                quoted.Append(rest).Append('\n');
                var goesOn = quoted.Length <= Limits.LineLength && NextLine();
                rest = goesOn ? line.AsSpan(0, lineLength) : [];
                if (!goesOn)
                {
                    return false;
                }
            }
            else
            {
                var isDoubled = rest[(quote + 1)..] is ['"', ..];
                quoted.Append(rest[..(isDoubled ? quote + 1 : quote)]);
                rest = rest[(quote + (isDoubled ? 2 : 1))..];
                if (!isDoubled)
                {
                    return true;
                }
            }
        }
    }

    private bool NextLine()
    {
        (lineLength, isEnded) = (0, false);
        lineNumber++;
        while (!isEnded && (position < filled || Refill()))
        {
            position += afterReturn && buffer[position] == '\n' ? 1 : 0;
            var rest = buffer.AsSpan(position, filled - position);
            var end = rest.IndexOfAny('\r', '\n');
            (isEnded, afterReturn) = (end >= 0, end >= 0 && rest[end] == '\r');
            Keep(isEnded ? rest[..end] : rest);
            position += isEnded ? end + 1 : rest.Length;
        }

        return isEnded || lineLength > 0;
    }

    private bool Refill()
    {
        (position, filled) = (0, reader.Read(buffer));
        return filled > 0;
    }

    private void Keep(ReadOnlySpan<char> part)
    {
        if (lineLength + part.Length > Limits.LineLength)
        {
            throw new UnreadableFileException(
                $"Line {lineNumber} is longer than {Limits.LineLength:N0} characters, the limit.");
        }

        if (lineLength + part.Length > line.Length)
        {
            Array.Resize(ref line, 2 * (lineLength + part.Length));
        }

        part.CopyTo(line.AsSpan(lineLength));
        lineLength += part.Length;
    }
}
