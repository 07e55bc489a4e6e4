using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Charts.Drawing;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Writers.Word;

/// <summary>A chart as a PNG picture, which every program that opens Word files can show.</summary>
internal sealed class ChartPicture(Raster raster)
{
    private const double PixelsPerPoint = 3, DashLength = 3.5, GapLength = 2;

    /// <summary>A circle of radius 1. It is written out, since sines differ between systems.</summary>
    private static readonly Point[] Circle =
    [
        new(1, 0), new(0.866, 0.5), new(0.5, 0.866), new(0, 1), new(-0.5, 0.866), new(-0.866, 0.5),
        new(-1, 0), new(-0.866, -0.5), new(-0.5, -0.866), new(0, -1), new(0.5, -0.866), new(0.866, -0.5),
    ];

    /// <summary>The picture, and its height in points.</summary>
    public static (byte[] Png, double Height) Of(Chart chart, bool synthetic)
    {
        var layout = ChartLayout.Of(chart);
        var height = Math.Ceiling(layout.Height + (synthetic ? SvgWriter.MarkHeight : 0));
        var raster = new Raster((int)(layout.Width * PixelsPerPoint), (int)(height * PixelsPerPoint));
        var picture = new ChartPicture(raster);
        picture.Draw(layout.Keys, point => point);
        foreach (var panel in layout.Panels)
        {
            picture.Draw(PanelGridLines.Of(panel), point => point);
            picture.Draw(ChartPainter.ShapesOf(panel), panel.Place);
        }

        foreach (var text in layout.Texts.Concat(synthetic ? [SvgWriter.SyntheticMark(layout.Width, height)] : []))
        {
            picture.Fill(Letters(text), text.Color);
        }

        return (raster.ToPng(), height);
    }

    private static Rgb Stroke(Rgb color) =>
        color == Rgb.Rule ? color : color.NoBrighterThan(ChartPainter.MaxStrokeBrightness);

    private static IEnumerable<Point> Dot(Point centre, double size) =>
        Circle.Select(edge => new Point(centre.X + (edge.X * size / 2), centre.Y + (edge.Y * size / 2)));

    /// <summary>A strip for each segment or dash, and a dot for each joint. All wind alike, so they add up.</summary>
    private static IEnumerable<IEnumerable<Point>> Strips(List<Point> points, double width, bool dashed)
    {
        var done = 0.0;
        foreach (var (from, to) in points.Zip(points.Skip(1)).Where(ends => ends.First != ends.Second))
        {
            var (dx, dy) = (to.X - from.X, to.Y - from.Y);
            var length = Math.Sqrt((dx * dx) + (dy * dy));
            var (dash, step) = dashed ? (DashLength, DashLength + GapLength) : (length, length);
            for (var at = dashed ? -(done % step) : 0; at < length; at += step)
            {
                var (start, end) = (Math.Max(at, 0), Math.Clamp(at + dash, 0, length));
                yield return [Beside(start, -width), Beside(end, -width), Beside(end, width), Beside(start, width)];
            }

            yield return dashed || done == 0 ? [] : Dot(from, width);
            done += length;

            Point Beside(double along, double across) => new(
                from.X + (((dx * along) - (dy * across / 2)) / length),
                from.Y + (((dy * along) + (dx * across / 2)) / length));
        }
    }

    private static IEnumerable<IEnumerable<Point>> Letters(ChartText text)
    {
        var (font, size, next) = (ReportFont.Of(text.Style.Bold), text.Style.Size, text.Left - text.X);
        foreach (var letter in ReportFont.Printable(text.Text))
        {
            var start = next;
            foreach (var contour in font.Outline(letter))
            {
                yield return contour.Select(point => (Along: start + (point.X * size), Up: point.Y * size))
                    .Select(point => text.Upright
                        ? new Point(text.X - point.Up, text.Y - point.Along)
                        : new Point(text.X + point.Along, text.Y - point.Up));
            }

            next += font.Width($"{letter}", size);
        }
    }

    private void Draw(IEnumerable<Shape> shapes, Func<Point, Point> place)
    {
        foreach (var shape in shapes)
        {
            var points = shape.Points.Select(place).ToList();
            switch (shape)
            {
                case Polygon area:
                    Fill([points], area.Color, area.Opacity);
                    break;
                case Polyline line:
                    Fill(Strips(points, line.Width, line.Dashed), Stroke(line.Color));
                    break;
                case Dots dots:
                    points.ForEach(point => Fill([Dot(point, dots.Size)], Stroke(dots.Color), dots.Opacity));
                    break;
            }
        }
    }

    private void Fill(IEnumerable<IEnumerable<Point>> contours, Rgb color, double opacity = 1) => raster.Fill(
        contours.Select(points =>
            points.Select(point => new Point(point.X * PixelsPerPoint, point.Y * PixelsPerPoint)).ToList()),
        color,
        opacity);
}
