using System.Text.RegularExpressions;
using RseReports.Pipeline;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Pdf;
using RseReports.Tests.Support;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Actions;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Geometry;
using UglyToad.PdfPig.Outline;

namespace RseReports.Tests.Pipeline.Reports;

public sealed class PdfTests
{
    private const double Margin = (PageStyle.PageWidth - PageStyle.TextWidth) / 2;
    private const double FooterTop = 42;

    [Fact]
    public void Every_page_is_marked_synthetic_numbered_and_keeps_within_its_margins()
    {
        using var pdf = PdfDocument.Open(Gallery.Report.Files["r.pdf"]);

        Assert.Contains("A gallery of every mark", Lines(pdf.GetPage(1))[0]);
        Assert.Contains(Lines(pdf.GetPage(1)), line => line.StartsWith("Synthetic data."));
        Assert.All(pdf.GetPages().Skip(1), page =>
        {
            Assert.EndsWith($"· Q1 2025 Synthetic data {page.Number}", Lines(page)[^1]);
            Assert.All(page.Letters, letter =>
                Assert.InRange(letter.EndBaseLine.X, Margin - 0.5, PageStyle.PageWidth - Margin + 0.5));
        });
    }

    [Fact]
    public void Contents_links_and_bookmarks_lead_to_the_page_of_their_heading()
    {
        using var pdf = PdfDocument.Open(Gallery.Report.Files["r.pdf"]);
        var contents = Lines(pdf.GetPage(2))[1..^1].Select(line => Regex.Match(line, @"^(.+?)[ .]+(\d+)$").Groups)
            .Select(parts => (Title: parts[1].Value, Page: int.Parse(parts[2].Value))).ToList();

        Assert.Equal(10, contents.Count);
        Assert.All(contents, entry => Assert.Contains(entry.Title, Lines(pdf.GetPage(entry.Page))));
        Assert.True(pdf.TryGetBookmarks(out var bookmarks));
        Assert.Equal(
            contents, bookmarks.GetNodes().Cast<DocumentBookmarkNode>().Select(node => (node.Title, node.PageNumber)));
        Assert.Equal(contents.Select(entry => entry.Page),
            pdf.GetPage(2).GetAnnotations().Select(link => ((GoToAction)link.Action).Destination.PageNumber));
    }

    [Fact]
    public void Charts_are_vectors_with_real_text_and_every_mark_is_written_to_every_format()
    {
        using var pdf = PdfDocument.Open(Gallery.Report.Files["r.pdf"]);

        Assert.Empty(pdf.GetPages().SelectMany(page => page.GetImages()));
        var page = pdf.GetPages().Single(page => Lines(page).Contains("Figure 2.12. Boxes by hour"));
        Assert.Contains("Hour ending", Lines(page));
        Assert.True(page.Paths.Count > 48 * 4, "Each of 48 boxes is four paths.");
        var charts = Gallery.Report.Files.Keys.Where(path => path.EndsWith(".svg")).ToList();
        Assert.Equal(16, charts.Count);
        Assert.All(charts, path => Assert.Contains($"]({path})", TestReport.Text(Gallery.Report, "report.md")));
        Assert.All(charts, path => Assert.Contains(">Synthetic data<", TestReport.Text(Gallery.Report, path)));
    }

    [Theory]
    [InlineData("Summary", 8, 1, false)]
    [InlineData("Summary", 15, 1, true)]
    [InlineData("Summary", 30, 2, false)]
    [InlineData("Findings", 15, 2, false)]
    public void A_long_Summary_is_set_smaller_only_if_that_keeps_its_chart_on_its_page(
        string heading, int items, int chartPage, bool isSmaller)
    {
        using var report = new TestReport();
        report.WithFigure("select 'Bar' as name, 1 as size",
            "chart: {height: compact, x: {column: name}, y: {title: MW}, layers: [{mark: bar, y: size}]}");
        var item = $"- {string.Concat(Enumerable.Repeat("Some words. ", 14))}\n";
        var list = string.Concat(Enumerable.Repeat(item, items));
        using var pdf = PdfDocument.Open(
            report.Render($"---\nlayout: brief\n---\n# {heading}\n{list}\n{{% figure 'f' %}}").Files["r.pdf"]);

        Assert.Equal(chartPage, pdf.GetPages().Single(page => Lines(page).Contains("Figure 1.1. Caption")).Number);
        Assert.Equal(
            isSmaller, pdf.GetPage(1).GetWords().First(word => word.Text == "Some").Letters[0].PointSize < 9.4);
    }

    [Fact]
    public void Wherever_a_page_ends_no_heading_or_caption_is_stranded_and_no_row_is_lost()
    {
        using var report = new TestReport();
        report.WithFigure("select 'Row ' || i as name from range($n) as rows (i) order by i",
            "table: {columns: [{column: name, title: Name}]}");
        using var pdf = PdfDocument.Open(report.Render("""
            {% for n in (1..22) %}
            # Heading
            {% for word in (1..n) %}Some **bold** words. {% endfor %}
            {% figure 'f', n: n %}
            {% endfor %}
            {% figure 'f', n: 150 %}
            """).Files["r.pdf"]);

        var pages = pdf.GetPages().Skip(2).ToList();
        var text = pages.Select(page => Lines(page)[..^1]).ToList();
        Assert.Equal((22 * 23 / 2) + 150, text.Sum(lines => lines.Count(line => line.StartsWith("Row "))));
        Assert.All(text, lines => Assert.DoesNotMatch("Heading|Caption|Name", lines[^1]));
        Assert.All(text, lines => Assert.DoesNotMatch("^Row|^Name", lines[0]));
        Assert.All(pages[..^1], page => Assert.InRange(
            page.Letters.Select(letter => letter.StartBaseLine.Y).Where(y => y > FooterTop).Min(),
                PageStyle.BottomMargin, PageStyle.PageHeight * 0.3));
        Assert.DoesNotContain(text.SelectMany(lines => lines), line => line.Contains("Synthetic"));
    }

    [Fact]
    public void The_paragraph_before_a_figure_moves_to_the_next_page_with_it()
    {
        using var report = new TestReport().WithFigure(
            "select 'North' as area, 1 as mw",
            "chart: {height: tall, x: {column: area}, y: {title: MW}, layers: [{mark: bar, y: mw}]}");
        using var pdf = PdfDocument.Open(report
            .Render("{% for n in (1..28) %}Line.\n\n{% endfor %}### Lead\nIn.\n{% figure 'f' %}").Files["r.pdf"]);

        Assert.Equal(["Lead", "In.", "Figure 1. Caption"], Lines(pdf.GetPage(3))[..3]);
    }

    [Theory]
    [InlineData("# Heading\n\n> A note.\n\nText.")]
    [InlineData("These moved.\n\n| A |\n|---|\n| 1 |\n| 2 |")]
    public void No_page_break_parts_a_heading_and_its_note_from_the_text_or_a_plain_table_from_its_lead_in(string end)
    {
        using var report = new TestReport();
        var (line, together) = (new Paragraph([new("Line.")]), report.Read(end).Blocks);
        var plans = Enumerable.Range(20, 25)
            .Select(lines => PagePlanner.Plan([.. Enumerable.Repeat(line, lines), .. together])).ToList();

        Assert.Equal([1, 2], plans.Select(pages => pages.Count).Distinct());
        Assert.All(plans, pages => Assert.InRange(pages[^1].Count, together.Count, int.MaxValue));
    }

    [Fact]
    public void Tables_with_grouped_columns_never_run_over_the_page_that_was_planned_for_them()
    {
        using var report = new TestReport();
        report.WithFigure(
            "select 'Row ' || i as name, i from range($n) as rows (i) order by i",
            "note: The end.\ntable: {columns: [{column: name, title: Name}, {column: i, title: Value, group: Both}]}");
        using var pdf = PdfDocument.Open(report.Render("""
            {% for turn in (1..9) %}{% for n in (1..7) %}
            {% figure 'f', n: n %}
            {% endfor %}{% endfor %}
            """).Files["r.pdf"]);

        Assert.All(pdf.GetPages().Skip(1), page => Assert.Contains("Caption", Lines(page)[0]));
    }

    [Fact]
    public void A_link_in_a_table_leads_to_its_page_and_a_row_taller_than_a_page_stops_nothing()
    {
        using var report = new TestReport();
        using var pdf = PdfDocument.Open(report.Render("""
            | Name | Link |
            |---|---|
            | **First** | See [the end](#end) |
            | Second | {% for word in (1..2000) %}word {% endfor %}|

            # End
            """).Files["r.pdf"]);

        var link = pdf.GetPage(2).GetAnnotations().Single();
        var words = pdf.GetPage(2).Letters.Where(letter => link.Rectangle.Contains(letter.BoundingBox.Centroid));
        Assert.Equal("theend", string.Concat(words.Select(letter => letter.Value.Trim())));
        Assert.Contains("1 End", Lines(pdf.GetPage(((GoToAction)link.Action).Destination.PageNumber)));
    }

    [Fact]
    public void Lines_break_only_at_spaces_and_a_long_heading_is_whole_in_its_bookmark()
    {
        using var report = new TestReport();
        var heading = string.Join(' ', Enumerable.Repeat("Heading é", 20));
        var words = Enumerable.Range(1, 150).Select(length => $"(`{new string('n', (length % 17) + 1)}`).");
        var text = string.Join(' ', words);
        using var pdf = PdfDocument.Open(report.Render($"# {heading}\n{text}").Files["r.pdf"]);

        var lines = Lines(pdf.GetPage(2)).Where(line => !line.Contains("Heading")).SkipLast(1);
        Assert.Equal(text.Replace("`", ""), string.Join(' ', lines));
        Assert.True(pdf.TryGetBookmarks(out var bookmarks));
        Assert.Equal($"1 {heading}", bookmarks.Roots.Single().Title);
    }

    [Fact]
    public void A_date_stays_on_one_line_beside_text_that_must_wrap()
    {
        var layout = TableLayout.Fit(new TextTable(
            [new("From", Align.Left), new("Change", Align.Left)],
            [[new("February 27, 2019"), new(string.Join(' ', Enumerable.Repeat("word", 60)))]])).Single();

        Assert.InRange(layout.Cell.Text.Width("February 27, 2019"), 0, layout.TextWidth(0));
        Assert.Equal(PageStyle.TextWidth, layout.Widths.Sum(), 6);
    }

    [Fact]
    public void A_table_too_wide_for_the_page_continues_below_with_its_first_column()
    {
        using var report = new TestReport();
        report.WithFigure("select 'Area' as area, i, 1000 + i as mw from range(60) as days (i) order by i",
            "heat: {row: area, column: i, type: category, value: mw}");
        using var pdf = PdfDocument.Open(report.Render("{% figure 'f' %}").Files["r.pdf"]);

        var rows = Lines(pdf.GetPage(2)).Where(line => line.StartsWith("Area "));
        Assert.Equal(
            Enumerable.Range(1000, 60).Select(mw => $"{mw:N0}"),
            rows.SelectMany(row => row.Split(' ').Skip(1)));
    }

    [Theory]
    [InlineData(5, "1 Heading")]
    [InlineData(6, "Contents")]
    public void Five_headings_get_no_contents_page(int headings, string secondPage)
    {
        using var report = new TestReport();
        using var pdf = PdfDocument.Open(
            report.Render($"{{% for n in (1..{headings}) %}}\n# Heading\nText.\n{{% endfor %}}").Files["r.pdf"]);

        Assert.Equal(secondPage, Lines(pdf.GetPage(2))[0]);
    }

    [Fact]
    public void A_brief_report_starts_under_its_title_and_keeps_bookmarks_and_footers()
    {
        using var report = new TestReport { Synthetic = true };
        var files = report.Render(
            "---\ntitle: North\nlayout: brief\n---\n{% for n in (1..15) %}\n# Heading\nText.\n{% endfor %}");
        using var pdf = PdfDocument.Open(files.Files["r.pdf"]);

        Assert.Equal(
            [
                "North", "Q1 2025", "April 15, 2025", ReportDocument.SyntheticNotice,
                $"Made with RseReports {ProgramVersion.Number}. {ReportDocument.UsualDisclaimer}",
                "1 Heading", "Text.",
            ],
            Lines(pdf.GetPage(1))[..7]);
        Assert.Equal(2, pdf.NumberOfPages);
        Assert.All(pdf.GetPages(), page => Assert.EndsWith($"Synthetic data {page.Number}", Lines(page)[^1]));
        Assert.True(pdf.TryGetBookmarks(out var bookmarks));
        Assert.Equal(15, bookmarks.Roots.Count);
        Assert.DoesNotContain("<nav", TestReport.Text(files, "r.html"));
        Assert.Contains("layout: is full or brief, not 'short'", report.Error("---\nlayout: short\n---\n"));
    }

    [Fact]
    public void Another_folder_and_moment_give_the_same_bytes()
    {
        var (first, second) = (Gallery.Report, Gallery.Render());

        Assert.Equal(first.Files.Select(file => (file.Key, Hashes.Of(file.Value))),
            second.Files.Select(file => (file.Key, Hashes.Of(file.Value))));
    }

    [ProgramFact("qpdf")]
    [Trait("Suite", "Full")]
    public async Task Qpdf_finds_no_fault()
    {
        using var folder = new TempFolder();
        Assert.Contains("No syntax or stream encoding errors",
            await ExternalProgram.RunAsync("qpdf", "--check", folder.Write("r.pdf", Gallery.Report.Files["r.pdf"])));
    }

    /// <summary>A page's text from top to bottom, with a space wherever letters stand apart.</summary>
    internal static List<string> Lines(Page page) => [.. page.Letters
        .GroupBy(letter => Math.Round(letter.StartBaseLine.Y))
        .OrderByDescending(line => line.Key)
        .Select(line => line.Where(letter => !string.IsNullOrWhiteSpace(letter.Value))
            .OrderBy(letter => letter.StartBaseLine.X).ToList())
        .Where(letters => letters.Count > 0)
        .Select(letters => string.Concat(letters.Select((letter, index) =>
            index > 0 && letter.StartBaseLine.X - letters[index - 1].EndBaseLine.X > 1
                ? $" {letter.Value}"
                : letter.Value)))];
}
