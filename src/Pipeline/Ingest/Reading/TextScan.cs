using System.Text;

namespace RseReports.Pipeline.Ingest.Reading;

/// <summary>One fast pass over a text file's bytes, which counts what <see cref="BulkFile"/> needs.</summary>
internal sealed class TextScan
{
    private long line = 1, lastUndatedLine;
    private bool hasDate;
    private byte previous;

    public static (BulkFile Counts, bool IsAscii) Of(string path, char separator)
    {
        using var file = SheetReader.OpenShared(path);
        var (buffer, scan) = (GC.AllocateUninitializedArray<byte>(1 << 16), new TextScan());
        var (lines, separators, isAscii) = (0L, 0L, true);
        for (var read = file.Read(buffer); read > 0; read = file.Read(buffer))
        {
            var chunk = buffer.AsSpan(0, read);
            scan.FindUndatedLines(chunk);
            var last = chunk.LastIndexOfAnyExcept((byte)'\r', (byte)'\n');
            lines = last < 0 ? lines : scan.line - chunk[last..].Count((byte)'\n');
            separators += chunk.Count((byte)separator);
            isAscii &= Ascii.IsValid(
                file.Position == read && chunk.StartsWith(Encoding.UTF8.Preamble) ? chunk[3..] : chunk);
        }

        // If the lines do not end in line feeds, any of them could be a header.
        var undated = scan.line <= 2 ? int.MaxValue : scan.lastUndatedLine;
        var counts = new BulkFile(path) { Lines = lines, Separators = separators, LastUndatedLine = undated };
        return (counts with { Bytes = file.Position }, isAscii);
    }

    // A line with a digit before a dash or a slash is taken to hold a date, so it cannot be a header.
    private void FindUndatedLines(ReadOnlySpan<byte> bytes)
    {
        while ((hasDate ? bytes.IndexOf((byte)'\n') : bytes.IndexOfAny("\n-/"u8)) is >= 0 and var at)
        {
            if (bytes[at] == '\n')
            {
                lastUndatedLine = hasDate || (at <= 1 && previous == '\n') ? lastUndatedLine : line;
                (line, hasDate) = (line + 1, false);
            }
            else
            {
                hasDate = char.IsAsciiDigit((char)(at > 0 ? bytes[at - 1] : previous));
            }

            previous = bytes[at];
            bytes = bytes[(at + 1)..];
        }

        previous = bytes.IsEmpty ? previous : bytes[^1];
    }
}
