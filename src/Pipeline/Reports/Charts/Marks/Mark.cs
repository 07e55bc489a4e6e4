using RseReports.Pipeline.Reports.Specs;

namespace RseReports.Pipeline.Reports.Charts.Marks;

/// <summary>A kind of chart, such as bars or lines. It turns a layer's data into shapes.</summary>
internal abstract class Mark
{
    private static readonly OrderedDictionary<string, Mark> All = new()
    {
        ["bar"] = new BarMark(),
        ["range"] = new RangeMark(),
        ["line"] = new LineMark(steps: false),
        ["step"] = new LineMark(steps: true),
        ["point"] = new PointMark(),
        ["band"] = new BandMark(),
        ["box"] = new BoxMark(),
        ["violin"] = new ViolinMark(),
        ["scatter"] = new ScatterMark(),
        ["rule"] = new GuideMark(diagonal: false),
        ["diagonal"] = new GuideMark(diagonal: true),
        ["shade"] = new ShadeMark(),
    };

    /// <summary>The keys that name the columns of a <see cref="DataPoint"/>'s values.</summary>
    public virtual IReadOnlyList<string> Columns => ["y"];

    public virtual IReadOnlyList<string> OptionalColumns => [];

    public IEnumerable<string> Keys => [.. Columns, .. OptionalColumns, "x", "series", .. Options];

    /// <summary>Whether a series may have several rows at one x.</summary>
    public virtual bool AllowsRepeats => false;

    /// <summary>Whether it is a reference line rather than data.</summary>
    public virtual bool IsGuide => false;

    protected virtual IReadOnlyList<string> Options => [];

    protected static IReadOnlyList<string> LabelOptions { get; } = ["label", "format", "decimals"];

    public static Mark Read(Spec name) => All[name.OneOf("mark", [.. All.Keys])];

    /// <summary>Rejects keys that do not go together.</summary>
    public virtual void Check(Spec layer)
    {
    }

    /// <summary>How its series appear in the legend.</summary>
    public virtual (SwatchStyle Style, double Opacity) LegendStyle(Layer layer) => (SwatchStyle.Fill, 1);

    /// <summary>Adds shapes to every panel, and returns the legend's entries.</summary>
    public virtual IEnumerable<LegendEntry> Draw(Layer layer, IReadOnlyList<LayerView> panels)
    {
        foreach (var panel in panels)
        {
            panel.Draft.Shapes.AddRange(Shapes(layer, panel.Traces));
        }

        return Legend(layer, panels);
    }

    protected abstract IEnumerable<Shape> Shapes(Layer layer, IReadOnlyList<Trace> traces);

    protected List<LegendEntry> Legend(Layer layer, IReadOnlyList<LayerView> panels)
    {
        var (style, opacity) = LegendStyle(layer);
        return [.. panels.SelectMany(panel => panel.Traces.Index())
            .Where(trace => trace.Item.Series.Name is not null && IsDrawn(layer, trace.Item))
            .DistinctBy(trace => trace.Index)
            .OrderBy(trace => trace.Index)
            .Select(trace => new LegendEntry(
                trace.Item.Series.Name!, [new Swatch(style, trace.Item.Color, opacity)], End(layer, trace.Item)))];
    }

    /// <summary>Where a drawn series could carry its name, if it is a line.</summary>
    protected virtual Point? End(Layer layer, Trace trace) => null;

    protected virtual bool IsDrawn(Layer layer, Trace trace) => trace.Known(Columns.Count).Any();

    /// <summary>Whether some place has more than one series, so that they must stand side by side.</summary>
    protected bool ShareAnX(IReadOnlyList<Trace> traces) => traces
        .SelectMany(trace => trace.Known(Columns.Count).Select(point => point.X).Distinct())
        .CountBy(x => x)
        .Any(place => place.Value > 1);

    /// <summary>The traces with one slot width, for marks whose series share their slots.</summary>
    protected static List<Trace> Aligned(IReadOnlyList<Trace> traces) =>
        [.. traces.Select(trace => trace with { Step = traces.Min(other => other.Step) })];
}

/// <summary>A panel while its layers are drawn.</summary>
internal sealed record PanelDraft(string Title, XScale Scale)
{
    public List<Shape> Shapes { get; } = [];

    /// <summary>Every x that has a row, even one with no value.</summary>
    public List<double> Positions { get; } = [];
}

/// <summary>A layer's series within one panel.</summary>
internal sealed record LayerView(PanelDraft Draft, IReadOnlyList<Trace> Traces);
