using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Questions;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Checks;

/// <summary>The rows of one file, column and area that fail a check, described by the first of them.</summary>
internal sealed record Finding(
    string Check, string Table, string Column, string Path, string? Member, int Row, int Rows, string Value, string Why)
{
    public const string ContradictionHeading = "The data contradicts itself:";

    private string MoreRows => Rows > 1 ? $", and {Wording.Count(Rows - 1, "more row")}" : "";

    public static List<Finding> Doubts(Database database) => Read(database, Severity.Doubt);

    public static List<Finding> Questions(Database database) => Read(database, Severity.Question);

    public static List<Finding> Contradictions(Database database) => Read(database, Severity.Error);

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

    /// <param name="hasRules">Whether the file has a mapping, so that a remedy must not add a second.</param>
    public Question Ask(bool hasRules)
    {
        var value = Value is ['-', >= '0' and <= '9', ..] ? Value : YamlValue.Quoted(Value);
        var remedies = InputChecks.All.First(check => check.Name == Check).Remedies
            .Select(remedy => remedy.Replace("COLUMN", Column).Replace("VALUE", value))
            .Select(remedy => !remedy.StartsWith("columns:") ? remedy : hasRules ? null : $"table: {Table}\n{remedy}");
        var question = Question.Accepting(Check, Why, remedies.OfType<string>()).At(Row, Column, Value);
        return question with
        {
            Path = Path,
            Member = Member,
            Evidence = question.Evidence + MoreRows,
        };
    }

    public string Describe() => Wording.OneLine($"{Wording.Place(Path, Member)}, {Details()}");

    /// <summary>Worded to follow the file's name.</summary>
    public string Details() => $"row {Row}, column {Column}: {Wording.Quote(Value)}{MoreRows}. {Why}";

    private static List<Finding> Read(Database database, Severity severity) => database.Query($"""
        select check_name, table_name, column_name, path, member, source_row, row_count, value, why
        from store.findings where severity = '{severity}'
        order by path, member, source_row, table_name, column_name, check_name, area, value
        """,
        row => new Finding(
            row.GetString(0), row.GetString(1), row.GetString(2), row.GetString(3), row[4] as string, row.GetInt32(5),
            row.GetInt32(6), row.GetString(7), row.GetString(8)));
}
