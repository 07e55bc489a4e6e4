namespace RseReports.Pipeline.Reports.Charts.Marks;

/// <summary>A pale area between two lines.</summary>
internal sealed class BandMark : Mark
{
    private const double Opacity = 0.22;

    public override IReadOnlyList<string> Columns => ["low", "high"];

    protected override IReadOnlyList<string> Options => ["minutes", "steps"];

    public override (SwatchStyle Style, double Opacity) LegendStyle(Layer layer) => (SwatchStyle.Fill, Opacity);

    protected override IEnumerable<Shape> Shapes(Layer layer, IReadOnlyList<Trace> traces)
    {
        foreach (var trace in traces)
        {
            foreach (var run in trace.Runs(2))
            {
                yield return new Polygon([.. Edge(1), .. Edge(0).Reverse()], trace.Color, Opacity);

                IEnumerable<Point> Edge(int value) => run.Count == 1 || layer.Spec.Flag("steps")
                    ? trace.Steps(run, value)
                    : run.Select(point => new Point(point.X, point[value]));
            }
        }
    }
}
