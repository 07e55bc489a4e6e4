using System.Text.RegularExpressions;
using System.Xml.Linq;
using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Charts.Drawing;
using RseReports.Pipeline.Reports.Documents;
using SkiaSharp;

namespace RseReports.Pipeline.Reports.Writers;

/// <summary>A chart as an SVG file, with real text and its typeface.</summary>
internal static partial class SvgWriter
{
    public const double MarkHeight = 10;
    private const double PixelsPerPoint = 1.6;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static string Write(Figure figure, ChartDrawing drawing, bool synthetic)
    {
        var height = drawing.Height + (synthetic ? MarkHeight : 0);
        List<ChartText> texts =
            synthetic ? [.. drawing.Texts, SyntheticMark(ChartDrawing.Width, height)] : [.. drawing.Texts];
        var root = new XElement(
            Svg + "svg",
            new XAttribute("viewBox", $"0 0 {ChartDrawing.Width} {height}"),
            new XAttribute("width", Math.Round(ChartDrawing.Width * PixelsPerPoint)),
            new XAttribute("height", Math.Round(height * PixelsPerPoint)),
            new XAttribute("role", "img"),
            new XAttribute("font-family", $"{ReportFont.Family}, Helvetica, Arial, sans-serif"),
            new XAttribute("text-rendering", "geometricPrecision"),
            new XElement(Svg + "title", XmlText(figure.FullText)),
            new XElement(Svg + "desc", XmlText(Describe((Chart)figure.Content))),
            Typeface(texts),
            new XElement(Svg + "rect", new XAttribute("width", "100%"),
                new XAttribute("height", "100%"), new XAttribute("fill", Rgb.White)),
            Shapes(drawing),
            texts.Select(Text));
        return root.ToString(SaveOptions.DisableFormatting).Replace("><", ">\n<") + "\n";
    }

    public static ChartText SyntheticMark(double width, double height) => new(
        ReportDocument.SyntheticMark, width, height - 3, Align.Right, new TextStyle(6.5, Bold: true), Rgb.Warning);

    public static string Describe(Chart chart) => string.Concat(
        $"A chart of {chart.YTitle}",
        chart.XTitle == "" ? "." : $" by {chart.XTitle}.",
        chart.Legend.Count == 0 ? "" : $" Series: {string.Join("; ", chart.Legend.Select(entry => entry.Name))}.",
        chart.Panels.Count == 1 ? "" : $" Panels: {string.Join("; ", chart.Panels.Select(panel => panel.Title))}.");

    private static XElement Typeface(List<ChartText> texts) => new(
        Svg + "style",
        $"/* {ReportFont.Notice} */",
        texts.GroupBy(text => ReportFont.Of(text.Style.Bold), text => XmlText(text.Text))
            .Select(face => $" {face.Key.FaceRule(string.Concat(face))}"));

    private static IEnumerable<XElement> Shapes(ChartDrawing drawing)
    {
        using var stream = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(SKRect.Create((float)ChartDrawing.Width, (float)drawing.Height), stream))
        {
            canvas.DrawPicture(drawing.Picture);
        }

        // Skia numbers its clip paths across the whole process. Nothing needs clipping, so they go.
        stream.Position = 0;
        return XElement.Load(stream).Descendants()
            .Where(element => !element.HasElements
                && element.Name != Svg + "g"
                && element.Parent!.Name != Svg + "clipPath")
            .Select(element => new XElement(element.Name, element.Attributes().Select(attribute =>
                new XAttribute(attribute.Name, SpareDigits().Replace(attribute.Value, "")))));
    }

    private static XElement Text(ChartText text) => new(
        Svg + "text",
        new XAttribute("x", Math.Round(text.X, 2)),
        new XAttribute("y", Math.Round(text.Y, 2)),
        new XAttribute("font-size", text.Style.Size),
        new XAttribute("fill", text.Color),
        text.Style.Bold ? new XAttribute("font-weight", ReportFont.Bold.Weight) : null,
        text.Anchor == Align.Left
            ? null
            : new XAttribute("text-anchor", text.Anchor == Align.Center ? "middle" : "end"),
        text.Upright
            ? new XAttribute("transform", $"rotate(-90 {Math.Round(text.X, 2)} {Math.Round(text.Y, 2)})")
            : null,
        XmlText(text.Text));

    public static string XmlText(string text) => NotXml().Replace(text, " ");

    [GeneratedRegex(@"(?<=\.\d\d)\d+")]
    private static partial Regex SpareDigits();

    [GeneratedRegex(@"[\p{Cc}\uFFFE\uFFFF]")]
    private static partial Regex NotXml();
}
