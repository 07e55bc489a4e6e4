using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Charts.Marks;
using static RseReports.Pipeline.Reports.Charts.Readout;

namespace RseReports.Pipeline.Reports.Figures;

/// <summary>Puts a layer's readings into words.</summary>
internal static class ChartReadouts
{
    /// <param name="layers">All the layers of the chart.</param>
    public static IEnumerable<Readout> Of(Layer layer, LayerView view, IReadOnlyList<Layer> layers) =>
        view.Traces.SelectMany(trace => Of(layer, trace, trace.Series.Name ?? BorrowedName(layer, trace, layers)));

    /// <summary>A series with no name goes by the legend's entry of its colour, as it does for the eye.</summary>
    private static string BorrowedName(Layer layer, Trace trace, IReadOnlyList<Layer> layers) =>
        layers.SelectMany(other => other.Series)
            .Where(series => series.Name is not null && series.Color == trace.Color && !layer.Mark.IsGuide)
            .Select(series => series.Name!)
            .Distinct()
            .ToList() is [var name] ? layer.Mark is BandMark ? $"{name}, band" : name : "";

    private static IEnumerable<Readout> Of(Layer layer, Trace trace, string name)
    {
        var mark = layer.Mark;
        var readings = trace.Known(mark.Columns.Count);
        return mark switch
        {
            GuideMark => trace.Readings.Where(level => name != "" && level.Values is [not null])
                .Select(level => new Readout(null, name, trace.Color, Number(level[0])))
                .Distinct(),
            ViolinMark => readings.Where(bin => bin[1] > 0).GroupBy(bin => bin.X)
                .Select(bins => At(bins.Key, Violin(bins))),
            ScatterMark => readings.Where(point => point.Values[1] is null or > 0)
                .Select(point => At(point.X, Counted(point)) with { Y = point[0] }),
            BoxMark => readings.Select(box => At(box.X, Box(box))),
            RangeMark or BandMark => readings.Select(range => At(range.X, Labelled(range, Between(range[0], range[1])))),
            PointMark => readings.Select(point => At(point.X, Labelled(point, Number(point[0])))),
            _ => readings.Select(reading => At(reading.X, Number(reading[0]))),
        };

        Readout At(double x, string text) => new(x, name, trace.Color, text)
        {
            Lasts = trace.Scale.IsTimeline && mark is not PointMark ? trace.Step : 0,
            FillsInterval = mark is BarMark or RangeMark || layer.Spec["mark"].Source == "step",
        };
    }

    private static string Between(double low, double high) => $"{Number(low)} to {Number(high)}";

    private static string Labelled(Reading reading, string text) =>
        reading.Label is null || reading.Label == text ? text : $"{text} ({reading.Label})";

    private static string Counted(Reading point) =>
        Number(point[0]) + (point.Values[1] is { } count ? $" (count {Number(count)})" : "");

    private static string Box(Reading box) =>
        $"median {Number(box[2])}; box {Between(box[1], box[3])}; whiskers {Between(box[0], box[4])}"
        + (box.Values[^1] is { } mean ? $"; mean {Number(mean)}" : "");

    private static string Violin(IEnumerable<Reading> bins) =>
        $"median bin {Number(new Histogram(bins.Select(bin => (bin[0], bin[1]))).Quantile(0.5))}; "
        + $"bins from {Between(bins.Min(bin => bin[0]), bins.Max(bin => bin[0]))}";
}
