using System.Text.RegularExpressions;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Reports;

/// <summary>Holds docs/templates.md to the program. <see cref="NumbersTests"/> runs its whole template.</summary>
public sealed class TemplateManualTests : IDisposable
{
    private static readonly string Page = File.ReadAllText(
        Path.Combine(ReferenceData.Checkout, "docs", "templates.md"));

    private readonly TestReport report = new();

    [Fact]
    public void Each_listed_macro_has_those_parameters_and_gives_that_value()
    {
        var (session, macros) = (report.Market.Session(), Table("Macro"));

        Assert.True(macros.Count > 20);
        Assert.All(macros, row =>
        {
            var name = row[0].Trim('`').Split('(')[0];
            Assert.StartsWith($"{row[0].Trim('`')} as", name + SqlMacros.Of(name));
            Assert.Contains($"{name}(", row[2]);
            var value = session.Query($"select {row[2].Trim('`')}").Rows.Single().Single();
            Assert.Equal(row[3], value is null ? "NULL" : ResultCsv.Format(value));
        });
    }

    [Fact]
    public void Each_filter_prints_what_its_example_on_a_number_says()
    {
        var filters = Table("Filter").FindAll(row => row[1] is ['`', >= '0' and <= '9', ..]);

        Assert.True(filters.Count >= 7);
        Assert.All(filters, row =>
        {
            var printed = Regex.Matches(row[1], "`(.+?)`")
                .Select(code => report.Sentence($"{{{{ {code.Groups[1]} }}}}"));
            Assert.StartsWith(string.Join("; ", printed).Trim(), row[2].TrimStart('"', ' '));
        });
    }

    [Theory]
    [InlineData("table", "Area 1 | 1 | 1.0 | not priced")]
    [InlineData("heat", "Area 1 | 1.0*†")]
    [InlineData("chart", "Mosaic range | FMM | Limit | Base")]
    public void Each_form_of_a_figure_works_as_shown(string form, string shown)
    {
        var figure = report.Figure(
            """
            select 'Area ' || n as area_name, n as up_mw, n as up_percent, nullif(n, 1) as cost, false as is_total,
              '2025-03' as month, n as rate_percent, 'value' as state, true as is_partial, true as in_edam,
              date '2025-03-05' as trade_date, timestamp '2025-03-05 08:00' + to_hours(n) as interval_start,
              0 as min_mw, 9 as max_mw, 'FMM' as market, n as transfer_mw, 5 as limit_mw, 2 as base_mw
            from range(1, 3) as t (n) order by n
            """,
            Regex.Match(Page, $@"```yaml\n({form}:[\s\S]*?)```").Groups[1].Value);

        Assert.Equal(shown, string.Join(" | ", figure.Content is TextTable table
            ? table.Rows[0].Select(cell => Span.TextOf(cell.Text))
            : ((RseReports.Pipeline.Reports.Charts.Chart)figure.Content).Legend.Select(entry => entry.Name)));
    }

    public void Dispose() => report.Dispose();

    private static List<string[]> Table(string firstTitle) =>
    [
        .. Page.Split('\n').SkipWhile(line => !line.StartsWith($"| {firstTitle} |")).Skip(2)
            .TakeWhile(line => line.StartsWith('|'))
            .Select(line => Regex.Split(line, @"(?<!\\)\|")[1..^1].Select(cell => cell.Replace(@"\|", "|").Trim())
            .ToArray()),
    ];
}
