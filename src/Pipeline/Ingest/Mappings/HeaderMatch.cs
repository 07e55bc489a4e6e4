namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>How well a header fits a mapping. It chooses among mappings, and explains why none fits.</summary>
internal sealed record HeaderMatch
{
    /// <summary>Whether the file can be read: it has all the keys and, under a mapping with rules, a value.</summary>
    public bool IsWhole { get; init; }

    /// <summary>How many of the file's own columns are read.</summary>
    public int ColumnCount { get; init; }

    /// <summary>How many of the table's value columns are filled.</summary>
    public int ValueCount { get; init; }

    /// <summary>The missing columns without which the file cannot be read.</summary>
    public IReadOnlyList<string> MissingKeys { get; init; } = [];

    /// <summary>The value columns that the mapping names and the file does not have.</summary>
    public IReadOnlyList<string> MissingValues { get; init; } = [];

    /// <summary>The file's columns that are not read.</summary>
    public IReadOnlyList<string> Unused { get; init; } = [];

    /// <summary>Columns that are read and that the header has twice.</summary>
    public IReadOnlyList<string> Repeated { get; init; } = [];

    /// <summary>Whether the mapping names one of <see cref="Layout.Derived"/>.</summary>
    public bool UsesDerived { get; init; }
}
