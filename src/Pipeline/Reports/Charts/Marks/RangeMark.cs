namespace RseReports.Pipeline.Reports.Charts.Marks;

/// <summary>Floating bars, for a bridge or a timeline.</summary>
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
            foreach (var reading in trace.Known(2))
            {
                var (left, right) = trace.Lane(reading.X, lane, traces.Count, layer.Grouped);
                yield return Polygon.Rectangle(left, right, reading[0], reading[1], trace.Color);

                // A step of a bridge may be too small to see beside the totals.
                yield return new Polyline([new(left, reading[0]), new(right, reading[0])], trace.Color, Polyline.Thin);
                if ((layer.LabelsTotal ? layer.Label(reading[1] - reading[0]) : reading.Label) is { } text)
                {
                    yield return new EndLabel(
                        new Point((left + right) / 2, Math.Max(reading[0], reading[1])), text, Below: false);
                }
            }
        }
    }
}
