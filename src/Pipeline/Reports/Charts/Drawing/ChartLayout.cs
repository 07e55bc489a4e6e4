using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Charts.Drawing;

/// <summary>Places a chart's legend, titles and panels, from top to bottom. All lengths are in points.</summary>
internal sealed class ChartLayout
{
    private const double MaxHeight = 560, MinPlotHeight = 20;
    private const double GapBelowTitle = 4, GapBelowRow = 6;
    private const double AxisTitleHeight = 13, AxisTitleBaseline = 8.5, PanelTitleBaseline = 6.5;
    private const int MaxTitleLines = 2;

    /// <summary>The bottom title moves up into the gap below the last row.</summary>
    private const double BottomTitleLift = 5;

    private static readonly TextStyle AxisTitle = new(7.5), PanelTitle = new(7.5, Bold: true);

    /// <summary>Bottom labels of this depth that all panels share are shown only at the foot of each column.</summary>
    private static readonly double DeepLabels = 3 * AxisLayout.Style.Size;

    private readonly PanelGrid grid;
    private readonly PanelColumns columns;
    private readonly double plotHeight;

    private ChartLayout(PanelGrid grid, double plotHeight)
    {
        this.grid = grid;
        this.plotHeight = plotHeight;
        var lineLabels = new LineLabels(Chart, Width, plotHeight);
        columns = new PanelColumns(grid, plotHeight, lineLabels.Width);
        Legend = new LegendLayout([.. Chart.Legend.Except(lineLabels.Entries)], Width);
        Texts.AddRange(Legend.Texts);
        Keys.AddRange(Legend.Swatches);
        Height = Math.Ceiling(AddTitlesAndPanels(top: Legend.Height));
        foreach (var (texts, leader) in lineLabels.Place(Panels[0]))
        {
            Texts.AddRange(texts);
            Keys.Add(leader);
        }

        AddEndLabels();
    }

    public double Width => grid.Width;

    public double Height { get; }

    public LegendLayout Legend { get; }

    /// <summary>The legend's swatches and the leaders of line labels, in the chart's coordinates.</summary>
    public List<Shape> Keys { get; } = [];

    public List<PanelLayout> Panels { get; } = [];

    public List<ChartText> Texts { get; } = [];

    private Chart Chart => grid.Chart;

    /// <param name="squeeze">Scales each plot's height, as far as a page allows.</param>
    public static ChartLayout Of(Chart chart, double squeeze = 1)
    {
        var grid = new PanelGrid(chart);
        var height = Math.Round(grid.PlotHeight(squeeze));
        var layout = new ChartLayout(grid, height);
        var excess = (layout.Height - MaxHeight) / grid.Rows;
        return excess <= 0 ? layout : new ChartLayout(grid, Math.Max(MinPlotHeight, Math.Floor(height - excess)));
    }

    /// <summary>For a phone, which has little width and any height.</summary>
    public static ChartLayout Narrow(Chart chart, double width)
    {
        var grid = new PanelGrid(chart, width);
        return new ChartLayout(grid, Math.Round(grid.PlotHeight(squeeze: 1)));
    }

    /// <summary>Like the other methods that take a top, returns where the next thing starts.</summary>
    private double AddTitlesAndPanels(double top)
    {
        var (sideTitle, bottomTitle) = Chart.Horizontal ? (Chart.XTitle, Chart.YTitle) : (Chart.YTitle, Chart.XTitle);
        top = AddAxisTitle(sideTitle, 0, top, Align.Left) + GapBelowTitle;
        foreach (var row in Chart.Panels.Chunk(grid.Across))
        {
            top = AddRow(row, top);
        }

        return AddAxisTitle(bottomTitle, columns.Middle, top - BottomTitleLift, Align.Center);
    }

    private double AddAxisTitle(string title, double x, double top, Align anchor)
    {
        var lines = AxisTitle.Fit(title, anchor == Align.Left ? Width : 2 * Math.Min(x, Width - x), MaxTitleLines);
        Texts.AddRange(ChartText.Lines(lines, x, top + AxisTitleBaseline, anchor, AxisTitle, Rgb.Muted));
        return top + (lines.Count == 0 ? 0 : AxisTitleHeight + ((lines.Count - 1) * AxisTitle.LineHeight));
    }

    private double AddRow(Panel[] row, double top)
    {
        var titles = Array.ConvertAll(row, panel => PanelTitle.Fit(panel.Title, columns.TitleWidth, MaxTitleLines));
        var titleLines = titles.Max(lines => lines.Count);
        var plotTop = top + (titleLines * PanelTitle.LineHeight) + (titleLines > 0 ? GapBelowTitle : 0);
        var isLastRow = Panels.Count + row.Length == Chart.Panels.Count;
        var labelDepth = 0.0;
        foreach (var (column, panel) in row.Index())
        {
            var plot = new Box(columns.Left(column), plotTop, columns.PlotWidth, plotHeight);
            var bottom = AxisLayout.Across(Chart.Horizontal ? panel.Y : panel.X, plot.Width, grid.DeepestLabels);
            var layout = new PanelLayout(panel, Chart.Horizontal, plot, columns.Sides[Panels.Count], bottom);
            var isFootOfColumn = Panels.Count + grid.Across >= Chart.Panels.Count;
            var labelsEveryRow = !grid.SharesBottom || bottom.Depth < DeepLabels;

            Panels.Add(layout);
            Texts.AddRange(
                ChartText.Lines(titles[column], plot.Left, top + PanelTitleBaseline, Align.Left, PanelTitle, Rgb.Ink));
            Texts.AddRange(column == 0 || !grid.SharesSide ? layout.SideLabels() : []);
            Texts.AddRange(labelsEveryRow || isFootOfColumn ? layout.BottomLabels(columns.LabelOverhang) : []);
            labelDepth = Math.Max(labelDepth, labelsEveryRow || isLastRow ? bottom.Depth : 0);
        }

        return plotTop + plotHeight + PanelLayout.LabelGap + labelDepth + GapBelowRow;
    }

    // A label that would touch other text is left out. Its value is still in the figure's file.
    private void AddEndLabels()
    {
        foreach (var (panel, label) in Panels.SelectMany(panel => panel.EndLabels(), (panel, label) => (panel, label)))
        {
            var bounds = label.Bounds;
            if (bounds.Left >= 0 && bounds.Right <= Width && !Texts.Any(text => text.Bounds.Overlaps(bounds)))
            {
                Texts.Add(label);
                panel.GridGaps.Add(bounds);
            }
        }
    }
}
