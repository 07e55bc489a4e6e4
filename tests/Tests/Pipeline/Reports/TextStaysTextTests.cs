using System.Net;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using CsCheck;
using Markdig;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Figures;
using RseReports.Pipeline.Reports.Writers;
using RseReports.Tests.Support;
using UglyToad.PdfPig;

namespace RseReports.Tests.Pipeline.Reports;

public sealed class TextStaysTextTests : IDisposable
{
    private static readonly string[] Markup =
    [
        "*", "**", "_", "`", "# ", "- ", "1. ", "> ", "|", "\\", "[a](b)",
            "![a](b)", "<b>", "<1@b.c>", "&amp;", "&#42;", "{{ date }}",
        "{% ref 'f' %}", "{.appendix}", "\n", "---", "'", "$n", "a", " ", "é东😀", "\uFDD00\uFDD1", "~~", "=",
    ];

    private static readonly Gen<string> Names = Gen.Int[0, Markup.Length - 1].Array[1, 5]
        .Select(picks => string.Concat(picks.Select(pick => Markup[pick])).Trim())
        .Where(name => name != "");

    private readonly TestReport report = new();

    public void Dispose() => report.Dispose();

    [Fact]
    public void A_value_is_the_same_text_in_the_document_and_in_its_markdown() => Names.Check(
        100,
        name =>
        {
            var hex = Convert.ToHexString(System.Text.Encoding.UTF8.GetBytes(name));
            var document = report.Read($$$"""
                {% query rows %}select decode(from_hex('{{{hex}}}')) as name{% endquery %}
                {% capture name %}{{ rows.first.name }}{% endcapture %}
                ### {{ name }}
                {{ name | strip }}

                - **{{ name }}**

                | Name |
                |---|
                | {{ name }} |
                """);

            var text = Regex.Replace(name, "[ \n]+", " ");
            Assert.Collection(
                document.Blocks,
                block => Assert.Equal(text, Assert.IsType<Heading>(block).FullText),
                block => Assert.Equal([new Span(text)], Assert.IsType<Paragraph>(block).Text),
                block => Assert.Equal([new Span(text, Bold: true)], Assert.IsType<ItemList>(block).Items.Single().Text),
                block => Assert.Equal([new Span(text)], Assert.IsType<TextTable>(block).Rows.Single().Single().Text));

            var html = Markdown.ToHtml(
                MarkdownWriter.Write(document),
                new MarkdownPipelineBuilder().UsePipeTables().UseEmphasisExtras().Build());
            var elements = Regex.Matches(html, "<(h4|p|strong|td)>([^<]*)</").TakeLast(4);
            Assert.Equal(
                [text, text, text, text], elements.Select(element => WebUtility.HtmlDecode(element.Groups[2].Value)));
        });

    [Fact]
    public void A_name_made_of_markup_reaches_every_format_as_it_is()
    {
        const string Name = "../<script>{{ x }}**&东";
        report.Market.Database.Execute($"insert into areas (area, name) values ('A', {SqlText.Literal(Name)})");
        var rendered = report.With("figures/f.yaml", """
            caption: "{{ name }}"
            query: select $name as name, 1 as mw
            chart: {horizontal: true, x: {column: name}, y: {title: MW}, layers: [{mark: bar, y: mw, series: name}]}
            """).Render("{% figure 'f', name: focus.area_name %}");

        Assert.Equal(
            [
                "figures/f-script-x.csv", "figures/f-script-x.svg", "numbers.csv",
                "r.html", "r.pdf", "r.xlsx", "report.md",
            ],
            rendered.Files.Keys);
        Assert.Equal(2, XElement.Parse(TestReport.Text(rendered, "figures/f-script-x.svg"))
            .Elements().Count(element => element.Value == Name));
        Assert.DoesNotContain("<script>", TestReport.Text(rendered, "r.html"));
        Assert.Contains($"</b> {WebUtility.HtmlEncode(Name)}</figcaption>", TestReport.Text(rendered, "r.html"));
        using var pdf = PdfDocument.Open(rendered.Files["r.pdf"]);
        Assert.Equal(3, PdfTests.Lines(pdf.GetPage(2)).Count(line => line.EndsWith("../<script>{{ x }}**&[U+4E1C]")));
    }

    [Fact]
    public void Figures_whose_arguments_reduce_to_one_file_name_are_numbered()
    {
        var names = new FigureFileNames();
        string[] arguments = ["A/B", "a\\b", "a-b-2", "东", "西", new string('x', 300)];

        Assert.Equal(
            ["s-f-a-b", "s-f-a-b-2", "s-f-a-b-2-2", "s-f", "s-f-2", $"s-f-{new string('x', 40)}"],
            arguments.Select(argument => names.Next("s/f", [argument])));
    }
}
