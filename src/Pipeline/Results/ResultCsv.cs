namespace RseReports.Pipeline.Results;

/// <summary>The one CSV format of <c>results/</c> and <c>figures/</c>.</summary>
internal static class ResultCsv
{
    public static byte[] Write(ResultTable table)
    {
        using var bytes = new MemoryStream();
        using (var text = new StreamWriter(bytes, bufferSize: 1 << 14))
        {
            foreach (var row in table.Rows.Prepend([.. table.Columns]))
            {
                for (var column = 0; column < row.Length; column++)
                {
                    text.Write(row[column] is string words ? Quote(words) : Format(row[column]));
                    text.Write(column == row.Length - 1 ? '\n' : ',');
                }
            }
        }

        return bytes.ToArray();
    }

    /// <summary>A cell as results spell it, before any quoting.</summary>
    public static string Format(object? cell) => cell switch
    {
        null => "",
        bool flag => flag ? "true" : "false",
        decimal number => Number(number),
        DateOnly day => day.ToString("O"),
        DateTime instant => $"{instant:s}Z",
        _ => (string)cell,
    };

    /// <summary>Without trailing zeros. A custom format string would be several times slower.</summary>
    private static string Number(decimal number)
    {
        Span<char> digits = stackalloc char[32];
        number.TryFormat(digits, out var length);
        return number == 0
            ? "0"
            : (number.Scale == 0 ? digits[..length] : digits[..length].TrimEnd('0').TrimEnd('.')).ToString();
    }

    private static string Quote(string text)
    {
        // A spreadsheet would run text that starts like a formula; the apostrophe keeps it text.
        var safe = text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? $"'{text}" : text;
        return safe.AsSpan().ContainsAny(",\"\n\r") ? $"\"{safe.Replace("\"", "\"\"")}\"" : safe;
    }
}
