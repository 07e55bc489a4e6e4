namespace RseReports.Pipeline.Reports.Charts.Drawing;

/// <summary>The rows and columns of a chart's panels, and each plot's preferred height.</summary>
internal sealed class PanelGrid(Chart chart, double width = ChartDrawing.Width)
{
    private const int MaxRows = 7;

    public Chart Chart => chart;

    public double Width { get; } = width;

    public int Across { get; } = width < ChartDrawing.Width ? NarrowAcross(chart) : Math.Min(
        chart.Panels.Count,
        Math.Max(chart.Across ?? DefaultAcross(chart), (chart.Panels.Count + MaxRows - 1) / MaxRows));

    public int Rows => (chart.Panels.Count + Across - 1) / Across;

    public bool SharesSide { get; } =
        chart.Panels.DistinctBy(panel => chart.Horizontal ? panel.X : panel.Y).Count() == 1;

    public bool SharesBottom { get; } =
        chart.Panels.DistinctBy(panel => chart.Horizontal ? panel.Y : panel.X).Count() == 1;

    /// <summary>The room for the names of categories beside a plot.</summary>
    public double WidestCategory =>
        (Across == 1 ? 170 : SharesSide ? 130 : 190 / Across) * (Width / ChartDrawing.Width);

    /// <summary>The room for them below it.</summary>
    public double DeepestLabels => SharesBottom || Rows <= 2 ? 90 : 180 / Rows;

    public double PlotHeight(double squeeze)
    {
        var natural = chart.Height switch { ChartHeight.Compact => 108, ChartHeight.Normal => 160, _ => 250 };
        var share = Rows switch { 1 => Across > 2 ? 0.8 : 1, 2 => Across > 2 ? 0.5 : 0.6, <= 4 => 0.42, _ => 0.32 };
        return chart.Horizontal
            ? chart.Panels.Max(panel => HorizontalHeight(panel, squeeze))
            : Math.Max(48, natural * share) * squeeze;
    }

    private static int NarrowAcross(Chart chart) => chart.Horizontal || chart.Panels.Count <= 6 ? 1 : 2;

    private static int DefaultAcross(Chart chart) => chart.Panels.Count switch
    {
        2 when chart.Panels[0].X.Type is AxisType.Month or AxisType.Date => 1,
        3 => chart.Panels[0].X.Type is AxisType.Number or AxisType.Category ? 3 : 1,
        <= 6 => 2,
        <= 15 => 3,
        _ => 4,
    };

    // A row never gets lower than its labels need.
    private double HorizontalHeight(Panel panel, double squeeze)
    {
        var lines = panel.X.Categories.Any(name => AxisLayout.Style.Width(name) > WidestCategory) ? 2 : 1;
        var least = Math.Max(
            lines * AxisLayout.Style.LineHeight, chart.Lanes * (PanelLayout.WidestEndLabel(panel) > 0 ? 9 : 3.5));
        var natural = Math.Max(least + 2, panel.X.Categories.Count <= 8 ? 18 : 0);
        return Math.Max(1, panel.X.Categories.Count) * Math.Max(least, natural * squeeze);
    }
}
