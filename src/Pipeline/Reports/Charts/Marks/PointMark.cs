namespace RseReports.Pipeline.Reports.Charts.Marks;

internal sealed class PointMark : Mark
{
    private const double Size = 4.5;

    public override bool AllowsRepeats => true;

    protected override IReadOnlyList<string> Options => LabelOptions;

    public override (SwatchStyle Style, double Opacity) LegendStyle(Layer layer) => (SwatchStyle.Dot, 1);

    protected override IEnumerable<Shape> Shapes(Layer layer, IReadOnlyList<Trace> traces)
    {
        foreach (var trace in traces.Where(trace => trace.Known(1).Any()))
        {
            yield return new Dots(
                [.. trace.Known(1).Select(point => new Point(point.X, point[0]))], trace.Color, Size);
            foreach (var point in trace.Known(1))
            {
                if (layer.Label(point, point[0]) is { } text)
                {
                    yield return new EndLabel(new Point(point.X, point[0]), text, Below: false);
                }
            }
        }
    }
}
