using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Catalog;

public class ResultsPageTests
{
    private const string Opening = """
        # Results

        These are the public results: the files in a report's `results/` folder, and the sheets of its workbook. Their
        names and columns are [stable](commands.md#what-is-stable). In SQL, write `failure-rates` as `failure_rates`.
        Any other table, such as one that a definition below names, is a working table. [`Query`](commands.md#query)
        reads both kinds. The [glossary](glossary.md) explains the market's terms.

        Files are UTF-8 with LF, sorted by their keys, which come first. Numbers have at most four decimals, percentages
        run from 0 to 100, and instants are UTC. An unknown value is empty, never 0. Text that a spreadsheet would take
        for a formula starts with an apostrophe. A result covers the period unless it says otherwise. A name that ends
        in `mw`, `mwh`, `per_mwh` ($/MWh), `percent`, `points` (percentage points), `minutes` or `cost` ($) gives its unit.
        """;

    [Fact]
    public void The_page_of_results_is_up_to_date()
    {
        using var market = new TestMarket("2025-Q1");
        var session = market.Session();
        var columns = PublicResults.BySubject.SelectMany(names => names).Select(MetricCatalog.BuiltIn.Result)
            .ToDictionary(result => result, result => session.Read(result).Columns);
        var commonKeys = columns.Keys.SelectMany(result => result.Keys.Where(key => IsCommon(result, key))).Distinct();
        var subjects = PublicResults.BySubject.Select(subject => $"## {subject.Key}\n\n" + string.Concat(
            subject.Select(MetricCatalog.BuiltIn.Result).Select(result => Section(result, columns[result]))));
        var contents = PublicResults.BySubject.Select(subject => $"| {subject.Key} | " + string.Join(
            ", ", subject.Select(name => name.Replace('_', '-')).Select(name => $"[{name}](#{name})")) + " |\n");

        GeneratedPage.AssertCurrent(
            "docs/results.md",
            $"{Opening}\n\n| Subject | Results |\n|---|---|\n{string.Concat(contents)}\n## Common keys\n\n"
            + List(commonKeys.Select(key => (key, MetricNotes.Common.Describe(key).Split(" [")[0])))
            + string.Concat(subjects).TrimEnd() + "\n");
    }

    private static bool IsCommon(SqlMetric result, string column) =>
        MetricNotes.Common.Describe(column)?.Split(" [")[0] == ColumnMeaning.Of(result, column).Text;

    private static string Section(SqlMetric result, IEnumerable<string> columns)
    {
        var twin = MetricCatalog.BuiltIn.Result($"load_{result.Name}") is { } found
            ? $" Its twin `{found.ResultName}` is for the areas with [load forecasts alone](uncertainty.md#load-alone)."
            : "";
        var rows =
            from column in columns
            where !(result.Keys.Contains(column) && IsCommon(result, column))
            let meaning = ColumnMeaning.Of(result, column)
            let isPlain = meaning.Unit is "" or "count" or "position" or "hour"
                || meaning.Unit == ColumnMeaning.UnitOfName(column)
            select (column, isPlain ? meaning.Text : $"{meaning.Text} In {meaning.Unit}.");
        return $"### {result.ResultName}\n\n{result.Definition}\n\n"
            + $"Keys: {string.Join(", ", result.Keys.Select(key => $"`{key}`"))}.{twin}\n\n{List(rows)}";
    }

    private static string List(IEnumerable<(string Name, string Meaning)> columns) =>
        $"{string.Concat(columns.Select(column => $"- `{column.Name}`: {column.Meaning}\n"))}\n";
}
