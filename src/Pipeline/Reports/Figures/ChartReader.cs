using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Charts.Marks;
using RseReports.Pipeline.Reports.Specs;
using RseReports.Pipeline.Results;

namespace RseReports.Pipeline.Reports.Figures;

/// <summary>
/// Reads the <c>chart</c> of a figure: splits the rows into panels and series, and has each mark draw its own.
/// </summary>
internal sealed class ChartReader
{
    private const int MostPanels = 36;
    private const int MostAcross = 6;
    private const double WidestShare = 0.12;

    private readonly Spec spec;
    private readonly Spec x;
    private readonly Spec y;
    private readonly Spec? split;
    private readonly ResultTable table;
    private readonly AxisType type;
    private readonly Column? panelColumn;
    private readonly List<Layer> layers;

    public ChartReader(Spec spec, ResultTable table, Palette palette)
    {
        (this.spec, this.table) = (spec.Allow("height", "horizontal", "x", "y", "panels", "layers"), table);
        type = spec["x"].Find("type")?.OneOf<AxisType>("type") ?? AxisType.Category;
        string[] limits = type == AxisType.Number ? ["min", "max"] : [];
        x = spec["x"].Allow(["column", "type", "title", .. limits]);
        y = spec["y"].Allow("title", "min", "max", "zero");
        split = spec.Find("panels")?.Allow("column", "across", "free_x", "free_y");
        panelColumn = split?["column"].Column(table);
        layers = [.. spec["layers"].Items.Select(layer => new Layer(layer, table, x["column"].Column(table), palette))];
        SeriesColors.Assign(layers, palette);
    }

    public Excerpt Read()
    {
        var horizontal = spec.Flag("horizontal");
        if (horizontal && type != AxisType.Category)
        {
            throw spec["horizontal"].Error("Only a chart of categories can be horizontal.");
        }

        var titles = table.Rows.Select(PanelOf).Distinct().ToList();
        var freeX = type == AxisType.Time || split?.Flag("free_x") == true;
        var shared = new XScale(type);
        var sheets = titles.Take(MostPanels)
            .Select(title => new Sheet(title, freeX ? new XScale(type) : shared))
            .ToList();
        PlaceCategories(sheets);
        var legend = layers.SelectMany(layer => Draw(layer, sheets)).ToList();

        var freeY = split?.Flag("free_y") == true;
        var (sharedX, sharedY) = (XAxis(shared, sheets), YAxis(sheets));
        var panels = sheets.Select(sheet => new Panel(
            sheet.Title,
            freeX ? XAxis(sheet.Scale, [sheet]) : sharedX,
            freeY ? YAxis([sheet]) : sharedY,
            sheet.Shapes));
        var chart = new Chart(
            [.. panels],
            [.. legend.GroupBy(
                entry => entry.Name,
                (name, same) => new LegendEntry(name, [.. same.SelectMany(entry => entry.Swatches)]))],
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
            split?.Find("across")?.Whole(1, MostAcross))
        {
            Lanes = layers.Select(layer => layer.Grouped ? layer.Series.Count : 1).DefaultIfEmpty(1).Max(),
        };
        var hasData = sheets.Any(sheet => sheet.Shapes.Any(shape => shape is not (Guide or EndLabel)));
        return hasData ? new Excerpt(chart, titles.Count - sheets.Count, "panel") : new Excerpt(null);
    }

    private string PanelOf(object?[] row) => panelColumn?.Name(row) ?? "";

    // Categories keep the query's order, whichever series has them first.
    private void PlaceCategories(List<Sheet> sheets)
    {
        var drawn = layers.Where(layer => !layer.Mark.IsGuide)
            .Select(layer => (layer.X, Rows: layer.Series.SelectMany(series => series.Rows).ToHashSet()))
            .ToList();
        foreach (var row in type == AxisType.Category ? table.Rows : [])
        {
            foreach (var layer in drawn.Where(layer => layer.Rows.Contains(row)))
            {
                sheets.Find(sheet => sheet.Title == PanelOf(row))?.Scale.Position(layer.X, row);
            }
        }
    }

    private List<LegendEntry> Draw(Layer layer, List<Sheet> sheets)
    {
        var traces = layer.Series.Select(series => Traces(layer, series, sheets)).ToList();
        var slots = traces.SelectMany(series => series)
            .SelectMany(trace => trace.Readings)
            .DistinctBy(reading => reading.X)
            .Count();
        var widest = type is AxisType.Category or AxisType.Month or AxisType.Date && !spec.Flag("horizontal")
            ? slots * WidestShare
            : 1;
        var views = sheets.Select((sheet, index) =>
            new LayerView(sheet, [.. traces.Select(series => series[index] with { WidestLane = widest })])).ToList();
        if (!layer.Mark.IsGuide)
        {
            views.ForEach(view => view.Sheet.Positions.AddRange(
                view.Traces.SelectMany(trace => trace.Readings, (_, reading) => reading.X)));
        }

        return views.Count == 0 ? [] : [.. layer.Mark.Draw(layer, views)];
    }

    private List<Trace> Traces(Layer layer, Series series, List<Sheet> sheets)
    {
        var rows = series.Rows.ToLookup(PanelOf);
        var panels = sheets.Select(sheet => Readings(layer, series, sheet, rows[sheet.Title])).ToList();
        var gaps = panels.SelectMany(readings => readings.Zip(readings.Skip(1), (left, right) => right.X - left.X));
        var scale = new XScale(type);
        var step = (scale.IsTimeline ? layer.Step : null) ?? scale.Step(gaps);
        return [.. sheets.Zip(panels, (sheet, readings) => new Trace(series, readings, step, sheet.Scale))];
    }

    private static List<Reading> Readings(Layer layer, Series series, Sheet sheet, IEnumerable<object?[]> rows)
    {
        var readings = new List<Reading>();
        var taken = new HashSet<double>();
        var hasX = !layer.Mark.IsGuide || layer.Spec.Find("x") is { TryNumber: null };
        foreach (var row in rows)
        {
            if ((hasX ? sheet.Scale.Position(layer.X, row) : 0) is not { } position)
            {
                continue;
            }

            readings.Add(new Reading(position, series.Values(row), layer.Label(row)));
            if (!layer.Mark.AllowsRepeats && readings[^1].Has(layer.Mark.Columns.Count) && !taken.Add(position))
            {
                var place = new[] { sheet.Title, series.Name, layer.X.Name(row) }
                    .Where(name => name is not (null or ""));
                throw layer.Spec.Error(
                    $"The query has two rows for {string.Join(", ", place)}. Add series, panels or where.");
            }
        }

        return [.. readings.OrderBy(reading => reading.X)];
    }

    private Axis XAxis(XScale scale, List<Sheet> sheets) => scale.Axis(
    [
        .. Limits(x),
        .. sheets.SelectMany(sheet => sheet.Positions),
        .. sheets.SelectMany(sheet => sheet.Shapes)
            .SelectMany(shape => shape is Guide { X: { } at } ? [at] : shape.Points.Select(point => point.X)),
    ]);

    private Axis YAxis(List<Sheet> sheets)
    {
        List<double> values =
        [
            .. Limits(y),
            .. y.Flag("zero", otherwise: true) ? [0] : Array.Empty<double>(),
            .. sheets.SelectMany(sheet => sheet.Shapes)
                .SelectMany(shape => shape is Guide { Y: { } at } ? [at] : shape.Points.Select(point => point.Y)),
        ];
        var (min, max) = (values.DefaultIfEmpty().Min(), values.DefaultIfEmpty().Max());
        return new Axis(AxisType.Number, min, max, [], values.All(double.IsInteger));
    }

    private static IEnumerable<double> Limits(Spec axis) =>
        new[] { axis.Find("min"), axis.Find("max") }.OfType<Spec>().Select(limit => limit.Number);
}
