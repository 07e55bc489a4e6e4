using CsCheck;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Reports;

/// <summary>Rounding must not make a sentence contradict its own numbers.</summary>
public sealed class RoundingTests : IDisposable
{
    private readonly TestReport report = new();

    public void Dispose() => report.Dispose();

    [Fact]
    public void Filters_keep_rounding_from_misleading()
    {
        (string Liquid, string Text)[] cases =
        [
            ("0.04 | signed: 1", "0.0"),
            ("-0.4 | signed_mw", "0 MW"),
            ("-0.05 | signed: 1", "−0.1"),
            ("94.96 | percent: beside: 95", "94.96%"),
            ("94.996 | percent: 1, beside: 95", "94.996%"),
            ("94.94 | percent: beside: 95", "94.9%"),
            ("95 | percent: beside: 95", "95.0%"),
            ("95.04 | percent: beside: nil", "95.0%"),
            ("12.2 | mw: beside: 12.4", "12.2 MW"),
            ("22.34 | sum_decimals: 1, 20.37, 1.97", "2"),
            ("22.3 | sum_decimals: 1, 20.3, 2", "1"),
            ("22.3 | sum_decimals: 1, 20.3, nil", "1"),

            // No number of decimals makes two thirds add up.
            ("0.6667 | sum_decimals: 1, 0.3333, 0.3333", "1"),
            ("0.6667 | rounding_note: 1, 0.3333, 0.3333", "(the rounded parts do not add up exactly)"),
            ("22.34 | rounding_note: 2, 20.37, 1.97 | append: '.'", "."),
        ];
        Assert.Equal(
            cases.Select(each => each.Text),
            cases.Select(each => report.Sentence($"{{{{ {each.Liquid} }}}}").Trim()));
        Assert.Contains("but no 'besides'", report.Error("{{ 1 | percent: besides: 95 }}"));
    }

    [Fact]
    public void Numbers_beside_each_other_are_printed_in_their_true_order() =>
        Gen.Select(Gen.Int[10_000, 12_000], Gen.Int[10_000, 12_000]).Check(200, pair =>
        {
            var (one, other) = (pair.Item1 / 10_000m, pair.Item2 / 10_000m);
            static decimal Printed(decimal value, decimal beside) =>
                decimal.Parse(new ValueFormat(ValueStyle.Number, 1, beside).Write(value));

            Assert.Equal(one.CompareTo(other), Printed(one, other).CompareTo(Printed(other, one)));
        });

    [Fact]
    public void A_column_beside_a_target_shows_which_side_a_value_is_on()
    {
        var figure = report.Figure(
            "select unnest([94.96, 95, 90.04]) as share", "table: {columns: [{column: share, decimals: 1, beside: 95}]}");

        Assert.Equal(
            ["94.96", "95.0", "90.0"], ((TextTable)figure.Content).Rows.Select(row => Span.TextOf(row[0].Text)));
    }

    [Fact]
    public void Every_row_of_a_tie_is_named() => Assert.Equal("A and B, in hours 7 and 9", report.Sentence("""
        {% query rows %}from (values ('A', 7, 5), ('B', 9, 5.0), ('C', 1, 4)) as t (name, hour, failures){% endquery %}
        {% assign most = rows | tied: 'failures' %}
        {{ most | map: 'name' | list }}, in {{ most.size | plural: 'hour' }}
        {% for row in most %}
        {{ row.hour | number }}{{ forloop | separator: '' }}
        {% endfor %}
        """));
}
