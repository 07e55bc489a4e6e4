using System.Text.RegularExpressions;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Warehouse;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Catalog;

public class CatalogTests
{
    [Fact]
    [Trait("Suite", "Full")]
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
            ["blank_values", "data_completeness", "data_coverage", "data_summary", "revisions_by_day"],
            session.SupportedResults.Select(result => result.Name));
    }

    [Fact]
    public void Every_table_of_intervals_is_counted_in_the_data_appendix()
    {
        using var market = new TestMarket("2025-Q1");
        var read = market.Session().Upstream(MetricCatalog.BuiltIn.Maker("data_coverage"))
            .SelectMany(metric => metric.Mentions);

        Assert.Empty(InputTables.All.Where(table => table.IsTimed).Select(table => table.Name).Except(read));
    }

    [Fact]
    public void An_area_of_any_table_is_known_and_only_a_new_area_recomputes_what_rests_on_the_list()
    {
        using var market = new TestMarket("2025-Q1").With("emergencies", "area, start\nNEVP, 2025-03-05 08:00");
        Assert.Equal(["NV Energy"], market.Rows("select area_name from area_labels"));
        market.Log.Stages.Clear();

        Assert.Single(market.With("ties", "from_area, to_area\nNEVP, NEVP").Rows("from area_labels"));
        Assert.Empty(market.Log.Stages);
        Assert.Equal(2, market.With("ties", "from_area, to_area\nNEVP, B").Rows("from area_labels").Length);
    }

    [Fact]
    [Trait("Suite", "Full")]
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
    [Trait("Suite", "Full")]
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

    // The page and the workbook show one meaning at a time.
    [Fact]
    public void No_meaning_leans_on_the_one_before_it()
    {
        var leaning =
            from file in RseReports.Metrics.EmbeddedFiles.Names.Where(file => file.EndsWith(".yaml"))
            let notes = MetricNotes.Of(Path.GetFileNameWithoutExtension(file))
            from column in notes.Columns.Concat(notes.Counts)
            where Regex.IsMatch(
                column.Value, @"^(The same|Likewise|Those|That|Its|Their)\b|\b(in|of) those\b(?! \w+ed\b)")
            select $"{file}, {column.Key}: say what '{column.Value}' refers to.";

        Assert.True(!leaning.Any(), string.Join('\n', leaning));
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

    internal static IEnumerable<(string Name, string Type)> TypedColumns(MetricSession session, SqlMetric result) =>
        session.Query($"select column_name, column_type from (describe {result.Name})").Rows
            .Select(row => ((string)row[0], (string)row[1]));
}
