using RseReports.Pipeline.Outputs;
using UglyToad.PdfPig;

namespace RseReports.Tests.Pipeline.Reports;

public sealed class FindingTitleTests : IDisposable
{
    private const string Chart = "chart: {x: {column: area}, y: {title: MW}, layers: [{mark: bar, y: mw}]}";

    private readonly TestReport report = new();

    [Fact]
    public void A_title_stands_above_the_caption_in_every_format_and_is_no_finding()
    {
        var rendered = report
            .WithFigure(
                "select 'North' as area, 1834 as mw", $"title: It took {{{{ rows.first.mw | rounded }}}}\n{Chart}")
            .Render("# Costs\nOne.\n{% figure 'f' %}\nTwo.");
        var text = new ReportText(TestReport.Text(rendered, "report.md"));
        using var pdf = PdfDocument.Open(rendered.Files["r.pdf"]);

        Assert.Contains(
            "**Figure 1.1. It took 1,830** ([data](figures/f.csv))\n\nCaption\n\n![",
            TestReport.Text(rendered, "report.md"));
        Assert.Contains("<title>Figure 1.1. It took 1,830. Caption<", TestReport.Text(rendered, "figures/f.svg"));
        Assert.Contains("1,830</span></b> <span>Caption</span>", TestReport.Text(rendered, "r.html"));
        Assert.Contains("Figure 1.1. It took 1,830 Caption", string.Join(' ', pdf.GetPage(2).GetWords()));
        Assert.Contains("1 Costs,\"1,830\"", TestReport.Text(rendered, "numbers.csv"));
        Assert.Equal(["One.", "Two."], text.Statements.Select(statement => statement.Text));
        Assert.Equal([new ListedFigure("Figure 1.1", "Caption", "figures/f.csv")], text.Figures);
    }

    [Theory]
    [InlineData("1", "'{% if false %}High{% endif %} '")]
    [InlineData("null::int", "High")]
    public void With_no_title_or_nothing_to_show_the_caption_stands_alone(string value, string title) =>
        Assert.Empty(report.Figure($"select 'North' as area, {value} as mw", $"title: {title}\n{Chart}").Title);

    [Theory]
    [InlineData("2140000", "2.1 million", "$2.1 million")]
    [InlineData("-123456789", "−123 million", "−$123 million")]
    [InlineData("999500", "1.0 million", "$1.0 million")]
    [InlineData("999499", "999,000", "$999,000")]
    [InlineData("1250000000", "1.3 billion", "$1.3 billion")]
    [InlineData("12345", "12,300", "$12,300")]
    [InlineData("950.4", "950", "$950")]
    [InlineData("7", "7", "$7")]
    [InlineData("2.44", "2.4", "$2.44")]
    [InlineData("0.912", "0.91", "$0.91")]
    [InlineData("0.001", "<0.01", "<$0.01")]
    [InlineData("nil", "unknown", "unknown")]
    public void A_rounded_number_keeps_two_or_three_digits(string value, string number, string money) => Assert.Equal(
        $"{number}; {money}", report.Sentence($"{{{{ {value} | rounded }}}}; {{{{ {value} | rounded_money }}}}"));

    public void Dispose() => report.Dispose();
}
