using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Warehouse;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Catalog;

public class CatalogTests
{
    [Fact]
    public void Every_metric_is_defined_and_runs_without_data()
    {
        using var market = new TestMarket("2025-Q1");
        var session = market.Session();

        Assert.All(MetricCatalog.BuiltIn.All, metric => Assert.NotEmpty(metric.Definition));
        Assert.All(
            MetricCatalog.BuiltIn.All.SelectMany(metric => metric.Outputs),
            table => Assert.NotEmpty(session.Query($"from {table} limit 0").Columns));
        Assert.All(
            MetricCatalog.BuiltIn.Results,
            result => Assert.Equal(result.Keys, session.Read(result).Columns.Take(result.Keys.Count)));
        Assert.Equal(
            ["blank_values", "data_completeness", "data_completeness_totals", "data_coverage", "data_summary"],
            session.SupportedResults.Select(result => result.Name));
    }

    [Fact]
    public void Every_column_has_a_meaning_and_every_number_a_unit()
    {
        using var market = new TestMarket("2025-Q1");
        var session = market.Session();

        var faults =
            from result in MetricCatalog.BuiltIn.Results
            from column in TypedColumns(session, result)
            let meaning = ColumnMeaning.Of(result, column.Name)
            let isNumber = column.Type is not ("VARCHAR" or "BOOLEAN" or "DATE" or "TIMESTAMP")
            where meaning.Text == "" || isNumber != (meaning.Unit != "")
            select $"{result.Name}.yaml, beside the query, needs '{column.Name}: What it means.' " + (
                !isNumber ? "under columns, with no unit."
                : meaning.Unit != "" ? "under columns."
                : "under counts, or under columns with its unit after it, as in [MW].");

        Assert.True(!faults.Any(), string.Join('\n', faults));
    }

    [Fact]
    public void The_files_beside_the_queries_name_only_what_exists()
    {
        using var market = new TestMarket("2025-Q1");
        var (session, catalog) = (market.Session(), MetricCatalog.BuiltIn);
        var published = catalog.Results.SelectMany(result => session.Read(result).Columns).ToHashSet();

        var unknown = RseReports.Metrics.EmbeddedFiles.Names.Where(file => file.EndsWith(".yaml"))
            .Select(Path.GetFileNameWithoutExtension)
            .Select(name => (Name: name, Notes: MetricNotes.Of(name)))
            .SelectMany(
                file => file.Notes.Reads.Keys.Append(file.Name).Append(file.Notes.Like ?? file.Name)
                    .Except(["others", "common_columns"])
                    .Where(table => catalog.Maker(table) is null && InputTables.Find(table) is null)
                    .Concat(file.Notes.Columns.Keys.Concat(file.Notes.Counts.Keys).Except(published)),
                (file, word) => $"{file.Name}.yaml names {word}, which is no table, nor a column of any result.");

        Assert.True(!unknown.Any(), string.Join('\n', unknown));
    }

    [Theory]
    [InlineData("assistance_summary", "added_mwh", "MWh", "The energy imported above the lifted limit.")]
    [InlineData("demand_bridge", "pump_load_mw", "MW", "Non-participating pump load.")]
    [InlineData("load_uncertainty_coverage", "coverage_percent", "%", "The share of five-minute load errors")]
    [InlineData("induced_transfer_curves", "measure", "", "The unit of the induced transfer")]
    [InlineData("assistance", "no_such_column", "", "")]
    public void A_meaning_is_inherited(string result, string column, string unit, string start)
    {
        var meaning = ColumnMeaning.Of(MetricCatalog.BuiltIn.Maker(result), column);

        Assert.Equal(unit, meaning.Unit);
        Assert.Equal(start, start == "" ? meaning.Text : meaning.Text[..start.Length]);
    }

    [Fact]
    public void The_page_of_results_is_up_to_date()
    {
        using var market = new TestMarket("2025-Q1");
        var session = market.Session();
        var sections = MetricCatalog.BuiltIn.Results.Where(result => !result.Name.StartsWith("load_")).Select(result =>
        {
            var columns = TypedColumns(session, result).Select(column =>
            {
                var (meaning, unit) = ColumnMeaning.Of(result, column.Name);
                var name = result.Keys.Contains(column.Name) ? $"**`{column.Name}`**" : $"`{column.Name}`";
                return $"| {name} | {(column.Type == "TIMESTAMP" ? "UTC" : unit)} | {meaning} |\n";
            });
            return $"## {result.ResultName}\n\n{result.Definition}\n\n"
                + $"| Column | Unit | Meaning |\n|---|---|---|\n{string.Concat(columns)}";
        });

        GeneratedPage.AssertCurrent("docs/results.md", $"""
            # Results

            Each file of `results/`, generated from the queries in `src/Metrics` and the `.yaml` files beside them. Keys are in bold.
            The [glossary](glossary.md) has the market's abbreviations.

            Files are UTF-8 with LF, sorted by their keys. Numbers have at most four decimals, percentages run from 0 to 100, and
            instants are UTC. An undefined value is empty, never 0. `area` is the area's code. Text that a spreadsheet would take for
            a formula starts with an apostrophe. A result covers the period unless it says otherwise.

            Each result named `uncertainty-…`, but for `uncertainty-adder`, has a twin named `load-uncertainty-…` with the same
            columns, for the areas that have [load forecasts alone](uncertainty.md#load-alone).

            {string.Join('\n', sections)}
            """);
    }

    private static IEnumerable<(string Name, string Type)> TypedColumns(MetricSession session, SqlMetric result) =>
        session.Query($"select column_name, column_type from (describe {result.Name})").Rows
            .Select(row => ((string)row[0], (string)row[1]));
}
