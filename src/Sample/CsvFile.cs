using System.Buffers.Text;
using System.Text;

namespace RseReports.Sample;

/// <summary>
/// Writes the synthetic market's rows, which need no quoting, without making a string for each of millions of cells.
/// A file that gets no row is not created.
/// </summary>
internal sealed class CsvFile(string path, string header) : IDisposable
{
    private const int LongestRow = 1024;

    private readonly byte[] buffer = new byte[1 << 16];
    private readonly byte[] hourText = new byte["2025-01-01T08:".Length];
    private DateTime hourWritten;
    private FileStream? file;
    private int length;

    public long Rows { get; private set; }

    public CsvFile Text(string? text)
    {
        length += Encoding.ASCII.GetBytes(text, buffer.AsSpan(length));
        return Next();
    }

    public CsvFile Flag(bool flag) => Text(flag ? "true" : "false");

    public CsvFile Date(DateOnly? date) => Text(date?.ToString("O"));

    public CsvFile Instant(SampleHour hour, int minute = 0)
    {
        if (hour.Start != hourWritten)
        {
            hourWritten = hour.Start;
            Encoding.ASCII.GetBytes($"{hourWritten:yyyy-MM-dd'T'HH':'}", hourText);
        }

        Append(hourText);
        Append([(byte)('0' + (minute / 10)), (byte)('0' + (minute % 10))]);
        Append(":00Z"u8);
        return Next();
    }

    /// <summary>To a tenth; empty for null.</summary>
    public CsvFile Number(double? value)
    {
        if (value is { } known)
        {
            var tenths = (long)Math.Round(known * 10);
            Append(tenths < 0 ? "-"u8 : []);
            var (whole, tenth) = Math.DivRem(Math.Abs(tenths), 10);
            Utf8Formatter.TryFormat(whole, buffer.AsSpan(length), out var written);
            length += written;
            Append(tenth == 0 ? [] : [(byte)'.', (byte)('0' + tenth)]);
        }

        return Next();
    }

    public void End()
    {
        buffer[length - 1] = (byte)'\n';
        Rows++;
        if (length > buffer.Length - LongestRow)
        {
            Flush();
        }
    }

    public void Dispose()
    {
        try
        {
            Flush();
        }
        finally
        {
            file?.Dispose();
        }
    }

    private void Append(ReadOnlySpan<byte> bytes)
    {
        foreach (var next in bytes)
        {
            buffer[length++] = next;
        }
    }

    private CsvFile Next()
    {
        buffer[length++] = (byte)',';
        return this;
    }

    private void Flush()
    {
        if (length == 0)
        {
            return;
        }

        if (file is null)
        {
            file = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0);
            file.Write(Encoding.ASCII.GetBytes(header + "\n"));
        }

        file.Write(buffer, 0, length);
        length = 0;
    }
}
