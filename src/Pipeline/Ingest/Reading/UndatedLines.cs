namespace RseReports.Pipeline.Ingest.Reading;

/// <summary>
/// Finds the last line of a text file that could be a header, far faster than by splitting its rows. A line with a
/// digit before a dash or a slash is taken to hold a date, and so to be none.
/// </summary>
internal sealed class UndatedLines
{
    private long line = 1, last;
    private bool hasDate;
    private byte previous;

    /// <summary>In a file whose lines end in no line feed, any line could be one.</summary>
    public long Last => line <= 2 ? int.MaxValue : last;

    public void Scan(ReadOnlySpan<byte> bytes)
    {
        while ((hasDate ? bytes.IndexOf((byte)'\n') : bytes.IndexOfAny("\n-/"u8)) is >= 0 and var at)
        {
            if (bytes[at] == '\n')
            {
                last = hasDate || (at <= 1 && previous == '\n') ? last : line;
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
