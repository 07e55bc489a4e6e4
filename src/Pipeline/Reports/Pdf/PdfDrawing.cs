using System.Collections.Concurrent;
using PdfSharpCore.Drawing;
using PdfSharpCore.Pdf;
using RseReports.Pipeline.Reports.Documents;
using SkiaSharp;

namespace RseReports.Pipeline.Reports.Pdf;

/// <summary>Draws directly on a page, for what MigraDoc does not lay out.</summary>
internal static class PdfDrawing
{
    private static readonly XPdfFontOptions Unicode = new(PdfFontEncoding.Unicode);
    private static readonly ConcurrentDictionary<TextStyle, XFont> Fonts = [];

    /// <param name="start">The left end of the baseline.</param>
    public static void Write(this XGraphics graphics, string text, TextStyle style, Rgb color, XPoint start)
    {
        var font = Fonts.GetOrAdd(style, _ => new XFont(
            ReportFont.Family,
            style.Size,
            (style.Bold ? XFontStyle.Bold : XFontStyle.Regular) | (style.Italic ? XFontStyle.Italic : 0),
            Unicode));
        graphics.DrawString(ReportFont.Printable(text), font, Brush(color), start.X, start.Y);
    }

    public static void Fill(this XGraphics graphics, Rgb color, XRect area) =>
        graphics.DrawRectangle(Brush(color), area);

    /// <summary>The pages that Skia draws, as a form that can be placed like an image.</summary>
    public static XPdfForm FromSkia(Action<SKDocument> drawPages)
    {
        var stream = new MemoryStream();
        using (var document = SKDocument.CreatePdf(stream))
        {
            drawPages(document);
            document.Close();
        }

        stream.Position = 0;
        return XPdfForm.FromStream(stream);
    }

    private static XSolidBrush Brush(Rgb color) => new(XColor.FromArgb(color.Red, color.Green, color.Blue));
}
