using System.Collections.Concurrent;
using MigraDocCore.Rendering;
using PdfSharpCore.Drawing;
using PdfSharpCore.Pdf;
using RseReports.Pipeline.Reports.Charts.Drawing;
using RseReports.Pipeline.Reports.Documents;
using SkiaSharp;

namespace RseReports.Pipeline.Reports.Pdf;

/// <summary>Draws the charts into the places that the layout has kept for them.</summary>
internal static class PdfCharts
{
    private static readonly XPdfFontOptions Unicode = new(PdfFontEncoding.Unicode);
    private static readonly ConcurrentDictionary<TextStyle, XFont> Fonts = [];

    public static void Draw(PdfDocumentRenderer renderer)
    {
        var places = PdfPlaces.Of<ChartDrawing>(renderer);
        if (places.Count == 0)
        {
            return;
        }

        var pictures = XPdfForm.FromStream(Pictures(places.Select(place => place.Tag)));
        foreach (var page in places.Index().GroupBy(place => place.Item.Page))
        {
            using var graphics = XGraphics.FromPdfPage(page.Key);
            foreach (var (index, (_, area, drawing)) in page)
            {
                pictures.PageNumber = index + 1;
                graphics.DrawImage(pictures, area.X, area.Y, ChartDrawing.Width, drawing.Height);
                foreach (var text in drawing.Texts)
                {
                    Draw(graphics, text with { X = area.X + text.X, Y = area.Y + text.Y });
                }
            }
        }
    }

    /// <summary>A PDF with each picture on a page of its own.</summary>
    private static MemoryStream Pictures(IEnumerable<ChartDrawing> drawings)
    {
        var stream = new MemoryStream();
        using (var document = SKDocument.CreatePdf(stream))
        {
            foreach (var drawing in drawings)
            {
                document.BeginPage((float)ChartDrawing.Width, (float)drawing.Height).DrawPicture(drawing.Picture);
                document.EndPage();
            }

            document.Close();
        }

        stream.Position = 0;
        return stream;
    }

    private static void Draw(XGraphics graphics, ChartText text)
    {
        var state = text.Upright ? graphics.Save() : null;
        if (text.Upright)
        {
            graphics.RotateAtTransform(-90, new XPoint(text.X, text.Y));
        }

        Write(graphics, text.Text, text.Style, text.Color, new XPoint(text.Left, text.Y));
        if (state is not null)
        {
            graphics.Restore(state);
        }
    }

    /// <param name="start">The left end of the baseline.</param>
    public static void Write(XGraphics graphics, string text, TextStyle style, Rgb color, XPoint start)
    {
        var font = Fonts.GetOrAdd(style, _ =>
            new XFont(ReportFont.Family, style.Size, style.Bold ? XFontStyle.Bold : XFontStyle.Regular, Unicode));
        graphics.DrawString(ReportFont.Printable(text), font, Brush(color), start.X, start.Y);
    }

    public static XSolidBrush Brush(Rgb color) => new(XColor.FromArgb(color.Red, color.Green, color.Blue));
}
