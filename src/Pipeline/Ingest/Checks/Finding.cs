using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Checks;

/// <summary>The rows of one file, column and area that fail a check, told by the first of them.</summary>
internal sealed record Finding(
    string Check, string Table, string Column, string Path, string? Member, int Row, int Rows, string Value, string Why)
{
    public const string ContradictionHeading = "The data contradicts itself:";

    public static List<Finding> Doubts(Database database) => Read(database, "not is_error");

    public static List<Finding> Contradictions(Database database) => Read(database, "is_error");

    /// <summary>A line for each column that fails a check, since ninety daily files can all have one fault.</summary>
    public static List<string> Summarise(IEnumerable<Finding> findings) =>
    [
        .. findings.GroupBy(finding => (finding.Check, finding.Table, finding.Column)).SelectMany(alike =>
            alike.Count() <= Limits.AlikeDoubtsListed
                ? alike.Select(finding => finding.Describe())
                : [alike.First().Describe() + $" --target=Inspect shows {alike.Count() - 1:N0} more of this kind."]),
    ];

    /// <summary>All of them under a heading, as a paragraph of Inspect; nothing if there are none.</summary>
    public static string Listing(string heading, List<Finding> findings) => findings.Count == 0 ? ""
        : $"{heading}{string.Concat(findings.Select(finding => $"\n  {finding.Describe()}"))}\n\n";

    public string Describe() => Wording.OneLine($"{Wording.Place(Path, Member)}, {Details()}");

    /// <summary>Worded to follow the file's name.</summary>
    public string Details() => $"row {Row}, column {Column}: {Wording.Quote(Value)}"
        + (Rows > 1 ? $", and {Wording.Count(Rows - 1, "more row")}" : "") + $". {Why}";

    private static List<Finding> Read(Database database, string condition) => database.Query($"""
        select check_name, table_name, column_name, path, member, source_row, row_count, value, why
        from store.findings where {condition}
        order by path, member, source_row, table_name, column_name, check_name, area
        """,
        row => new Finding(
            row.GetString(0), row.GetString(1), row.GetString(2), row.GetString(3), row[4] as string, row.GetInt32(5),
            row.GetInt32(6), row.GetString(7), row.GetString(8)));
}
