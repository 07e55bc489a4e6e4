namespace RseReports.Pipeline.Reports.Charts.Marks;

/// <summary>Floating bars, for a waterfall chart or a timeline.</summary>
internal sealed class RangeMark : Mark
{
    public override IReadOnlyList<string> Columns => ["low", "high"];

    // A timeline has several spans in one row.
    public override bool AllowsRepeats => true;

    protected override IReadOnlyList<string> Options => ["position", "minutes", .. LabelOptions];

    protected override IEnumerable<Shape> Shapes(Layer layer, IReadOnlyList<Trace> traces)
    {
        foreach (var (lane, trace) in Aligned(traces).Index())
        {
            foreach (var point in trace.Known(2))
            {
                var (left, right) = trace.Lane(point.X, lane, traces.Count, layer.Grouped);
                yield return Polygon.Rectangle(left, right, point[0], point[1], trace.Color);

                // A step of a waterfall may be too small to see beside the totals.
                yield return new Polyline([new(left, point[0]), new(right, point[0])], trace.Color, Polyline.Thin);
                if (layer.Label(point, point[1] - point[0]) is { } text)
                {
                    yield return new EndLabel(
                        new Point((left + right) / 2, Math.Max(point[0], point[1])), text, Below: false);
                }
            }
        }
    }
}
