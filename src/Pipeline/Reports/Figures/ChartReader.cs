using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Charts.Marks;
using RseReports.Pipeline.Reports.Specs;

namespace RseReports.Pipeline.Reports.Figures;

/// <summary>
/// Reads the <c>chart</c> of a figure: splits the rows into panels and series, and has each mark draw its own.
/// </summary>
internal sealed class ChartReader
{
    private const int MaxPanels = 36;
    private const int MaxAcross = 6;
    private const double WidestShare = 0.12;

    private readonly Spec spec;
    private readonly Spec x;
    private readonly Spec y;
    private readonly Spec? split;
    private readonly ResultTable table;
    private readonly AxisType type;
    private readonly Column? panelColumn;
    private readonly List<Layer> layers;
    private readonly List<(Layer Layer, LayerView View)> drawnViews = [];

    public ChartReader(Spec spec, ResultTable table, Palette palette)
    {
        (this.spec, this.table) = (spec.Only("height", "horizontal", "x", "y", "panels", "layers"), table);
        type = spec["x"].Find("type")?.OneOf<AxisType>("type") ?? AxisType.Category;
        string[] limits = type == AxisType.Number ? ["min", "max"] : [];
        x = spec["x"].Only(["column", "type", "title", .. limits]);
        y = spec["y"].Only("title", "min", "max", "zero");
        split = spec.Find("panels")?.Only("column", "across", "free_x", "free_y");
        panelColumn = split?["column"].Column(table);
        layers = [.. spec["layers"].Items.Select(layer => new Layer(layer, table, x["column"].Column(table), palette))];
        SeriesColors.Assign(layers, palette);
    }

    public Excerpt Read()
    {
        var horizontal = spec.Flag("horizontal");
        if (horizontal && type != AxisType.Category)
        {
            throw spec["horizontal"].Fault("Only a chart of categories can be horizontal.");
        }

        var titles = table.Rows.Select(PanelOf).Distinct().ToList();
        var freeX = type == AxisType.Time || split?.Flag("free_x") == true;
        var shared = new XScale(type);
        var drafts = titles.Take(MaxPanels)
            .Select(title => new PanelDraft(title, freeX ? new XScale(type) : shared))
            .ToList();
        PlaceCategories(drafts);
        var legend = layers.SelectMany(layer => Draw(layer, drafts)).ToList();

        var freeY = split?.Flag("free_y") == true;
        var (sharedX, sharedY) = (XAxis(shared, drafts), YAxis(drafts));
        var panels = drafts.Select(draft => new Panel(
            draft.Title,
            freeX ? XAxis(draft.Scale, [draft]) : sharedX,
            freeY ? YAxis([draft]) : sharedY,
            draft.Shapes)
        {
            Tooltips = drawnViews.Where(drawn => drawn.View.Draft == draft)
                .SelectMany(drawn => ChartTooltips.Of(drawn.Layer, drawn.View, layers)),
        });
        var chart = new Chart(
            [.. panels],
            [.. legend.GroupBy(
                entry => entry.Name,
                (name, same) => same.Count() == 1
                    ? same.First()
                    : new LegendEntry(name, [.. same.SelectMany(entry => entry.Swatches)]))],
            x.Find("title")?.Text
                ?? type switch
                {
                    AxisType.Hour => "Hour ending",
                    AxisType.Clock or AxisType.Time => "Pacific time",
                    _ => "",
                },
            y["title"].Text,
            horizontal,
            spec.Find("height")?.OneOf<ChartHeight>("height") ?? ChartHeight.Normal,
            split?.Find("across")?.Whole(1, MaxAcross))
        {
            Lanes = layers.Select(layer => layer.Grouped ? layer.Series.Count : 1).DefaultIfEmpty(1).Max(),
        };
        var hasData = drafts.Any(draft => draft.Shapes.Any(shape => shape is not (Guide or EndLabel)));
        return hasData ? new Excerpt(chart, titles.Count - drafts.Count, "panel") : new Excerpt(null);
    }

    private string PanelOf(object?[] row) => panelColumn?.Name(row) ?? "";

    // Categories keep the query's order, whichever series has them first.
    private void PlaceCategories(List<PanelDraft> drafts)
    {
        var drawn = layers.Where(layer => !layer.Mark.IsGuide)
            .Select(layer => (layer.X, Rows: layer.Series.SelectMany(series => series.Rows).ToHashSet()))
            .ToList();
        foreach (var row in type == AxisType.Category ? table.Rows : [])
        {
            foreach (var layer in drawn.Where(layer => layer.Rows.Contains(row)))
            {
                drafts.Find(draft => draft.Title == PanelOf(row))?.Scale.Position(layer.X, row);
            }
        }
    }

    private List<LegendEntry> Draw(Layer layer, List<PanelDraft> drafts)
    {
        var traces = layer.Series.Select(series => Traces(layer, series, drafts)).ToList();
        var slots = traces.SelectMany(series => series)
            .SelectMany(trace => trace.Points)
            .DistinctBy(point => point.X)
            .Count();
        var widest = type is AxisType.Category or AxisType.Month or AxisType.Date && !spec.Flag("horizontal")
            ? slots * WidestShare
            : 1;
        var views = drafts.Select((draft, index) =>
            new LayerView(draft, [.. traces.Select(series => series[index] with { WidestLane = widest })])).ToList();
        drawnViews.AddRange(views.Select(view => (layer, view)));
        if (!layer.Mark.IsGuide)
        {
            views.ForEach(view => view.Draft.Positions.AddRange(
                view.Traces.SelectMany(trace => trace.Points, (_, point) => point.X)));
        }

        List<LegendEntry> legend = views.Count == 0 ? [] : [.. layer.Mark.Draw(layer, views)];

        // A series with a panel to itself is named by that panel's title.
        var hasOwnPanels =
            panelColumn is not null && layer.Spec.Find("series")?.Column(table).Index == panelColumn.Index;
        return legend.FindAll(entry => !hasOwnPanels || !drafts.Exists(draft => draft.Title == entry.Name));
    }

    private List<Trace> Traces(Layer layer, Series series, List<PanelDraft> drafts)
    {
        var rows = series.Rows.ToLookup(PanelOf);
        var panels = drafts.Select(draft => Points(layer, series, draft, rows[draft.Title])).ToList();
        var gaps = panels.SelectMany(points => points.Zip(points.Skip(1), (left, right) => right.X - left.X));
        var scale = new XScale(type);
        var step = (scale.IsTimeline ? layer.Step : null) ?? scale.Step(gaps);
        return [.. drafts.Zip(panels, (draft, points) => new Trace(series, points, step, draft.Scale))];
    }

    private static List<DataPoint> Points(Layer layer, Series series, PanelDraft draft, IEnumerable<object?[]> rows)
    {
        var points = new List<DataPoint>();
        var taken = new HashSet<double>();
        var hasX = !layer.Mark.IsGuide || layer.Spec.Find("x") is { TryNumber: null };
        foreach (var row in rows)
        {
            if ((hasX ? draft.Scale.Position(layer.X, row) : 0) is not { } position)
            {
                continue;
            }

            points.Add(new DataPoint(position, series.Values(row), layer.Label(row)));
            if (!layer.Mark.AllowsRepeats && points[^1].Has(layer.Mark.Columns.Count) && !taken.Add(position))
            {
                var place = new[] { draft.Title, series.Name, layer.X.Name(row) }
                    .Where(name => name is not (null or ""));
                throw layer.Spec.Fault(
                    $"The query has two rows for {string.Join(", ", place)}. Add series, panels or where.");
            }
        }

        return [.. points.OrderBy(point => point.X)];
    }

    private Axis XAxis(XScale scale, List<PanelDraft> drafts) => scale.Axis(
    [
        .. Limits(x),
        .. drafts.SelectMany(draft => draft.Positions),
        .. drafts.SelectMany(draft => draft.Shapes)
            .SelectMany(shape => shape is Guide { X: { } at } ? [at] : shape.Points.Select(point => point.X)),
    ]);

    private Axis YAxis(List<PanelDraft> drafts)
    {
        List<double> values =
        [
            .. Limits(y),
            .. y.Flag("zero", otherwise: true) ? [0] : Array.Empty<double>(),
            .. drafts.SelectMany(draft => draft.Shapes)
                .SelectMany(shape => shape is Guide { Y: { } at } ? [at] : shape.Points.Select(point => point.Y)),
        ];
        var (min, max) = (values.DefaultIfEmpty().Min(), values.DefaultIfEmpty().Max());
        return new Axis(AxisType.Number, min, max, [], values.All(double.IsInteger));
    }

    private static IEnumerable<double> Limits(Spec axis) =>
        new[] { axis.Find("min"), axis.Find("max") }.OfType<Spec>().Select(limit => limit.Number);
}
