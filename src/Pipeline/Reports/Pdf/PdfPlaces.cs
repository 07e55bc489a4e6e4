using MigraDocCore.Rendering;
using PdfSharpCore.Drawing;
using PdfSharpCore.Pdf;

namespace RseReports.Pipeline.Reports.Pdf;

internal static class PdfPlaces
{
    /// <summary>Where each paragraph with a tag of this type has landed, in reading order.</summary>
    public static List<(PdfPage Page, XRect Area, T Tag)> Of<T>(PdfDocumentRenderer renderer) =>
    [
        .. from number in Enumerable.Range(1, renderer.PdfDocument.PageCount)
           from info in renderer.DocumentRenderer.GetRenderInfoFromPage(number) ?? []
           where info.DocumentObject.Tag is T
           let area = info.LayoutInfo.ContentArea
           let place = new XRect(area.X, area.Y, area.Width, area.Height)
           select (renderer.PdfDocument.Pages[number - 1], place, (T)info.DocumentObject.Tag),
    ];
}
