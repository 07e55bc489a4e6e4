using MigraDocCore.Rendering;
using PdfSharpCore.Drawing;
using RseReports.Pipeline.Reports.Charts.Drawing;

namespace RseReports.Pipeline.Reports.Pdf;

/// <summary>Draws the charts into the places that the layout has kept for them.</summary>
internal static class PdfCharts
{
    public static void Draw(PdfDocumentRenderer renderer)
    {
        var places = PdfPlaces.Of<ChartDrawing>(renderer);
        if (places.Count == 0)
        {
            return;
        }

        var pictures = PdfDrawing.FromSkia(document => places.ForEach(place =>
        {
            document.BeginPage((float)ChartDrawing.Width, (float)place.Tag.Height).DrawPicture(place.Tag.Picture);
            document.EndPage();
        }));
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

    private static void Draw(XGraphics graphics, ChartText text)
    {
        var state = text.Upright ? graphics.Save() : null;
        if (text.Upright)
        {
            graphics.RotateAtTransform(-90, new XPoint(text.X, text.Y));
        }

        graphics.Write(text.Text, text.Style, text.Color, new XPoint(text.Left, text.Y));
        if (state is not null)
        {
            graphics.Restore(state);
        }
    }
}
