using System.Text;
using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Charts.Drawing;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Writers.Html;

/// <summary>
/// Shapes as short SVG paths, in whole tenths of a point. A dot is a stroke of no length, and the page's style keeps
/// strokes from scaling, so that a stretched panel keeps its round dots and even lines.
/// </summary>
internal static class SvgShapes
{
    private const double UnitsPerPoint = 10;

    /// <param name="legend">Lets each path name its series, where the colour belongs to only one.</param>
    public static string Of(
        IEnumerable<Shape> shapes, Func<Point, Point> place, IReadOnlyList<LegendEntry>? legend = null)
    {
        var (svg, open, names) = (new StringBuilder(), default(Pen?), SeriesByColor(legend ?? []));
        foreach (var shape in shapes.Where(shape => shape is not EndLabel && shape.Points.Count > 0))
        {
            var pen = Pen.Of(shape);
            var figures = shape is Dots ? shape.Points.Select(dot => (IReadOnlyList<Point>)[dot]) : [shape.Points];
            foreach (var points in figures)
            {
                // Within one path, pale shapes would not darken where they overlap.
                if (pen != open || (pen.Opacity < 1 && points.Count != 4))
                {
                    var series = names.TryGetValue(pen.Color, out var name) ? $" data-series=\"{name}\"" : "";
                    svg.Append(open is null ? "" : "\"/>").Append($"<path {pen.Attributes()}{series} d=\"");
                    open = pen;
                }

                AppendPath(svg, points, place);
                svg.Append(shape switch { Polygon => "z", Dots => "h.01", _ => "" });
            }
        }

        return open is null ? "" : $"<g transform=\"scale({1 / UnitsPerPoint})\">{svg}\"/></g>";
    }

    private static Dictionary<Rgb, string> SeriesByColor(IReadOnlyList<LegendEntry> legend) => legend
        .SelectMany(entry => entry.Swatches
            .SelectMany(swatch => new[] { swatch.Color, swatch.Color.Tint(swatch.Opacity) })
            .Distinct()
            .Select(color => (Color: color, entry.Name)))
        .GroupBy(use => use.Color)
        .Where(uses => uses.Count() == 1)
        .ToDictionary(uses => uses.Key, uses => Markup.Text(uses.First().Name));

    private static void AppendPath(StringBuilder svg, IReadOnlyList<Point> points, Func<Point, Point> place)
    {
        var (x, y) = (0L, 0L);
        for (var index = 0; index < points.Count; index++)
        {
            var at = place(points[index]);
            var (dx, dy) = ((long)Math.Round(at.X * UnitsPerPoint) - x, (long)Math.Round(at.Y * UnitsPerPoint) - y);
            (x, y) = (x + dx, y + dy);
            _ = index == 0 ? svg.Append($"M{x} {y}")
                : dy == 0 ? svg.Append($"h{dx}")
                : dx == 0 ? svg.Append($"v{dy}")
                : svg.Append($"l{dx} {dy}");
        }
    }

    /// <param name="Width">Zero for a filled shape.</param>
    private sealed record Pen(Rgb Color, double Opacity, double Width = 0, string Class = "")
    {
        public static Pen Of(Shape shape) => shape switch
        {
            Polygon area => new(area.Color, area.Opacity),
            Polyline line => new(line.Color, 1, line.Width, line.Dashed ? "dashes" : ""),
            Dots dots => new(dots.Color, dots.Opacity, dots.Size, "dots"),
            _ => throw new NotSupportedException($"The page cannot draw a {shape.GetType().Name}."),
        };

        public string Attributes() =>
            (Width == 0 ? $"fill=\"{Color}\"" : $"stroke=\"{Stroke}\" style=\"--w:{Width}\"")
            + (Opacity < 1 ? $" opacity=\"{Opacity}\"" : "")
            + (Class == "" ? "" : $" class=\"{Class}\"");

        // The grid is meant to be pale.
        private Rgb Stroke => Color == Rgb.Rule ? Color : Color.NoBrighterThan(ChartPainter.MaxStrokeBrightness);
    }
}
