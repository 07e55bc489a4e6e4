using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Tests.Pipeline.Reports;

public sealed class LeftOutTests : IDisposable
{
    private const string Template = """
        # First

        {% include_last 'list' %}

        # Second

        ## Inner

        {% needs 'markets(price)', topic: 'prices' %}Prices.{% endneeds %}

        # Third

        {% lacking 'trends', needs: 'a year' %}No trend.{% endlacking %}

        {% figure 'f' %}
        """;

    private readonly TestReport report = new TestReport()
        .With("parts/list.md", "Lacks:{% for each in left_out %} {{ each.topic }} takes {{ each.needs }}.{% endfor %}")
        .WithFigure("select 1 as a where false", "table: {columns: [{column: a}]}");

    [Fact]
    public void A_template_that_asks_for_it_loses_what_is_empty_and_can_list_that_beforehand() => Assert.Equal(
        ["1 First", "Lacks: prices takes table markets (price). trends takes a year."],
        Texts("{% leave_out_missing %}\n" + Template));

    [Fact]
    public void Any_other_template_keeps_its_notes() => Assert.Equal(
        [
            "1 First", "Lacks:", "2 Second", "2.1 Inner",
            "Left out for lack of data. This needs table markets (price).", "3 Third", "No trend.", "Table 3.1",
        ],
        Texts(Template));

    [Fact]
    public void An_empty_figure_stays_if_the_text_refers_to_it_and_as_a_sentence_if_that_is_a_finding()
    {
        Assert.Equal(
            ["See Table\u00A01.", "Table 1"], Texts("{% leave_out_missing %}See {% ref 'f' %}.{% figure 'f' %}"));

        report.WithFigure("select 1 as a where false", "empty_is_finding: true\ntable: {columns: [{column: a}]}");
        Assert.Equal(["1 Only", "Nothing."], Texts("{% leave_out_missing %}\n# Only\n{% figure 'f' %}"));
    }

    [Theory]
    [InlineData("table: {hide_empty: true, columns: [{column: area}, {column: never}, {column: mw}]}", "area mw")]
    [InlineData("heat: {hide_empty: true, row: area, column: month, value: mw}", " Jan Apr")]
    [InlineData("heat: {row: area, column: month, value: mw}", " Jan Feb Mar Apr")]
    public void Columns_without_a_value_can_be_hidden(string form, string titles)
    {
        var figure = report.Figure(
            "from (values ('A', '2025-01', 1, null), ('A', '2025-02', null, null), ('A', '2025-04', 0, null)) "
            + "as given (area, month, mw, never)",
            form);

        Assert.Equal(titles, string.Join(' ', ((TextTable)figure.Content).Columns.Select(column => column.Title)));
    }

    [Fact]
    public void A_default_yields_to_an_argument_but_not_to_a_variable()
    {
        report.With("parts/p.md", "{% defaults side: 'up' %}{{ side }}");

        Assert.Equal(
            "up down mine",
            report.Sentence("{% assign side = 'mine' %}{% include 'p' %} {% include 'p', side: 'down' %} {{ side }}"));
    }

    public void Dispose() => report.Dispose();

    private IEnumerable<string> Texts(string template) => report.Read(template).Blocks.Select(block => block switch
    {
        Heading heading => heading.FullText,
        Paragraph paragraph => Span.TextOf(paragraph.Text),
        Note note => Span.TextOf(note.Text),
        _ => ((Figure)block).Label,
    });
}
