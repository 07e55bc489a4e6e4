using System.Text;
using RseReports.Pipeline.Reports;
using RseReports.Pipeline.Reports.Notes;
using UglyToad.PdfPig;

namespace RseReports.Tests.Pipeline.Reports;

public sealed class NotesTests : IDisposable
{
    private const string Template = """
        # Summary
        One.
        # Import limits
        Two.
        ## By hour
        Three.
        {% if false %}
        # Assistance
        {% endif %}
        # Data {.appendix}
        Four.
        """;

    private readonly TestReport report = new();

    [Theory]
    [InlineData("## 7. IMPORT-limits\nX", "Two. | > **Author's note** > > X | ### 2.1 By hour", "")]
    [InlineData("# Import limits\n## By hour\nX", "Three. | > **Author's note** > > X | ## Appendix A", "")]
    [InlineData("# Summary\n## Cause\nX", "One. | > **Author's note** > > #### Cause > > X | ## 2 Import", "")]
    [InlineData("X", "Three. | ## 3 Notes | > **Author's note** > > X | ## Appendix A", "")]
    [InlineData("# Advice\nX\n## Soon\nY", "## 3 Advice | > **Author's note** > > X | ### 3.1 Soon | > **", "")]
    [InlineData("# Dana\n## Summary\nX", "One. | > **Author's note: Dana** > > X | ## 2 Import", "")]
    [InlineData("# Summary\n3. X\n4. Y", "> 3. X > 4. Y", "")]
    [InlineData("\n# Sumary\nX", "## 3 Sumary | > **Author's note** > > X", "line 2: no section is called 'Sumary'")]
    [InlineData("# Limits\nX", "## 3 Limits", "Did you mean 'Import limits'?")]
    [InlineData("# Assistance\nX", "## 3 Assistance", "this report leaves out the section 'Assistance'")]
    [InlineData(" \n", "Three. | ## Appendix A", "are empty")]
    public void A_passage_goes_where_its_heading_says(string notes, string expected, string warning)
    {
        var text = TestReport.Text(Render(Encoding.UTF8.GetBytes(notes)), "report.md");

        Assert.Contains(expected, text.Replace("\n\n", " | ").Replace('\n', ' '));
        Assert.Equal(warning == "" ? 0 : 1, report.Market.Log.Warnings.Count);
        Assert.Contains(warning, string.Concat(report.Market.Log.Warnings));
    }

    [Fact]
    public void Liquid_and_html_are_printed_as_they_stand()
    {
        var rendered = Render("{{ version }} {% include 'x' %} <script>a</script> \uFDD00\uFDD1\n\n[1]: log"u8.ToArray());

        var html = TestReport.Text(rendered, "r.html");
        Assert.Contains("{{ version }} {% include &#39;x&#39; %} &lt;script&gt;a&lt;/script&gt;", html);
        Assert.Contains("[1]: log", html);
        Assert.Contains(@"\<script>a\</script>", TestReport.Text(rendered, "report.md"));
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("latin1")]
    public void Notes_may_come_from_any_windows_editor(string name)
    {
        var encoding = Encoding.GetEncoding(name);

        var rendered = Render([.. encoding.Preamble, .. encoding.GetBytes("# Summary\r\nCafé, 40°.\r\n")]);

        Assert.Contains("One.\n\n> **Author's note**\n>\n> Café, 40°.\n", TestReport.Text(rendered, "report.md"));
    }

    [Fact]
    public void A_note_of_several_pages_loses_no_line_and_has_its_bar_on_each_page()
    {
        var rows = string.Concat(Enumerable.Range(1, 90).Select(row => $"| row{row} | x |\n"));

        using var pdf = PdfDocument.Open(
            Render(Encoding.UTF8.GetBytes($"# Summary\n\n| A | B |\n|---|---|\n{rows}")).Files["r.pdf"]);

        var pages = pdf.GetPages().Where(page => page.Text.Contains("row")).ToList();
        Assert.Equal(90, pages.SelectMany(page => page.GetWords()).Count(word => word.Text.StartsWith("row")));
        Assert.True(pages.Count > 1);
        Assert.All(pages, page =>
            Assert.Contains(page.Paths, path => path.GetBoundingRectangle() is { Width: < 3, Height: > 20 }));
    }

    public void Dispose() => report.Dispose();

    private RenderedReport Render(byte[] notes) => report.Render(Template, NotesFile.Read("n.md", notes));
}
