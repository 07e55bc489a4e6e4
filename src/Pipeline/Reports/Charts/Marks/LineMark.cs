namespace RseReports.Pipeline.Reports.Charts.Marks;

/// <summary>
/// A line through the points, or a level for each interval. A gap in the data is a gap in the line.
/// </summary>
internal sealed class LineMark(bool steps) : Mark
{
    private const double MarkerSize = 3.6;
    private const double LoneSize = 2.2;
    private const int MaxPointsAtFullWidth = 150;

    protected override IReadOnlyList<string> Options =>
        steps ? ["dash", "minutes"] : ["dash", "minutes", "markers", "hold"];

    public override (SwatchStyle Style, double Opacity) LegendStyle(Layer layer) =>
        (layer.Dashed ? SwatchStyle.Dashes : SwatchStyle.Line, 1);

    protected override IEnumerable<Shape> Shapes(Layer layer, IReadOnlyList<Trace> traces)
    {
        foreach (var trace in traces)
        {
            var width = trace.Points.Count > MaxPointsAtFullWidth ? Polyline.Thin : Polyline.Normal;
            foreach (var run in trace.Runs(1))
            {
                List<Point> points =
                    [.. steps ? trace.Steps(run, 0) : run.Select(point => new Point(point.X, point[0]))];
                if (points.Count > 1)
                {
                    yield return new Polyline(
                        layer.Spec.Flag("hold") ? Held(points) : points, trace.Color, width, layer.Dashed);
                }

                if (points.Count == 1 || layer.HasMarkers)
                {
                    yield return new Dots(points, trace.Color, layer.HasMarkers ? MarkerSize : LoneSize);
                }
            }
        }
    }

    protected override Point? End(Layer layer, Trace trace)
    {
        var last = trace.Known(1).Last();
        return new Point(steps ? trace.Slot(last.X).Right : last.X, last[0]);
    }

    /// <summary>Stays level until the next point, as a cumulative count does.</summary>
    private static List<Point> Held(List<Point> points) =>
    [
        points[0],
        .. points.Zip(points.Skip(1), (last, next) => new[] { next with { Y = last.Y }, next }).SelectMany(two => two),
    ];
}
