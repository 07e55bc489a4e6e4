using RseReports.Pipeline.Reports.Specs;

namespace RseReports.Pipeline.Reports.Charts.Marks;

/// <summary>A reference line: at a number, at each value of a column, or along y = x.</summary>
internal class GuideMark(bool diagonal) : Mark
{
    public override IReadOnlyList<string> Columns => [];

    public override IReadOnlyList<string> OptionalColumns => diagonal ? [] : ["y"];

    public override bool AllowsRepeats => true;

    public override bool IsGuide => true;

    protected override IReadOnlyList<string> Options => ["dash"];

    public override void Check(Spec layer)
    {
        if (!diagonal && (layer.Find("x") is null) == (layer.Find("y") is null))
        {
            throw layer.Fault("A rule has either x or y.");
        }
    }

    public override (SwatchStyle Style, double Opacity) LegendStyle(Layer layer) =>
        (IsDashed(layer) ? SwatchStyle.Dashes : SwatchStyle.Line, 1);

    protected override IEnumerable<Shape> Shapes(Layer layer, IReadOnlyList<Trace> traces) => traces.SelectMany(
        trace => Places(layer.Spec, trace).Distinct(),
        (trace, place) => new Guide(place.X, place.Y, trace.Color, IsDashed(layer)));

    protected override bool IsDrawn(Layer layer, Trace trace) => Places(layer.Spec, trace).Any();

    protected override Point? End(Layer layer, Trace trace) =>
        Places(layer.Spec, trace).Distinct().ToList() is [(null, { } y)] ? new Point(double.PositiveInfinity, y) : null;

    private bool IsDashed(Layer layer) => layer.Spec.Flag("dash", otherwise: diagonal);

    private IEnumerable<(double? X, double? Y)> Places(Spec spec, Trace trace) =>
        (spec.Find("x"), spec.Find("y")) switch
        {
            _ when diagonal => [(null, null)],
            ({ TryNumber: { } x }, null) => [(x, null)],
            (null, { TryNumber: { } y }) => [(null, y)],
            (not null, null) => trace.Points.Select(point => ((double?)point.X, (double?)null)),
            _ => trace.Known(1).Select(point => ((double?)null, point.Values[0])),
        };
}
