using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Charts.Marks;

/// <summary>Boxes with whiskers, from quantiles that the query has worked out.</summary>
internal sealed class BoxMark : Mark
{
    private const double Opacity = 0.55;
    private const double MeanSize = 2.4;

    public override IReadOnlyList<string> Columns => ["low", "q1", "median", "q3", "high"];

    public override IReadOnlyList<string> OptionalColumns => ["mean"];

    public override (SwatchStyle Style, double Opacity) LegendStyle(Layer layer) => (SwatchStyle.Fill, Opacity);

    protected override IEnumerable<Shape> Shapes(Layer layer, IReadOnlyList<Trace> traces)
    {
        var sideBySide = ShareAnX(traces);
        foreach (var (lane, trace) in Aligned(traces).Index())
        {
            foreach (var box in trace.Known(Columns.Count))
            {
                var (left, right) = trace.Lane(box.X, lane, traces.Count, sideBySide);
                var (middle, half) = ((left + right) / 2, (right - left) * 0.44);
                var (low, q1, median, q3, high) = (box[0], box[1], box[2], box[3], box[4]);
                yield return new Polyline([new(middle, low), new(middle, q1)], trace.Color, Polyline.Thin);
                yield return new Polyline([new(middle, q3), new(middle, high)], trace.Color, Polyline.Thin);
                yield return Polygon.Rectangle(middle - half, middle + half, q1, q3, trace.Color.Tint(Opacity));
                yield return new Polyline(
                    [new(middle - half, median), new(middle + half, median)], Rgb.Ink, Polyline.Thin);
                if (box.Values[^1] is { } mean)
                {
                    yield return new Dots([new(middle, mean)], Rgb.Ink, MeanSize);
                }
            }
        }
    }
}
