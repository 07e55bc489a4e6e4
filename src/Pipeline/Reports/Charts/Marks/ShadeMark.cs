using RseReports.Pipeline.Reports.Specs;

namespace RseReports.Pipeline.Reports.Charts.Marks;

/// <summary>A pale stripe of the panel's whole height behind each run of rows, to mark an event.</summary>
internal sealed class ShadeMark() : GuideMark(diagonal: false)
{
    public override IReadOnlyList<string> OptionalColumns => [];

    protected override IReadOnlyList<string> Options => ["minutes"];

    public override void Check(Spec layer)
    {
        if (layer.Find("x") is not { TryNumber: null })
        {
            throw layer.Fault("A shade names its column in x.");
        }
    }

    public override (SwatchStyle Style, double Opacity) LegendStyle(Layer layer) =>
        (SwatchStyle.Fill, Guide.ShadeOpacity);

    protected override IEnumerable<Shape> Shapes(Layer layer, IReadOnlyList<Trace> traces) => traces.SelectMany(
        trace => trace.Runs(0),
        (trace, run) => new Guide(trace.Slot(run[0].X).Left, null, trace.Color, Dashed: false)
        {
            Until = trace.Slot(run[^1].X).Right,
        });
}
