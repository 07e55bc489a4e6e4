using UglyToad.PdfPig;
using UglyToad.PdfPig.Actions;

namespace RseReports.Tests.Pipeline.Reports;

public sealed class SectionLinkTests : IDisposable
{
    private readonly TestReport report = new();

    [Fact]
    public void A_link_leads_to_a_later_section_in_every_format()
    {
        var filler = string.Concat(Enumerable.Repeat("Text.\n\n", 40));

        var rendered = report.Render($"# Summary\nSee [the **limits**](#import-limits).\n\n{filler}# Import limits\nx");

        Assert.Contains("See [the **limits**](#2-import-limits).", TestReport.Text(rendered, "report.md"));
        Assert.Matches(
            "(?s)See <a href=\"#section-2\">the <strong>limits</strong></a>.*id=\"section-2\">2 Import limits",
            TestReport.Text(rendered, "r.html"));
        using var pdf = PdfDocument.Open(rendered.Files["r.pdf"]);
        var targets = pdf.GetPage(2).GetAnnotations().Select(link => ((GoToAction)link.Action).Destination.PageNumber);
        Assert.Equal([3], targets.Distinct());
        Assert.Contains("Import", pdf.GetPage(3).Text);
    }

    [Theory]
    [InlineData("#import-limits", "")]
    [InlineData("#import-limts", "t.md links to '#import-limts', but has no such section. Did you mean 'Import limits'?")]
    public void Without_its_section_a_link_is_plain_text_and_only_a_slip_gets_a_warning(string address, string warning)
    {
        var text = report.Sentence($"See [limits]({address}).\n{{% if false %}}\n# Import limits\n{{% endif %}}");

        Assert.Equal(("See limits.", warning), (text, string.Concat(report.Market.Log.Warnings)));
    }

    public void Dispose() => report.Dispose();
}
