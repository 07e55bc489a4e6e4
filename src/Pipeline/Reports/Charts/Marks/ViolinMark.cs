using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Charts.Marks;

/// <summary>Distributions from binned counts. Every violin is equally wide, and ends where its data does.</summary>
internal sealed class ViolinMark : Mark
{
    private const double Opacity = 0.7;

    public override IReadOnlyList<string> Columns => ["y", "count"];

    public override bool AllowsRepeats => true;

    public override (SwatchStyle Style, double Opacity) LegendStyle(Layer layer) => (SwatchStyle.Fill, Opacity);

    protected override IEnumerable<Shape> Shapes(Layer layer, IReadOnlyList<Trace> traces)
    {
        var sideBySide = ShareAnX(traces);
        foreach (var (lane, trace) in Aligned(traces).Index())
        {
            foreach (var place in trace.Known(2).Where(bin => bin[1] > 0).GroupBy(bin => bin.X))
            {
                var (left, right) = trace.Lane(place.Key, lane, traces.Count, sideBySide);
                var (middle, half) = ((left + right) / 2, (right - left) * 0.48);
                var bins = new Histogram(place.Select(bin => (bin[0], bin[1])));
                var outline = bins.Smooth();
                if (outline.Count > 0)
                {
                    yield return new Polygon([.. Side(1), .. Side(-1).Reverse()], trace.Color.Tint(Opacity));

                    // Thin tails would vanish otherwise.
                    yield return new Polyline([new(middle, outline[0].Value), new(middle, outline[^1].Value)],
                        trace.Color.Tint(Opacity), Polyline.Thin);
                }

                var median = bins.Quantile(0.5);
                var color = outline.Count > 0 ? Rgb.Ink : trace.Color;
                yield return new Polyline(
                    [new(middle - (half * 0.7), median), new(middle + (half * 0.7), median)], color, Polyline.Normal);

                IEnumerable<Point> Side(int sign) =>
                    outline.Select(level => new Point(middle + (sign * half * level.Density), level.Value));
            }
        }
    }
}
