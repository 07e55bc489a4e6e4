using RseReports.Pipeline.Reports.Documents;
using ScottPlot;
using ScottPlot.Rendering.RenderActions;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace RseReports.Pipeline.Reports.Charts.Drawing;

/// <summary>Has ScottPlot draw each panel's axes, grid and shapes into one vector picture.</summary>
internal static class ChartPainter
{
    public const double GridWidth = 0.4, TickLength = 2.5;

    /// <summary>A colour that suits an area may be too pale for a thin line.</summary>
    public const double MaxStrokeBrightness = 170;

    private static readonly LinePattern Dashes = new([3.5f, 2], 0, "Dashes");

    public static ChartDrawing Paint(ChartLayout layout)
    {
        using var recorder = new SKPictureRecorder();
        var canvas = recorder.BeginRecording(SKRect.Create((float)ChartDrawing.Width, (float)layout.Height));
        PaintKeys(canvas, layout);
        foreach (var panel in layout.Panels)
        {
            PaintPanel(canvas, panel);
        }

        return new ChartDrawing(layout.Height, recorder.EndRecording(), layout.Texts);
    }

    /// <summary>A panel's shapes, after its zero line if it needs one, and with each guide as a line.</summary>
    public static IEnumerable<Shape> ShapesOf(PanelLayout layout)
    {
        var (x, y) = layout.Axes;
        Shape[] zero = y.Max >= 0 && (y.Min < 0 || (layout.Horizontal && y.Min == 0))
            ? [new Guide(null, 0, Rgb.Muted, Dashed: false)]
            : [];
        return zero.Concat(layout.Panel.Shapes).Select(shape => shape is Guide guide ? Span(guide, x, y) : shape);
    }

    private static void PaintKeys(SKCanvas canvas, ChartLayout layout)
    {
        using var plot = NewPlot(0, ChartDrawing.Width, layout.Height, 0);
        plot.HideAxesAndGrid();
        foreach (var shape in layout.Keys)
        {
            Add(plot, point => new Coordinates(point.X, point.Y), shape);
        }

        Render(plot, canvas, new Box(0, 0, ChartDrawing.Width, layout.Height), []);
    }

    private static void PaintPanel(SKCanvas canvas, PanelLayout layout)
    {
        var (side, bottom, horizontal) = (layout.Side, layout.Bottom, layout.Horizontal);
        using var plot = NewPlot(
            bottom.Min, bottom.Max, horizontal ? side.Max : side.Min, horizontal ? side.Min : side.Max);
        plot.Axes.Bottom.TickGenerator = Unlabelled(bottom);
        plot.Axes.Left.TickGenerator = Unlabelled(side);
        plot.Axes.Left.IsVisible = plot.Axes.Right.IsVisible = plot.Axes.Top.IsVisible = false;
        var (axis, ticks) = (plot.Axes.Bottom.FrameLineStyle, plot.Axes.Bottom.MajorTickStyle);
        axis.Width = ticks.Width = (float)GridWidth;
        axis.Color = ticks.Color = ToColor(Rgb.Muted);
        axis.Hairline = ticks.Hairline = false;
        axis.AntiAlias = ticks.AntiAlias = true;
        ticks.Length = (float)TickLength;
        plot.Grid.XAxisStyle.MajorLineStyle = new LineStyle((float)GridWidth, ToColor(Rgb.Rule));
        plot.Grid.YAxisStyle.MajorLineStyle = new LineStyle((float)GridWidth, ToColor(Rgb.Rule));
        plot.Grid.XAxisStyle.IsVisible = horizontal || layout.Panel.X.Type == AxisType.Number;
        plot.Grid.YAxisStyle.IsVisible = !horizontal;

        foreach (var shape in ShapesOf(layout))
        {
            Add(plot, point => horizontal ? new(point.Y, point.X) : new(point.X, point.Y), shape);
        }

        Render(plot, canvas, layout.Plot, layout.GridGaps);
    }

    private static Shape Span(Guide guide, AxisLayout x, AxisLayout y)
    {
        if (guide is { X: { } left, Until: { } right })
        {
            return Polygon.Rectangle(left, Math.Min(right, x.Max), y.Min, y.Max, guide.Color, Guide.ShadeOpacity);
        }

        var (from, to) = (Math.Max(x.Min, y.Min), Math.Min(x.Max, y.Max));
        Point[] ends = guide switch
        {
            { X: { } at } => [new(at, y.Min), new(at, y.Max)],
            { Y: { } at } => [new(x.Min, at), new(x.Max, at)],
            _ => from < to ? [new(from, from), new(to, to)] : [],
        };
        return new Polyline(ends, guide.Color, Polyline.Thin, guide.Dashed);
    }

    private static void Add(Plot plot, Func<Point, Coordinates> place, Shape shape)
    {
        Coordinates[] points = [.. shape.Points.Select(place)];
        switch (shape)
        {
            case Polygon polygon:
                var area = plot.Add.Polygon(points);
                (area.FillColor, area.LineWidth) = (ToColor(polygon.Color, polygon.Opacity), 0);
                break;
            case Polyline { Points.Count: > 1 } polyline:
                var line = plot.Add.ScatterLine(points, ToColor(polyline.Color.NoBrighterThan(MaxStrokeBrightness)));
                line.LineWidth = (float)polyline.Width;
                line.LinePattern = polyline.Dashed ? Dashes : LinePattern.Solid;
                (line.LineStyle.StrokeCap, line.LineStyle.StrokeJoin) = (SKStrokeCap.Butt, SKStrokeJoin.Round);
                break;
            case Dots dots:
                var color = ToColor(dots.Color.NoBrighterThan(MaxStrokeBrightness), dots.Opacity);
                plot.Add.Markers(points, MarkerShape.FilledCircle, (float)dots.Size, color).MarkerLineWidth = 0;
                break;
        }
    }

    private static Plot NewPlot(double left, double right, double bottom, double top)
    {
        var plot = new Plot();
        plot.Axes.SetLimits(left, right, bottom, top);
        plot.Layout.Fixed(new PixelPadding(0));
        return plot;
    }

    // Plot.Render would draw everything twice, and clip the markers and lines that lie on the plot's edge.
    private static void Render(Plot plot, SKCanvas canvas, Box box, List<Box> gridGaps)
    {
        using var pack = new RenderPack(plot, ToRect(box), canvas);
        new ReplaceNullAxesWithDefaults().Render(pack);
        new CalculateLayout().Render(pack);
        new RegenerateTicks().Render(pack);
        new RenderGridsBelowPlottables().Render(pack);
        gridGaps.ForEach(gap => new FillStyle(Colors.White).Render(pack, ToRect(gap)));
        new RenderPanels().Render(pack);
        foreach (var plottable in plot.PlottableList)
        {
            plottable.Axes.DataRect = pack.DataRect;
            plottable.Render(pack);

            // A line leaves its dashes on the paint, and Skia complains on the console when a dot then has them.
            pack.Paint.SKPathEffect = null!;
        }
    }

    private static PixelRect ToRect(Box box) =>
        new((float)box.Left, (float)box.Right, (float)box.Bottom, (float)box.Top);

    private static NumericManual Unlabelled(AxisLayout axis) =>
        new([.. axis.Ticks.Select(tick => ScottPlot.Tick.Major(tick.Position, ""))]);

    private static Color ToColor(Rgb color, double opacity = 1) =>
        new(color.Red, color.Green, color.Blue, (byte)Math.Round(opacity * 255));
}
