namespace RseReports.Pipeline.Ingest.Reading;

/// <summary>Rows of text, from a file of any format. Blank rows are left out, and cells are trimmed.</summary>
/// <param name="Rows">Reads from the top each time that it is called.</param>
internal sealed record Sheet(Func<IEnumerable<RawRow>> Rows)
{
    /// <summary>Where the sheet lies inside an archive or a workbook.</summary>
    public string? Member { get; init; }

    /// <summary>Set for delimited text only.</summary>
    public char? Separator { get; init; }

    /// <summary>The OASIS report that the content says it is.</summary>
    public string? Report { get; init; }

    /// <summary>The row of its header, if it lies under another table. The file's name then does not apply.</summary>
    public int? LaterHeader { get; init; }

    /// <summary>Why the file holds no table at all.</summary>
    public string? WhyNoRows { get; init; }

    /// <summary>Whether no rows are expected, as when OASIS has no data.</summary>
    public bool IsEmptyAsExpected { get; init; }

    public string? Warning { get; init; }

    /// <summary>Whether a workbook hides it.</summary>
    public bool IsHidden { get; init; }

    /// <summary>Stops the run if the sheet turns out to be data.</summary>
    public string? Fault { get; init; }

    /// <summary>Set when DuckDB can read the file itself.</summary>
    public BulkFile? Bulk { get; init; }

    public static Sheet Without(string why) => new(() => []) { WhyNoRows = why };
}

/// <param name="Number">The line or row at which a user finds it.</param>
internal sealed record RawRow(int Number, string[] Cells)
{
    /// <summary>Which cells the file stores as numbers, so that their point is surely a decimal point.</summary>
    public bool[]? IsNumber { get; init; }

    /// <summary>Which cells a workbook shows with a time of day. At midnight their text is a date alone.</summary>
    public bool[]? ShowsTime { get; init; }

    /// <summary>Whether the file ends in this row with no line end, as one that was cut short would.</summary>
    public bool IsUnended { get; init; }

    public bool HasOpenQuote { get; init; }

    /// <summary>Whether a workbook hides it, or its sheet.</summary>
    public bool IsHidden { get; init; }

    public string this[int index] => index < Cells.Length ? Cells[index] : "";
}

/// <summary>A UTF-8 or Parquet file, and what is needed to check that DuckDB read it rightly.</summary>
internal sealed record BulkFile(string Path)
{
    /// <summary>How many lines a text file has, blank ones at its end apart.</summary>
    public long Lines { get; init; }

    public long Bytes { get; init; }

    public long Separators { get; init; }

    /// <summary>The last line with no digit before a dash or slash. Every later one seems to have a date.</summary>
    public long LastUndatedLine { get; init; }

    /// <summary>The SQL type of each column of a Parquet file; null for text.</summary>
    public IReadOnlyList<string>? Types { get; init; }
}

/// <summary>
/// A file that is damaged or beyond a limit. The message leaves the file's name to whoever catches it.
/// </summary>
internal sealed class UnreadableFileException(string message, Exception? cause = null) : Exception(message, cause);
