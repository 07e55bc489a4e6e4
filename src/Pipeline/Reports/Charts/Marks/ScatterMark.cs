using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Charts.Marks;

/// <summary>Points, or, when there are too many to tell apart, cells shaded by how many they hold.</summary>
internal sealed class ScatterMark : Mark
{
    private const int MaxPoints = 1500;
    private const double PointSize = 2.6;
    private const double PointOpacity = 0.6;

    private static readonly double[] Shades = [0.22, 0.45, 0.7, 1];
    private static readonly int[] ShadeRatios = [2, 3, 5, 10, 30, 100];

    public override IReadOnlyList<string> OptionalColumns => ["count"];

    public override bool AllowsRepeats => true;

    public override (SwatchStyle Style, double Opacity) LegendStyle(Layer layer) => (SwatchStyle.Dot, 1);

    public override IEnumerable<LegendEntry> Draw(Layer layer, IReadOnlyList<LayerView> panels)
    {
        var counted = layer.Spec.Find("count") is not null;
        var points = panels.SelectMany(panel => panel.Traces).SelectMany(trace => trace.Known(1)).ToList();
        if (points.Count == 0 || (!counted && points.Count <= MaxPoints))
        {
            return base.Draw(layer, panels);
        }

        var resolution = panels.Count == 1 ? 1 : panels.Count <= 6 ? 0.6 : 0.4;
        var across = new Grid([.. points.Select(point => point.X)], 80 * resolution, counted);
        var up = new Grid([.. points.Select(point => point[0])], 44 * resolution, counted);
        var cells = panels.SelectMany(panel => panel.Traces.SelectMany(trace => trace.Known(1)
            .GroupBy(point => (X: across.Cell(point.X), Y: up.Cell(point[0])))
            .Select(cell =>
                (panel.Draft, trace.Color, cell.Key, Count: cell.Sum(point => counted ? point.Values[1] ?? 0 : 1)))))
            .Where(cell => cell.Count > 0)
            .ToList();

        var most = cells.Select(cell => cell.Count).DefaultIfEmpty().Max();
        var ratio = ShadeRatios.FirstOrDefault(ratio => Math.Pow(ratio, Shades.Length) > most, ShadeRatios[^1]);
        var floors = Shades.Select((_, shade) => Math.Pow(ratio, shade)).ToList();
        foreach (var (draft, color, (x, y), count) in cells)
        {
            var shade = Shades[Math.Max(0, floors.FindLastIndex(floor => floor <= count))];
            draft.Shapes.Add(
                Polygon.Rectangle(across.Edge(x), across.Edge(x + 1), up.Edge(y), up.Edge(y + 1), color, shade));
        }

        var named = layer.Series.Count > 1 ? Legend(layer, panels) : [];
        var hue = layer.Series is [var only] ? only.Color!.Value : Rgb.Muted;
        return [.. named, .. floors.TakeWhile(floor => floor <= most).Select((floor, shade) =>
            new LegendEntry(Describe(floor, shade + 1 < floors.Count ? floors[shade + 1] - 1 : null),
                [new Swatch(SwatchStyle.Fill, hue, Shades[shade])]))];
    }

    protected override IEnumerable<Shape> Shapes(Layer layer, IReadOnlyList<Trace> traces) => traces
        .Where(trace => trace.Known(1).Any())
        .Select(trace => new Dots(
            [.. trace.Known(1).Select(point => new Point(point.X, point[0]))], trace.Color, PointSize, PointOpacity));

    private static string Describe(double least, double? most) =>
        most is null ? $"{least:N0} or more"
        : most == least ? "1 point"
        : $"{least:N0}–{most:N0}{(least == 1 ? " points" : "")}";

    /// <summary>
    /// Equal cells along one axis. Given bins are joined only in whole numbers, which avoids stripes.
    /// </summary>
    private sealed class Grid
    {
        private readonly double origin;
        private readonly double size;

        public Grid(List<double> values, double cells, bool binned)
        {
            var (least, span) = (values.Min(), values.Max() - values.Min());
            var finest = span > 0 ? span / cells : 1;
            var gap = Histogram.SmallestGap(values);
            var bin = gap == 0 || (!binned && gap > finest) ? finest : gap;
            size = bin * Math.Max(1, Math.Round(finest / bin));
            origin = least - (bin / 2);
        }

        public long Cell(double value) => (long)Math.Floor((value - origin) / size);

        public double Edge(long cell) => origin + (cell * size);
    }
}
