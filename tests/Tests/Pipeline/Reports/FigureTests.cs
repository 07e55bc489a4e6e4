using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Tests.Pipeline.Reports;

public sealed class FigureTests : IDisposable
{
    private readonly TestReport report = new();

    public void Dispose() => report.Dispose();

    [Fact]
    public void A_table_shows_unknowns_and_says_how_many_rows_are_only_in_its_file()
    {
        const string Query =
            "from (values ('A', 1234.5, 2025), ('B', null, 2024), ('C', 0, 2023)) as given (area, mw, year)";
        var figure = report.Figure(
            Query,
            "table: {limit: 2, columns: "
            + "[{column: area}, {column: mw, title: Mean, unit: MW}, {column: year, format: text}]}");

        var table = (TextTable)figure.Content;
        Assert.Equal(["A|1,235|2025", "B|n/a|2024"], Lines(table));
        Assert.Equal(new TableColumn("Mean (MW)", Align.Right), table.Columns[1]);
        Assert.Equal("1 more row is in figures/f.csv.", Span.TextOf(figure.Footnote));
        Assert.Equal("area,mw,year\nA,1234.5,2025\nB,,2024\nC,0,2023\n",
            TestReport.Text(report.Render("{% figure 'f' %}"), "figures/f.csv"));
    }

    [Fact]
    public void A_heat_table_tells_every_state_apart_and_keeps_a_month_that_has_no_rows()
    {
        var table = (TextTable)report.Figure("""
            from (values ('A', '2024-11', 8, 'value', false), ('A', '2024-12', 0.01, 'value', true),
              ('A', '2025-02', 0, 'none', false),
              ('B', '2024-11', null, 'not_member', false), ('B', '2024-12', null, 'value', true),
              ('B', '2025-02', -8, 'value', false))
              as given (area, month, rate, state, part)
            """,
            "heat: {row: area, column: month, value: rate, decimals: 1, state: state, partial: part, "
            + "labels: {none: Passed}}").Content;

        Assert.Equal(["A|8.0|<0.1*|n/a|–", "B|·|n/a|n/a|−8.0"], Lines(table));
        Assert.Equal([("", 0, 1), ("2024", 1, 2), ("2025", 3, 2)], table.Groups());
        Assert.Equal(
            ["Passed", "Not yet a member", "No data", "Part of the month"], table.Key.Select(entry => entry.Meaning));
        Assert.True(table.Rows[0][1].Fill.Value.Red < table.Rows[0][2].Fill.Value.Red, "The larger value is darker.");
        Assert.NotEqual(table.Rows[0][1].Fill, table.Rows[1][4].Fill);
        Assert.Null(table.Rows[0][4].Fill);
    }

    [Fact]
    public void Negative_values_of_a_heat_table_take_the_hue_that_it_names()
    {
        Assert.Equal(Fills("color: imports, negative_color: exports"),
            Fills("color: exports, negative_color: imports").Reverse());

        IEnumerable<Rgb?> Fills(string colors) => ((TextTable)report.Figure(
                "select 'A' as x, unnest([5, -5]) as y",
                $"heat: {{row: x, column: y, type: category, value: y, {colors}}}").Content)
            .Rows[0].Skip(1).Select(cell => cell.Fill);
    }

    [Theory]
    [InlineData("select 1 as x, 2 as y where false", "table: {columns: [{column: x}]}")]
    [InlineData("select 1 as x, null as y", "heat: {row: x, column: x, type: category, value: y}")]
    [InlineData("select 1 as x, null as y",
        "chart: {x: {column: x}, y: {title: MW}, layers: [{mark: line, y: y}, {mark: rule, y: 5}]}")]
    [InlineData(
        "select 1 as x, 0 as y", "chart: {x: {column: x}, y: {title: MW}, layers: [{mark: bar, y: y, label: total}]}")]
    public void With_nothing_to_draw_a_figure_is_its_sentence(string query, string form) =>
        Assert.Equal("Nothing.", Span.TextOf(Assert.IsType<Note>(report.Figure(query, form).Content).Text));

    [Theory]
    [InlineData("Table: {COLUMNS: [{Column: Share, Format: Percent, decimals: 1}]}", "12.5%")]
    [InlineData("table: {columns: [&same {column: share, decimals: 2}, *same]}", "12.50|12.50")]
    public void A_figure_may_use_any_letter_case_and_YAML_aliases(string form, string line) =>
        Assert.Equal([line], Lines((TextTable)report.Figure("select 12.5 as share", form).Content));

    [Fact]
    public void Mistakes_give_the_file_and_line_even_when_there_are_no_rows()
    {
        const string None = "select 1 as x, 2 as mean_mw where false";
        const string Twice = "from (values ('A', 1), ('A', 2)) as given (x, y)";
        const string Axes = "chart:\n  x: {column: x}\n  y: {title: MW}\n  layers:\n    - ";
        (string Query, string Form, string Message)[] cases =
        [
            (None, Axes + "{mark: bar, y: mean}", "line 7: There is no column 'mean'. Did you mean mean_mw?"),
            (None, Axes + "{mark: bars, y: x}", "line 7: There is no mark 'bars'. Did you mean bar?"),
            (None, Axes + "{mark: bar, y: x, colour: red}", "line 7: There is no key 'colour'. Did you mean color?"),
            (None, Axes + "{mark: bar, y: x, series: x, color: bleu}",
                "line 7: There is no colour 'bleu'. Did you mean blue?"),
            (None, Axes + "{mark: band, low: x}", "line 7: The key 'high' is missing."),
            (None, Axes + "{mark: rule}", "line 7: A rule has either x or y."),
            (None, "note: a", "line 1: A figure has exactly one of the keys"),
            (Twice, "note: {{ x }}\ntable: {columns: [{column: x}]}", "line 3: A single value belongs here."),
            (None, "Caption: b\ntable: {columns: [{column: x}]}", "line 3: The key 'Caption' is given twice."),
            (None, "table: {columns: [", "This is not valid YAML."),
            (Twice, Axes + "{mark: line, y: y}", "line 7: The query has two rows for A."),
            (Twice, Axes + "{mark: line, y: x}", "line 7: In the column 'x', 'A' is not a number."),
            (Twice, "heat: {row: x, column: x, type: category, value: y}", "line 3: The query has two rows for A, A."),
        ];
        Assert.All(cases, each => Assert.StartsWith(
            $"t.md: figures/f.yaml: {each.Message}",
            report.WithFigure(each.Query, each.Form).Error("{% figure 'f' %}")));
    }

    private static IEnumerable<string> Lines(TextTable table) =>
        table.Rows.Select(row => string.Join('|', row.Select(cell => Span.TextOf(cell.Text))));
}
