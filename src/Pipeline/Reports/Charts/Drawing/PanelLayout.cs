using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Charts.Drawing;

/// <summary>A panel in its place, and the text that belongs to it.</summary>
/// <param name="Horizontal">Whether x runs down the side and y along the bottom.</param>
internal sealed record PanelLayout(Panel Panel, bool Horizontal, Box Plot, Ruler Side, Ruler Bottom)
{
    public const double LabelGap = 4;

    private const double LongestEndLabel = 110;

    private static readonly TextStyle EndStyle = new(6.5);

    /// <summary>Where the grid gives way to a label.</summary>
    public List<Box> GridGaps { get; } = [];

    public static double WidestEndLabel(Panel panel) =>
        panel.Shapes.OfType<EndLabel>().Select(label => EndStyle.Width(Shortened(label))).DefaultIfEmpty().Max();

    public IEnumerable<ChartText> SideLabels() => Side.Ticks.SelectMany(tick => ChartText.Centred(
        tick.Lines,
        Plot.Left - LabelGap,
        Down(tick.Position),
        Align.Right,
        Ruler.Style,
        Horizontal ? Rgb.Ink : Rgb.Muted));

    /// <param name="reach">How far a label may stick out past the plot's ends.</param>
    public IEnumerable<ChartText> BottomLabels(double reach) => Bottom.Ticks.SelectMany(tick =>
    {
        var (x, top) = (Along(tick.Position), Plot.Bottom + LabelGap);
        var color = Panel.X.Type == AxisType.Category && !Horizontal ? Rgb.Ink : Rgb.Muted;
        if (Bottom.Upright)
        {
            return ChartText.Centred(tick.Lines, top, x, Align.Right, Ruler.Style, color)
                .Select(line => line with { X = line.Y, Y = top, Upright = true });
        }

        // The gap between labels leaves room to nudge one inward. Further than that, it would mislead.
        var half = tick.Width / 2;
        var inside = Math.Min(Math.Max(x, Math.Max(0, Plot.Left - reach) + half), Plot.Right + reach - half);
        return Math.Abs(inside - x) > 4 ? [] : tick.Lines.Select((line, index) =>
            new ChartText(line, inside, top + (Ruler.Style.Size * 0.9) + (index * Ruler.Style.LineHeight),
                Align.Center, Ruler.Style, color));
    });

    public IEnumerable<ChartText> EndLabels() => Panel.Shapes.OfType<EndLabel>().SelectMany(label => Horizontal
        ? ChartText.Centred([Shortened(label)], Along(label.Below ? 0 : label.At.Y) + LabelGap - 0.5,
            Down(label.At.X), Align.Left, EndStyle, Rgb.Ink)
        : ChartText.Centred([Shortened(label)], Along(label.At.X),
            Down(label.At.Y) + (label.Below ? 5.5 : -5.5), Align.Center, EndStyle, Rgb.Ink));

    private static string Shortened(EndLabel label) => EndStyle.Fit(label.Text, LongestEndLabel, 1).FirstOrDefault("");

    private double Along(double position) => Plot.Left + (Bottom.Share(position) * Plot.Width);

    private double Down(double position) =>
        Plot.Top + ((Horizontal ? Side.Share(position) : 1 - Side.Share(position)) * Plot.Height);
}
