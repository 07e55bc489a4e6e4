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
            foreach (var reading in trace.Known(1))
            {
                var (left, right) = trace.Lane(reading.X, lane, traces.Count);
                if (reading[0] != 0)
                {
                    yield return Polygon.Rectangle(left, right, 0, reading[0], trace.Color);
                }

                if (labelsEach && (layer.LabelsTotal ? layer.Label(reading[0]) : reading.Label) is { } text)
                {
                    yield return new EndLabel(new Point((left + right) / 2, reading[0]), text, Below: reading[0] < 0);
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
            var pieces = trace.Known(1).Where(reading => Math.Sign(reading[0]) == sign).Select(reading =>
            {
                var start = ends.GetValueOrDefault((reading.X, sign));
                return reading with { Values = [start, ends[(reading.X, sign)] = start + reading[0]] };
            }).ToList();

            // Intervals touch, and one outline for each stretch is far smaller than a bar for each.
            var bars = trace.Scale.IsTimeline
                ? (trace with { Readings = pieces })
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
        var places = traces.SelectMany(trace => trace.Readings).GroupBy(reading => reading.X);
        foreach (var place in places.OrderBy(place => place.Key))
        {
            var values = place.Where(reading => reading.Has(1)).Select(reading => reading[0]).ToList();
            var text = layer.LabelsTotal && values.Count > 0
                ? layer.Label(values.Sum())
                : place.Select(reading => reading.Label).OfType<string>().FirstOrDefault();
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
