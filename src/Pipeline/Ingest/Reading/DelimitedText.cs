using CsvHelper;

namespace RseReports.Pipeline.Ingest.Reading;

/// <summary>Splits delimited text into rows of trimmed cells, numbered by the line on which each starts.</summary>
internal static class DelimitedText
{
    private static readonly char[] Padding =
        [' ', '\t', '\r', '\n', '\0', '\u001A', '\u00A0', '\u200B', '\u202F', '\u3000', '\uFEFF'];

    public static IEnumerable<RawRow> Rows(Func<TextReader> open, char separator)
    {
        using var file = open();
        using var text = new LastCharacterReader(file);
        var hasOpenQuote = false;
        using var csv = CsvReader.Create(text, new CsvReaderOptions
        {
            Separator = separator,
            DetectSeparatorHint = false,
            HasHeader = false,
            TrimWhitespace = true,
            TrackLineNumbers = true,
            MaxRecordSize = Limits.LineLength,
            // A stray quote, as in 12", is text. But one that is left open takes in rows up to the next quote.
            OnMalformedRecord = record => hasOpenQuote = record.Reason == CsvMalformedReason.UnterminatedQuote
                || record.RawRecord.AsSpan().ContainsAny('\r', '\n'),
        });
        for (var hasRow = Next(csv); hasRow;)
        {
            var row = new RawRow((int)csv.LineNumber, Cells(csv)) { HasOpenQuote = hasOpenQuote };
            hasOpenQuote = false;
            hasRow = Next(csv);
            if (row.HasOpenQuote || Array.Exists(row.Cells, cell => cell.Length > 0))
            {
                yield return hasRow || text.Last is '\r' or '\n' ? row : row with { IsUnended = true };
            }
        }
    }

    public static string Trim(string cell) => cell.AsSpan().ContainsAnyExceptInRange('!', '~')
        ? cell.Trim(Padding).Replace('\u00A0', ' ').Replace("\r\n", "\n")
        : cell;

    private static string[] Cells(CsvReader csv)
    {
        var cells = new string[csv.FieldCount];
        for (var index = 0; index < cells.Length; index++)
        {
            cells[index] = Trim(csv.GetString(index));
        }

        return cells;
    }

    private static bool Next(CsvReader csv)
    {
        try
        {
            return csv.Read();
        }
        catch (CsvFormatException fault)
        {
            throw new UnreadableFileException(
                $"Line {fault.LineNumber} is longer than {Limits.LineLength:N0} characters, the limit, "
                + "or opens a quote that never closes.");
        }
    }

    // CsvHelper does not say whether the last row had a line end, which a file that was cut short lacks.
    private sealed class LastCharacterReader(TextReader text) : TextReader
    {
        public char Last { get; private set; }

        public override int Read(char[] buffer, int index, int count)
        {
            var read = text.Read(buffer, index, count);
            Last = read > 0 ? buffer[index + read - 1] : Last;
            return read;
        }
    }
}
