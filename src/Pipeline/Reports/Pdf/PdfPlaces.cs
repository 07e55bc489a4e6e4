using MigraDocCore.Rendering;
using PdfSharpCore.Drawing;
using PdfSharpCore.Pdf;

namespace RseReports.Pipeline.Reports.Pdf;

internal static class PdfPlaces
{
    /// <summary>Where each paragraph with a tag of this type has landed, in reading order.</summary>
    public static List<(PdfPage Page, XPoint Corner, T Tag)> Of<T>(PdfDocumentRenderer renderer) =>
    [
        .. from number in Enumerable.Range(1, renderer.PdfDocument.PageCount)
           from info in renderer.DocumentRenderer.GetRenderInfoFromPage(number) ?? []
           where info.DocumentObject.Tag is T
           let area = info.LayoutInfo.ContentArea
           select (renderer.PdfDocument.Pages[number - 1], new XPoint(area.X, area.Y), (T)info.DocumentObject.Tag),
    ];
}
