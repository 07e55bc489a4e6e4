using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Templates;

namespace RseReports.Tests.Pipeline.Reports;

public sealed class TemplateTests : IDisposable
{
    private const string OneCell = "table: {columns: [{column: n}]}";

    private readonly TestReport report = new();

    public void Dispose() => report.Dispose();

    [Fact]
    public void Filters_write_numbers_dates_and_lists_for_readers()
    {
        (string Liquid, string Text)[] cases =
        [
            ("1234.5 | number", "1,235"),
            ("-1234.56 | mw: 1", "−1,234.6 MW"),
            ("3 | signed", "+3"),
            ("-0.01 | signed: 1", "0.0"),
            ("0 | signed", "0"),
            ("2.35 | percent", "2.4%"),
            ("0.02 | percent", "<0.1%"),
            ("-0.2 | mwh", ">−1 MWh"),
            ("-1234.5 | money: 2", "−$1,234.50"),
            ("'2025-03' | month", "March 2025"),
            ("period.last_day | day", "March 31, 2025"),
            ("date | date: '%Y/%m/%d'", "2025/04/15"),
            ("period.days | count: 'day'", "90 days"),
            ("1.0 | count: 'day'", "1 day"),
            ("0 | count: 'penny', 'pence'", "no pence"),
            ("2 | plural: 'was', 'were'", "were"),
            ("'a,b,c' | split: ',' | list", "a, b and c"),
            ("'a,b,c' | split: ',' | list: 2", "a, b and c"),
            ("'a,b,c,d' | split: ',' | list: 2", "a, b and 2 others"),
            ("7 | divided_by: 2", "3.5"),
            ("7 | divided_by: 0 | number", "unknown"),
            ("nil | plus: 1 | times: 2 | mw", "unknown"),
            ("settings.flexibility_tolerance_mw | plus: 1", "2"),
        ];
        Assert.Equal(
            cases.Select(each => each.Text),
            cases.Select(each => report.Sentence($"{{{{ {each.Liquid} }}}}")));
    }

    [Fact]
    public void A_query_takes_variables_and_keeps_the_type_of_each()
    {
        var text = report.Sentence("""
            {% assign day = period.first_day %}{% assign name = "it's" %}{% assign n = 2 %}{% assign part = 0.25 %}
            {% query first %}select day_start($day) - interval 1 minute as instant, $day + $n as later,
              $name as name, '$n' as quoted, 10 * $part as share{% endquery %}
            {% assign instant = first[0].instant %}
            {% query second %}select $instant + interval 1 minute as instant{% endquery %}
            {{ first[0].instant | datetime }}; {{ first[0].instant | day }}; {{ second[0].instant | time }};
            {{ first[0].later | day }}; {{ first[0].name }}; {{ first[0].quoted }}; {{ first[0].share }};
            {% if first[0].later > day %}later{% endif %}
            """);
        Assert.Equal("December 31, 2024 23:59; December 31, 2024; 00:00; January 3, 2025; it's; $n; 2.5; later", text);
    }

    [Fact]
    public void Rows_work_with_liquids_own_filters_and_an_empty_result_has_a_nil_first_row()
    {
        var text = report.Sentence("""
            {% query rows %}from (values ('b', 2, true), ('a', 3, true), ('c', 1, false))
              as given (name, n, kept){% endquery %}
            {% query none %}select 1 as n where false{% endquery %}
            {{ rows | where: 'kept' | sort: 'name' | map: 'name' | list }}, {{ rows | sum: 'n' }},
            {{ none.first.n | number }},
            {% for row in rows reversed limit: 2 offset: 1 %}{{ row.name }}{% endfor -%}
            {% assign last = rows | last %}{{ last.n }}{{ rows | size }}
            {% if none == empty and rows != empty and none == blank and none.size == 0 %}empty{% endif -%}
            {% for row in none %}{% else %}!{% endfor %}
            """);
        Assert.Equal("a and b, 6, unknown, ca13 empty!", text);
    }

    [Fact]
    public void Sections_and_figures_are_numbered_and_refs_may_point_forward()
    {
        var blocks = report.WithFigure("select $n as n", OneCell).Read("""
            # Summary {.unnumbered}
            See {% ref 'f', n: 3 %} and {% ref 'f' %}, not {% ref 'f', n: 9 %}.
            # One
            ## Detail
            {% figure 'f', n: 1 %}{% figure 'f', n: 2 %}
            # Notes {.appendix}
            ## More
            {% figure 'f', n: 3 %}
            """).Blocks;

        Assert.Equal(["Summary", "1 One", "1.1 Detail", "Appendix A. Notes", "A.1 More"],
            blocks.OfType<Heading>().Select(heading => heading.FullText));
        Assert.Equal(["Table 1.1", "Table 1.2", "Table A.1"], blocks.OfType<Figure>().Select(figure => figure.Label));
        Assert.Equal("See Table\u00A0A.1 and Table\u00A01.1, not (figure left out).",
            Span.TextOf(blocks.OfType<Paragraph>().Single().Text));
        Assert.Single(report.Market.Log.Warnings);
    }

    [Fact]
    public void Lines_of_tags_do_not_break_a_table()
    {
        var table = Assert.IsType<TextTable>(Assert.Single(report.Read("""
            | N | Square |
            |---|--:|
            {% for n in (1..3) %}
              {% if n != 2 %}
            | {{ n }} | {{ n | times: n }} |
              {% endif %}
            {% endfor %}
            """).Blocks));
        Assert.Equal(
            ["1 1", "3 9"], table.Rows.Select(row => string.Join(' ', row.Select(cell => Span.TextOf(cell.Text)))));
        Assert.Equal(Align.Right, table.Columns[1].Align);
    }

    [Fact]
    public void A_block_without_its_data_shrinks_to_a_note_and_the_silent_test_leaves_none()
    {
        report.Market.With("markets", "area, market, interval_start, transfer_mw\nA, FMM, 2025-01-02 08:00, 5");
        var rendered = report.Render("""
            {% needs 'markets[FMM](transfer_mw)' %}Shown.{% endneeds %}
            {% needs 'markets[RTD](transfer_mw)' %}{{ never_evaluated }}{% endneeds %}
            {% if has.rse_tests %}Tests.{% elsif has['markets[FMM]'] %}Markets of {{ focus.area }}.{% endif %}
            """);

        const string Note = "Left out for lack of data. This needs `RTD` rows in table `markets` (`transfer_mw`).";
        Assert.EndsWith($"Shown.\n\n> {Note}\n\nMarkets of A.\n", TestReport.Text(rendered, "report.md"));
        Assert.Equal(["`RTD` rows in table `markets` (`transfer_mw`)"], rendered.MissingData);
    }

    [Fact]
    public void Files_beside_the_template_go_first_and_all_that_were_read_are_listed()
    {
        var rendered = report.With("parts/introduction.md", "Mine, {{ who }}.{% assign kept = 'Kept' %}")
            .With("parts/unused.md", "")
            .With("palette.yaml", "colors: {blue: '#010203'}")
            .WithFigure(
                "select 1 as n", "chart: {x: {column: n}, y: {title: MW}, layers: [{mark: bar, y: n, name: HASP}]}")
            .Render("{% include 'introduction', who: 'reader' %} {{ kept }}.{% figure 'f' %}");

        Assert.Contains("Mine, reader. Kept.", TestReport.Text(rendered, "report.md"));
        Assert.Contains("#010203", TestReport.Text(rendered, "figures/f.svg"));
        Assert.Equal(["figures/f.yaml", "palette.yaml", "parts/introduction.md", "t.md"],
            rendered.TemplateFiles.Select(file => file.Name));
        Assert.Equal(
            File.ReadAllBytes(report.Folder["palette.yaml"]),
            rendered.TemplateFiles.Single(file => file.Name == "palette.yaml").Bytes);
    }

    [Fact]
    public void Needs_are_found_through_parts_without_running_anything()
    {
        report.With("parts/a.md", "## Inner {{ x }}\n{%- needs \"markets\" %}x{% include 'a' %}{% endneeds %}");
        report.With("t.md", """
            # Outer {.appendix}
            {% needs 'rse_tests; forecasts' %}{% figure 'b' %}{% include 'a' %}{% endneeds %}
            {% comment %}{% needs 'ties' %}{% endcomment %}
            # Tested
            {% if has['offers; rows(ties)'] %}x{% else %}{% lacking 'y', needs: 'z' %}x{% endlacking %}{% endif %}
            Always.
            """);
        Assert.Equal(
            [
                new("Outer", "rse_tests; forecasts", false), new("Outer", "rse_tests; forecasts; markets", true),
                new("Inner …", "rse_tests; forecasts; markets", true), new("Tested", "offers; ties", false),
                new SectionNeeds("Tested", "", true),
            ],
            TemplateScan.Of(new(report.Folder["t.md"])).Blocks);
    }

    [Fact]
    public void Needs_under_a_heading_of_variables_alone_belong_to_the_section_before()
    {
        report.With("t.md", "# Days\n## {{ day }}, {{ area }}\n{% needs 'markets' %}x{% endneeds %}");
        Assert.Equal(
            [new SectionNeeds("Days", "markets", true)], TemplateScan.Of(new(report.Folder["t.md"])).Blocks);
    }

    [Fact]
    public void Mistakes_are_errors_that_name_the_file_and_the_cause()
    {
        report.With("parts/loop.md", "{% include 'loop' %}")
            .With("parts/bad.md", "{{ perod.label }}")
            .With("secret.md", "Outside parts");
        (string Template, string Message)[] cases =
        [
            ("{% include 'bad' %}", "t.md: parts/bad.md: .*perod"),
            ("{{ 1 | nmber }}", "t.md: .*nmber"),
            ("{% if true %}\n{% endif %}\n{% iff %}", @"t.md: .*iff.*\(3:"),
            ("{{ period.lable }}", "Did you mean label"),
            ("{{ metrics.focus_aria }}", "Did you mean focus_area"),
            ("{% include 'loop' %}", "includes itself"),
            ("{% include '../secret' %}", "There is no part '../secret'"),
            ("{% ref 'nowhere/at-all' %}", "There is no figure 'nowhere/at-all'"),
            ("{% query r %}select 1 as total{% endquery %}{{ r.first.totl }}", "no column 'totl'. Did you mean total"),
            ("{% query r %}select 1 as total{% endquery %}{{ r.total }}", "write .first.total"),
            ("{% query r %}select $absent{% endquery %}", "no argument or variable 'absent'"),
            ("{% query r %}select {{ 1 }}{% endquery %}", "holds Liquid"),
            ("{% query r %}select nothing{% endquery %}", "The query 'r' failed.*nothing"),
            ("{{ 'many' | mw }}", "'many' is not a number"),
            ("---\ntitel: A\n---\n", "not 'titel: A'"),
            ("", "is empty"),
        ];
        Assert.All(cases, each => Assert.Matches(each.Message, report.Error(each.Template)));
    }
}
