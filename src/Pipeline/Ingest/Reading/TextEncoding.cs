using System.Text;

namespace RseReports.Pipeline.Ingest.Reading;

/// <summary>How a text file is encoded.</summary>
/// <param name="Bulk">Set if it is UTF-8.</param>
internal sealed record TextEncoding(
    Encoding Encoding, BulkFile? Bulk = null, string? Warning = null, string? Fault = null)
{
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>The wide encoding that a file's first bytes show, if any.</summary>
    public static Encoding? Marked(byte[] start) => start switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [> 0, 0, > 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, > 0, 0, > 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    public static TextEncoding Detect(string path, Encoding? marked, char separator)
    {
        if (marked is not null)
        {
            return new TextEncoding(marked);
        }

        var (counted, isAscii) = Count(path, (byte)separator);
        if (isAscii || FindForeignBytes(path) is not var (line, isWestern))
        {
            return new TextEncoding(Encoding.UTF8, counted);
        }

        return isWestern
            ? new TextEncoding(Windows1252, Warning: $"Line {line} is not UTF-8, so the file was read as Windows-1252.")
            : new TextEncoding(Encoding.UTF8,
                Fault: $"The encoding of line {line} is not UTF-8, and the file is not Windows-1252 either. "
                    + "Save it as UTF-8.");
    }

    private static (BulkFile Counted, bool IsAscii) Count(string path, byte separator)
    {
        using var file = SheetReader.OpenShared(path);
        var buffer = new byte[1 << 16];
        var (lineEnds, lines, separators, isAscii) = (0L, 0L, 0L, true);
        var undated = new UndatedLines();
        for (var read = file.Read(buffer); read > 0; read = file.Read(buffer))
        {
            var chunk = buffer.AsSpan(0, read);
            var last = chunk.LastIndexOfAnyExcept((byte)'\r', (byte)'\n');
            lineEnds += chunk.Count((byte)'\n');
            lines = last < 0 ? lines : lineEnds - chunk[last..].Count((byte)'\n') + 1;
            undated.Scan(chunk);
            separators += chunk.Count(separator);
            isAscii &= Ascii.IsValid(
                file.Position == read && chunk.StartsWith(Encoding.UTF8.Preamble) ? chunk[3..] : chunk);
        }

        return (new BulkFile(path) { Lines = lines, Separators = separators, LastUndatedLine = undated.Last }, isAscii);
    }

    // Western text has its accents one or two at a time among plain letters, and none of them valid as UTF-8.
    private static (long Line, bool IsWestern)? FindForeignBytes(string path)
    {
        const char invalid = '\uFFFF';
        var marking = Encoding.GetEncoding(
            "utf-8", EncoderFallback.ReplacementFallback, new DecoderReplacementFallback($"{invalid}"));
        using var reader = new StreamReader(
            SheetReader.OpenShared(path), marking, detectEncodingFromByteOrderMarks: false);
        var buffer = new char[1 << 14];
        var (line, firstLine, run, isWestern) = (1L, 0L, 0, true);
        for (var read = reader.Read(buffer); read > 0; read = reader.Read(buffer))
        {
            foreach (var letter in buffer.AsSpan(0, read))
            {
                line += letter == '\n' ? 1 : 0;
                run = letter == invalid ? run + 1 : 0;
                firstLine = run > 0 && firstLine == 0 ? line : firstLine;
                isWestern &= char.IsAscii(letter) || run is > 0 and < 4;
            }
        }

        return firstLine == 0 ? null : (firstLine, isWestern);
    }
}
