using DocumentFormat.OpenXml.Office2019.Drawing.SVG;
using DocumentFormat.OpenXml.Packaging;
using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Charts.Drawing;
using RseReports.Pipeline.Reports.Documents;
using A = DocumentFormat.OpenXml.Drawing;
using Pictures = DocumentFormat.OpenXml.Drawing.Pictures;
using Placed = DocumentFormat.OpenXml.Drawing.Wordprocessing;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace RseReports.Pipeline.Reports.Writers.Word;

/// <summary>Puts pictures into the package, and gives the runs that show them.</summary>
internal sealed class WordPictures(MainDocumentPart main)
{
    private const double UnitsPerPoint = 12_700;

    /// <summary>Names Office's extension for SVG pictures.</summary>
    private const string SvgExtension = "{96DAC541-7B7A-43D3-8B79-37D633B846F1}";

    private uint count;

    public W.Run Chart(Figure figure, byte[] png, double height) => Show(
        new A.Blip { Embed = Add("image/png", png) },
        ChartDrawing.Width,
        height,
        $"{figure.FullText.TrimEnd('.')}. {SvgWriter.Describe((Chart)figure.Content)}");

    public W.Run Logo(Logo logo)
    {
        var (file, (width, height)) = (Add(logo.MediaType, logo.ForBrowser), logo.Within(190, 58));

        // An SVG needs a PNG beside it, for old readers. It is blank, as Skia's would differ between processors.
        var picture = logo.Format != "svg" ? new A.Blip { Embed = file }
            : new A.Blip(
                new A.BlipExtensionList(new A.BlipExtension(new SVGBlip { Embed = file }) { Uri = SvgExtension }))
            {
                Embed = Add("image/png", new Raster(1, 1).ToPng()),
            };
        return Show(picture, width, height, "Logo");
    }

    private string Add(string mediaType, byte[] content)
    {
        main.AddImagePart(mediaType, $"picture{++count}").FeedData(new MemoryStream(content));
        return $"picture{count}";
    }

    private W.Run Show(A.Blip picture, double width, double height, string description)
    {
        var (cx, cy, name) = ((long)(width * UnitsPerPoint), (long)(height * UnitsPerPoint), $"Picture {count}");
        var frame = new Pictures.Picture(
            new Pictures.NonVisualPictureProperties(
                new Pictures.NonVisualDrawingProperties { Id = count, Name = name },
                new Pictures.NonVisualPictureDrawingProperties()),
            new Pictures.BlipFill(picture, new A.Stretch(new A.FillRectangle())),
            new Pictures.ShapeProperties(
                new A.Transform2D(new A.Offset { X = 0, Y = 0 }, new A.Extents { Cx = cx, Cy = cy }),
                new A.PresetGeometry { Preset = A.ShapeTypeValues.Rectangle }));
        return new W.Run(new W.Drawing(new Placed.Inline(
            new Placed.Extent { Cx = cx, Cy = cy },
            new Placed.DocProperties { Id = count, Name = name, Description = SvgWriter.XmlText(description) },
            new A.Graphic(new A.GraphicData(frame) { Uri = frame.NamespaceUri }))
        {
            DistanceFromTop = 0,
            DistanceFromBottom = 0,
            DistanceFromLeft = 0,
            DistanceFromRight = 0,
        }));
    }
}
