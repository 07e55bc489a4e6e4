namespace RseReports.Pipeline.Reports.Charts.Drawing;

/// <summary>Divides a chart's width among its plots. Margins are as wide as the labels need.</summary>
internal sealed class PanelColumns
{
    private const double MinRightMargin = 11, GapBetweenPlots = 14, GapBeforeLabels = 2;

    /// <summary>Keeps text from touching the chart's edge or its neighbour.</summary>
    private const double Clearance = 1;

    private const double EndLabelHeight = 11;

    /// <summary>Ticks are about this far apart on the side of a short plot and of a tall one.</summary>
    private const double ShortTickSpacing = 14, TallTickSpacing = 20, TallPlot = 120;

    private readonly double leftMargin, gutter;

    public PanelColumns(PanelGrid grid, double plotHeight, double lineLabels)
    {
        var chart = grid.Chart;
        Sides = [.. chart.Panels.Select(panel => chart.Horizontal
            ? CategoryTicks.Down(panel.X, plotHeight, grid.WidestCategory)
            : ValueTicks(chart, panel.Y, plotHeight))];

        var endLabels = chart.Horizontal ? chart.Panels.Max(PanelLayout.WidestEndLabel) + PanelLayout.LabelGap : 0;
        var rightMargin = Math.Max(MinRightMargin, Math.Max(endLabels, lineLabels + Clearance));
        leftMargin = Sides.Max(side => side.Widest) + PanelLayout.LabelGap + Clearance;
        gutter = rightMargin + (grid.SharesSide ? GapBetweenPlots : leftMargin + GapBeforeLabels);

        PlotWidth = (grid.Width - leftMargin - rightMargin - ((grid.Across - 1) * gutter)) / grid.Across;
        Middle = (leftMargin + grid.Width - rightMargin) / 2;
        LabelOverhang = Math.Min(rightMargin, (gutter / 2) - Clearance);
    }

    /// <summary>Each panel's side axis.</summary>
    public IReadOnlyList<AxisLayout> Sides { get; }

    public double PlotWidth { get; }

    public double TitleWidth => PlotWidth + MinRightMargin - Clearance;

    public double Middle { get; }

    /// <summary>How far a bottom label may stick out past its plot's ends.</summary>
    public double LabelOverhang { get; }

    public double Left(int column) => leftMargin + (column * (PlotWidth + gutter));

    /// <summary>Extends the axis so that the labels at the ends of bars fit within the plot.</summary>
    private static AxisLayout ValueTicks(Chart chart, Axis axis, double plotHeight)
    {
        const double BothEnds = 2 * EndLabelHeight;
        var labels = chart.Panels.Where(panel => panel.Y == axis).SelectMany(panel => panel.Shapes.OfType<EndLabel>());
        var room = (axis.Max - axis.Min) * EndLabelHeight / Math.Max(plotHeight - BothEnds, BothEnds);
        var extended = axis with
        {
            Min = labels.Where(label => label.Below).Select(label => label.At.Y - room).Append(axis.Min).Min(),
            Max = labels.Where(label => !label.Below).Select(label => label.At.Y + room).Append(axis.Max).Max(),
        };
        var spacing = plotHeight > TallPlot ? TallTickSpacing : ShortTickSpacing;
        return NumberTicks.Choices(extended, plotHeight / spacing).First();
    }
}
