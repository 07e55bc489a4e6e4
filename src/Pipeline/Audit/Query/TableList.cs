using System.Text.RegularExpressions;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Audit.Explain;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Audit.Query;

/// <summary>The tables that <c>Query</c> can read, each with the start of its definition.</summary>
internal static partial class TableList
{
    private const int LongestSummary = 80;

    public static string Text()
    {
        var results = MetricCatalog.BuiltIn.Results
            .ToLookup(result => result.IsPublic, result => (result.Name, result.Definition));
        return Section("Input tables", InputTables.All.Select(table => (table.Name, table.Meaning)))
            + Section("Public results", results[true])
            + Section("Working tables, which may change in any release", results[false])
            + "\n--sql=NAME gives a table's rows, and --sql=\"describe NAME\" its columns.";
    }

    private static string Section(string heading, IEnumerable<(string Name, string Definition)> tables) =>
        PlainText.Section(
            heading, Wording.Aligned([.. tables.Select(table => new[] { table.Name, Summary(table.Definition) })]));

    private static string Summary(string definition) =>
        FirstSentence().Match(definition.Replace('\n', ' ')).Value is var sentence && sentence.Length > LongestSummary
            ? $"{sentence[..sentence.LastIndexOf(' ', LongestSummary)]} ..."
            : sentence;

    [GeneratedRegex(@"^.*?(\.(?= )|$)")]
    private static partial Regex FirstSentence();
}
