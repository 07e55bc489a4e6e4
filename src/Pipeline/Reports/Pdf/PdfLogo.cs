using PdfSharpCore.Drawing;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Pdf;

/// <summary>
/// The logo on a dark band, with a white card behind it unless it is light. It goes through Skia, as the charts do,
/// since the PDF library's own reader of pictures is not shipped.
/// </summary>
internal sealed class PdfLogo(Logo logo, double maxWidth, double maxHeight)
{
    // Skia rasterizes effects such as blur at one pixel to a point, so the logo is drawn enlarged.
    private const float Enlargement = 6;

    private readonly (double Width, double Height) size = logo.Within(maxWidth, maxHeight);
    private readonly double padding = logo.IsLight ? 0 : 8;

    public double Width => size.Width + (2 * padding);

    public double Height => size.Height + (2 * padding);

    public void Draw(XGraphics graphics, double left, double top)
    {
        if (!logo.IsLight)
        {
            graphics.DrawRoundedRectangle(XBrushes.White, left, top, Width, Height, 6, 6);
        }

        // Skia rounds a page's size to whole units.
        var (width, height) = (Math.Ceiling(size.Width * Enlargement), Math.Ceiling(size.Height * Enlargement));
        var form = PdfDrawing.FromSkia(pdf => logo.Draw(pdf.BeginPage((float)width, (float)height), width, height));
        graphics.DrawImage(form, left + padding, top + padding, size.Width, size.Height);
    }
}
