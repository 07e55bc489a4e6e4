using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Charts.Drawing;

/// <summary>A panel in its place, and the text that belongs to it.</summary>
/// <param name="Horizontal">Whether x runs down the side and y along the bottom.</param>
internal sealed record PanelLayout(Panel Panel, bool Horizontal, Box Plot, AxisLayout Side, AxisLayout Bottom)
{
    public const double LabelGap = 4;

    private const double LongestEndLabel = 110, MaxNudge = 4;

    private static readonly TextStyle EndStyle = new(6.5);

    /// <summary>Where the grid is hidden behind a label.</summary>
    public List<Box> GridGaps { get; } = [];

    public (AxisLayout X, AxisLayout Y) Axes => Horizontal ? (Side, Bottom) : (Bottom, Side);

    public static double WidestEndLabel(Panel panel) =>
        panel.Shapes.OfType<EndLabel>().Select(label => EndStyle.Width(Shortened(label))).DefaultIfEmpty().Max();

    /// <summary>Converts from the data's coordinates to the chart's.</summary>
    public Point Place(Point point) =>
        Horizontal ? new(PlotX(point.Y), PlotY(point.X)) : new(PlotX(point.X), PlotY(point.Y));

    public IEnumerable<ChartText> SideLabels() => Side.Ticks.SelectMany(tick => ChartText.Centred(
        tick.Lines,
        Plot.Left - LabelGap,
        PlotY(tick.Position),
        Align.Right,
        AxisLayout.Style,
        Horizontal ? Rgb.Ink : Rgb.Muted));

    /// <param name="overhang">How far a label may stick out past the plot's ends.</param>
    public IEnumerable<ChartText> BottomLabels(double overhang) => Bottom.Ticks.SelectMany(tick =>
    {
        var (x, top) = (PlotX(tick.Position), Plot.Bottom + LabelGap);
        var color = Panel.X.Type == AxisType.Category && !Horizontal ? Rgb.Ink : Rgb.Muted;
        if (Bottom.Upright)
        {
            return ChartText.Centred(tick.Lines, top, x, Align.Right, AxisLayout.Style, color)
                .Select(line => line with { X = line.Y, Y = top, Upright = true });
        }

        // The gap between labels leaves room to nudge one inward. Further than that, it would mislead.
        var half = tick.Width / 2;
        var inside = Math.Min(Math.Max(x, Math.Max(0, Plot.Left - overhang) + half), Plot.Right + overhang - half);
        var baseline = top + (AxisLayout.Style.Size * 0.9);
        return Math.Abs(inside - x) > MaxNudge
            ? []
            : ChartText.Lines(tick.Lines, inside, baseline, Align.Center, AxisLayout.Style, color);
    });

    public IEnumerable<ChartText> EndLabels() => Panel.Shapes.OfType<EndLabel>().SelectMany(label => Horizontal
        ? ChartText.Centred([Shortened(label)], PlotX(label.Below ? 0 : label.At.Y) + LabelGap - 0.5,
            PlotY(label.At.X), Align.Left, EndStyle, Rgb.Ink)
        : ChartText.Centred([Shortened(label)], PlotX(label.At.X),
            PlotY(label.At.Y) + (label.Below ? 5.5 : -5.5), Align.Center, EndStyle, Rgb.Ink));

    private static string Shortened(EndLabel label) => EndStyle.Fit(label.Text, LongestEndLabel, 1).FirstOrDefault("");

    public double PlotX(double position) => Plot.Left + (Bottom.Share(position) * Plot.Width);

    public double PlotY(double position) =>
        Plot.Top + ((Horizontal ? Side.Share(position) : 1 - Side.Share(position)) * Plot.Height);
}
