using System.Text;
using RseReports.Metrics;
using RseReports.Pipeline.Outputs;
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
    [InlineData("# Summary {.body}\nX\n## Cause\nY\n# Advice\nZ", "One. | X | #### Cause | Y | ## 2 Import", "")]
    [InlineData("# Summary\nX\n## Cause {.body}\nY", "One. | > **Author's note** > > X | #### Cause | Y | ## 2", "")]
    [InlineData("{.body}\nX\n# Advice\nY", "## 3 Notes | X | ## 4 Advice | Y | ## Appendix A", "")]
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
        var rendered = Render(
            "{{ version }} {% include 'x' %} <script>a</script> \uFDD00\uFDD1\n\n[1]: log"u8.ToArray());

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

    [Fact]
    public void Footnotes_are_numbered_as_they_are_read_and_italics_are_not_bold()
    {
        var rendered = Render("""
            # Advice
            Act.[^x]

            # Summary {.body}
            It *was* ***cold***.[^y][^z] Not \[^x].

            [^x]: Last.
            [^y]: The *log* has [[=12]].
            [^z]: Next
            """u8.ToArray());
        var (text, html) = (TestReport.Text(rendered, "report.md"), TestReport.Text(rendered, "r.html"));
        using var pdf = PdfDocument.Open(rendered.Files["r.pdf"]);
        var words = pdf.GetPages().Last().GetWords().ToList();

        Assert.Contains("It *was* ***cold***.[^1] [^2] Not \\[^x\\].\n\n[^1]: The *log* has 12.\n\n[^2]: Next", text);
        Assert.Contains("> Act.[^3]\n\n[^3]: Last.", text);
        Assert.Equal(
            ["One.", "It was cold. Not [^x]."], new ReportText(text).Findings.Select(finding => finding.Text));
        Assert.Matches("(?s)<em>was</em>.*href=\"#footnote-3\".*<li id=\"footnote-3\">Last\\.", html);
        Assert.Contains(words, word => word.Text == "Act.³");
        Assert.Equal(2, words.Count(word => word.Text is "Last." or "Next"));
        Assert.Equal(
            "wascoldlog",
            string.Concat(pdf.GetPages().Last().Letters
                .Where(letter => letter.BoundingBox.TopLeft.X > letter.BoundingBox.BottomLeft.X + 0.5)
                .Select(letter => letter.Value)));
        Assert.InRange(words.Single(word => word.Text == "Last.").BoundingBox.Bottom, 58, 66);
    }

    [Theory]
    [InlineData("A\n\n[^1]: Lost", "Line 3 of the notes n.md has a text for [^1] that no mark")]
    [InlineData("A[^1]\n\n[^1]: One\n[^1]: Two", "has a text for [^1] that no mark")]
    [InlineData("A\n\nB[^1]", "Line 3 of the notes n.md has the mark [^1], but no line")]
    [InlineData("# A[^1]\n\n[^1]: One", "mark in a heading")]
    [InlineData("A[^1]\n\n[^1]: One[^1]", "mark in a heading, a column's title or a footnote")]
    public void A_footnote_that_would_be_lost_is_refused(string notes, string message) => Assert.Contains(
        message, Assert.Throws<InputException>(() => NotesFile.Read("n.md", Encoding.UTF8.GetBytes(notes))).Message);

    public void Dispose() => report.Dispose();

    private RenderedReport Render(byte[] notes) => report.Render(Template, NotesFile.Read("n.md", notes));
}
