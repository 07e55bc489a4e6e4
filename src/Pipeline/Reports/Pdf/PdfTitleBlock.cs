using PdfSharpCore.Drawing;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Pdf;

/// <summary>What heads the first page of a brief report: the title on a dark band, and the notices under it.</summary>
internal sealed class PdfTitleBlock
{
    private const double Padding = 30;
    private const int MaxLines = 3;

    private static readonly Rgb Pale = new(0xC9, 0xD6, 0xE6);

    private readonly List<(string Text, PageStyle Style, double Baseline)> lines = [];
    private readonly PdfLogo? logo;
    private readonly double bandHeight;
    private readonly double width;
    private double bottom = Padding;

    public PdfTitleBlock(ReportDocument report)
    {
        logo = report.Logo is null ? null : new PdfLogo(report.Logo, 112, 44);
        width = PageStyle.TextWidth - (logo is null ? 0 : logo.Width + 16);
        var size = new TextStyle(22, Bold: true).Width(report.Title) <= width ? 22 : 17;
        Add(report.Title, new(new(size, Bold: true), size * 1.22, Rgb.White, After: 3));
        Add(report.Subtitle, new(new(12), 16, Rgb.White, After: 4));
        Add(report.Byline, new(new(9), 12, Pale));
        Add(report.EditionNotice ?? "", new(new(9, Bold: true), 12, Rgb.White));
        bandHeight = bottom + 18;
        (bottom, width) = (bandHeight + 7, PageStyle.TextWidth);
        Add(report.Synthetic ? ReportDocument.SyntheticNotice : "", new(new(8, Bold: true), 11, Rgb.Warning));
        Add(report.Imprint, new(new(7), 10, Rgb.Muted));
    }

    /// <summary>What it takes of the room for text.</summary>
    public Blank Room => new(bottom - PageStyle.TopMargin);

    public void Draw(XGraphics graphics)
    {
        graphics.Fill(Rgb.Accent, new XRect(0, 0, PageStyle.PageWidth, bandHeight));
        logo?.Draw(graphics, PageStyle.PageWidth - PageStyle.SideMargin - logo.Width, Padding);
        foreach (var (text, style, baseline) in lines)
        {
            graphics.Write(text, style.Text, style.Color, new XPoint(PageStyle.SideMargin, baseline));
        }
    }

    private void Add(string text, PageStyle style)
    {
        foreach (var line in style.Text.Fit(text, width, MaxLines))
        {
            lines.Add((line, style, bottom + (style.Leading * 0.78)));
            bottom += style.Leading;
        }

        bottom += style.After;
    }
}

/// <summary>Room that the text leaves free.</summary>
internal sealed record Blank(double Height) : Block;
