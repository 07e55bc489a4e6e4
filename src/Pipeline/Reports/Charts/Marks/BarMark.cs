namespace RseReports.Pipeline.Reports.Charts.Marks;

/// <summary>Bars from zero, stacked or side by side.</summary>
internal sealed class BarMark : Mark
{
    protected override IReadOnlyList<string> Options => ["position", "minutes", .. LabelOptions];

    protected override IEnumerable<Shape> Shapes(Layer layer, IReadOnlyList<Trace> traces) =>
        layer.Grouped ? SideBySide(layer, Aligned(traces)) : Stacked(layer, Aligned(traces));

    private static IEnumerable<Shape> SideBySide(Layer layer, List<Trace> traces)
    {
        // A label column beside several y columns describes the row, not one of its bars.
        var labelsEach = layer.LabelsTotal || !layer.Spec["y"].IsMap;
        foreach (var (lane, trace) in traces.Index())
        {
            foreach (var point in trace.Known(1))
            {
                var (left, right) = trace.Lane(point.X, lane, traces.Count);
                if (point[0] != 0)
                {
                    yield return Polygon.Rectangle(left, right, 0, point[0], trace.Color);
                }

                if (labelsEach && layer.Label(point, point[0]) is { } text)
                {
                    yield return new EndLabel(new Point((left + right) / 2, point[0]), text, Below: point[0] < 0);
                }
            }
        }

        foreach (var label in labelsEach ? [] : Labels(layer, traces, values => (values.Min(), values.Max())))
        {
            yield return label;
        }
    }

    private static IEnumerable<Shape> Stacked(Layer layer, List<Trace> traces)
    {
        var ends = new Dictionary<(double X, int Sign), double>();
        foreach (var (trace, sign) in traces.SelectMany(trace => new[] { (trace, 1), (trace, -1) }))
        {
            var pieces = trace.Known(1).Where(point => Math.Sign(point[0]) == sign).Select(point =>
            {
                var start = ends.GetValueOrDefault((point.X, sign));
                return point with { Values = [start, ends[(point.X, sign)] = start + point[0]] };
            }).ToList();

            // Intervals touch, and one outline for each stretch is far smaller than a bar for each.
            var bars = trace.Scale.IsTimeline
                ? (trace with { Points = pieces })
                    .Runs(2)
                    .Select(run => new Polygon([.. trace.Steps(run, 1), .. trace.Steps(run, 0).Reverse()], trace.Color))
                : pieces.Select(piece => Polygon.Rectangle(
                    trace.Lane(piece.X, 0, 1).Left, trace.Lane(piece.X, 0, 1).Right, piece[0], piece[1], trace.Color));
            foreach (var bar in bars)
            {
                yield return bar;
            }
        }

        foreach (var label in Labels(
            layer, traces, values => (values.Where(value => value < 0).Sum(), values.Where(value => value > 0).Sum())))
        {
            yield return label;
        }
    }

    private static IEnumerable<Shape> Labels(
        Layer layer, List<Trace> traces, Func<List<double>, (double Low, double High)> reach)
    {
        var places = traces.SelectMany(trace => trace.Points).GroupBy(point => point.X);
        foreach (var place in places.OrderBy(place => place.Key))
        {
            var values = place.Where(point => point.Has(1)).Select(point => point[0]).ToList();
            var text = layer.LabelsTotal && values.Count > 0
                ? layer.Label(values.Sum())
                : place.Select(point => point.Label).OfType<string>().FirstOrDefault();
            if (text is not null)
            {
                var (low, high) = reach([0, .. values]);
                var (left, right) = traces[0].Slot(place.Key);
                var below = high == 0 && low < 0;
                yield return new EndLabel(new Point((left + right) / 2, below ? low : high), text, below);
            }
        }
    }
}
