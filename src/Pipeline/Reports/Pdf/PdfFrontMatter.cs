using MigraDocCore.DocumentObjectModel;
using PdfSharpCore.Drawing;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Pdf;

/// <summary>The cover, the contents and the running footer.</summary>
internal static class PdfFrontMatter
{
    /// <summary>How far down the cover its dark band reaches.</summary>
    private const double BandHeight = 400;

    public static void AddCover(Section section, ReportDocument report)
    {
        const double TitleRoom = 220;
        var size = new double[] { 28, 22, 16 }.FirstOrDefault(size => TitleHeight(size) <= TitleRoom, 11);
        section.PageSetup.TopMargin = Math.Max(PageStyle.TopMargin, BandHeight - 48 - TitleHeight(size));
        Title(size).Write(section.AddParagraph(), [new Span(report.Title)]);
        Subtitle(size).Write(section.AddParagraph(), [new Span(report.Subtitle)]);

        var body = new PageStyle(new TextStyle(11), 16, Rgb.Ink, After: 16);
        if (report.Publisher is not null)
        {
            new PageStyle(new TextStyle(14, Bold: true), 19, Rgb.Accent, Before: 86, After: 4)
                .Write(section.AddParagraph(), [new Span(report.Publisher)]);
        }

        (body with { Before = report.Publisher is null ? 86 : 0 })
            .Write(section.AddParagraph(), [new Span(ValueFormat.Default.Write(report.Date))]);
        if (report.Edition > 1)
        {
            body.Write(
                section.AddParagraph(),
                [new Span(report.EditionNotice!, Bold: true), new Span(
                    report.EditionLine[report.EditionNotice!.Length..])]);
        }

        if (report.Synthetic)
        {
            (body with { Color = Rgb.Warning })
                .Write(section.AddParagraph(), [new Span(ReportDocument.SyntheticNotice, Bold: true)]);
        }

        PageStyle.Footnote.Write(section.Footers.Primary.AddParagraph(), [new Span(report.Imprint)]);

        static PageStyle Title(double size) => new(new TextStyle(size, Bold: true), size * 1.25, Rgb.White, After: 12);
        static PageStyle Subtitle(double size) => new(new TextStyle(size * 0.58), size * 0.8, Rgb.White);
        double TitleHeight(double size) =>
            Title(size).Height([new Span(report.Title)])
            + Title(size).After
            + Subtitle(size).Height([new Span(report.Subtitle)]);
    }

    /// <summary>What lies under the cover's text.</summary>
    public static void DrawCover(XGraphics graphics, ReportDocument report)
    {
        graphics.Fill(Rgb.Accent, new XRect(0, 0, PageStyle.PageWidth, BandHeight));
        if (report.Logo is not null)
        {
            new PdfLogo(report.Logo, 190, 58).Draw(graphics, PageStyle.SideMargin, 48);
        }
    }

    public static void AddContents(Section section, IReadOnlyList<Heading> headings)
    {
        // Long contents are set tighter, to stay on one page.
        var (leading, gap) = headings.Count > 34 ? (12.0, 4.0) : (15, 7);
        (PageStyle.Heading(1) with { Before = 0 }).Write(section.AddParagraph(), [new Span("Contents")]);
        foreach (var heading in headings)
        {
            var line = section.AddParagraph();
            var style = heading.Level == 1
                ? new PageStyle(new TextStyle(9.5, Bold: true), leading, Rgb.Accent, Before: gap)
                : new PageStyle(new TextStyle(9), leading, Rgb.Ink, Indent: 12);
            style.Write(line, []);
            line.Format.AddTabStop(PageStyle.TextWidth, TabAlignment.Right, TabLeader.Dots);
            var link = line.AddHyperlink(heading.Anchor);
            link.AddText(
                ReportFont.Printable(style.Text.Fit(heading.FullText, style.Width - 36, 1).FirstOrDefault("")) + " ");
            link.AddTab();
            link.AddPageRefField(heading.Anchor);
        }
    }

    public static void AddFooter(Section section, ReportDocument report)
    {
        var style = PageStyle.Footnote;
        var line = section.Footers.Primary.AddParagraph();
        var period = $" · {report.Issue}";
        var title = style.Text.Fit(report.Title, PageStyle.TextWidth - 110 - style.Text.Width(period), 1)
            .FirstOrDefault("");
        style.Write(line, [new Span(title + period)]);
        var borders = line.Format.Borders;
        (borders.Top.Width, borders.Top.Color, borders.DistanceFromTop) = (0.4, PageStyle.ToColor(Rgb.Rule), 4);
        line.Format.AddTabStop(PageStyle.TextWidth - 28, TabAlignment.Right);
        line.Format.AddTabStop(PageStyle.TextWidth, TabAlignment.Right);
        line.AddTab();
        line.AddFormattedText(report.Synthetic ? ReportDocument.SyntheticMark : "\u00A0", TextFormat.Bold).Color =
            PageStyle.ToColor(Rgb.Warning);
        line.AddTab();
        line.AddPageField();
    }
}
