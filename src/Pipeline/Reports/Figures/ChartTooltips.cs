using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Charts.Marks;
using static RseReports.Pipeline.Reports.Charts.Tooltip;

namespace RseReports.Pipeline.Reports.Figures;

/// <summary>Writes the tooltips of a layer.</summary>
internal static class ChartTooltips
{
    /// <param name="layers">All the layers of the chart.</param>
    public static IEnumerable<Tooltip> Of(Layer layer, LayerView view, IReadOnlyList<Layer> layers) =>
        view.Traces.SelectMany(trace => Of(layer, trace, trace.Series.Name ?? NameByColor(layer, trace, layers)));

    /// <summary>A series with no name takes the name of the legend's entry of its colour.</summary>
    private static string NameByColor(Layer layer, Trace trace, IReadOnlyList<Layer> layers) =>
        layers.SelectMany(other => other.Series)
            .Where(series => series.Name is not null && series.Color == trace.Color && !layer.Mark.IsGuide)
            .Select(series => series.Name!)
            .Distinct()
            .ToList() is [var name] ? layer.Mark is BandMark ? $"{name}, band" : name : "";

    private static IEnumerable<Tooltip> Of(Layer layer, Trace trace, string name)
    {
        var mark = layer.Mark;
        var points = trace.Known(mark.Columns.Count);
        return mark switch
        {
            GuideMark => trace.Points.Where(level => name != "" && level.Values is [not null])
                .Select(level => new Tooltip(null, name, trace.Color, Number(level[0])))
                .Distinct(),
            ViolinMark => points.Where(bin => bin[1] > 0).GroupBy(bin => bin.X)
                .Select(bins => At(bins.Key, Violin(bins))),
            ScatterMark => points.Where(point => point.Values[1] is null or > 0)
                .Select(point => At(point.X, Counted(point)) with { Y = point[0] }),
            BoxMark => points.Select(box => At(box.X, Box(box))),
            RangeMark or BandMark => points.Select(range => At(range.X, Labelled(range, Between(range[0], range[1])))),
            PointMark => points.Select(point => At(point.X, Labelled(point, Number(point[0])))),
            _ => points.Select(point => At(point.X, Number(point[0]))),
        };

        Tooltip At(double x, string text) => new(x, name, trace.Color, text)
        {
            Duration = trace.Scale.IsTimeline && mark is not PointMark ? trace.Step : 0,
            FillsInterval = mark is BarMark or RangeMark || layer.Spec["mark"].Source == "step",
        };
    }

    private static string Between(double low, double high) => $"{Number(low)} to {Number(high)}";

    private static string Labelled(DataPoint point, string text) =>
        point.Label is null || point.Label == text ? text : $"{text} ({point.Label})";

    private static string Counted(DataPoint point) =>
        Number(point[0]) + (point.Values[1] is { } count ? $" (count {Number(count)})" : "");

    private static string Box(DataPoint box) =>
        $"median {Number(box[2])}; box {Between(box[1], box[3])}; whiskers {Between(box[0], box[4])}"
        + (box.Values[^1] is { } mean ? $"; mean {Number(mean)}" : "");

    private static string Violin(IEnumerable<DataPoint> bins) =>
        $"median bin {Number(new Histogram(bins.Select(bin => (bin[0], bin[1]))).Quantile(0.5))}; "
        + $"bins from {Between(bins.Min(bin => bin[0]), bins.Max(bin => bin[0]))}";
}
