using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Charts.Drawing;

/// <summary>
/// Decides where a chart's panels and text go. Margins are measured from the text, so that none is cut off.
/// </summary>
internal sealed class ChartLayout
{
    private const double Tallest = 560;
    private const double PanelGap = 10;
    private const double RightInset = 11;
    private const double TitleHeight = 13;

    private static readonly TextStyle AxisTitle = new(7.5);
    private static readonly TextStyle PanelTitle = new(7.5, Bold: true);

    private readonly Chart chart;
    private readonly PanelGrid grid;
    private readonly List<Ruler> sides;
    private readonly double leftMargin;
    private readonly double rightMargin;
    private readonly double gutter;
    private readonly double plotWidth;
    private readonly double plotHeight;

    private ChartLayout(PanelGrid grid, double plotHeight)
    {
        (chart, this.grid, this.plotHeight) = (grid.Chart, grid, plotHeight);

        // Across the page, the plots share what the labels on either side leave.
        sides = [.. chart.Panels.Select(SideRuler)];
        leftMargin = sides.Max(side => side.Widest) + PanelLayout.LabelGap + 1;
        rightMargin = Math.Max(
            RightInset, chart.Horizontal ? chart.Panels.Max(PanelLayout.WidestEndLabel) + PanelLayout.LabelGap : 0);
        gutter = rightMargin + (grid.SharesSide ? PanelGap + 4 : leftMargin + 2);
        plotWidth = (Width - leftMargin - rightMargin - ((grid.Across - 1) * gutter)) / grid.Across;

        // Down the page come the legend, the side's title, the rows of panels and the bottom's title.
        Legend = new LegendLayout(chart.Legend, Width);
        Texts.AddRange(Legend.Texts);
        var (sideTitle, bottomTitle) = chart.Horizontal ? (chart.XTitle, chart.YTitle) : (chart.YTitle, chart.XTitle);
        var top = AddTitle(sideTitle, 0, Legend.Height, Align.Left) + 4;
        var bottom = chart.Panels.Index().Chunk(grid.Across).Aggregate(top, AddRow);
        var middle = (leftMargin + Width - rightMargin) / 2;
        Height = Math.Ceiling(AddTitle(bottomTitle, middle, bottom - 5, Align.Center));
        AddEndLabels();
    }

    public double Width => grid.Width;

    public double Height { get; }

    public LegendLayout Legend { get; }

    public List<PanelLayout> Panels { get; } = [];

    public List<ChartText> Texts { get; } = [];

    /// <param name="squeeze">The share of its natural height that each plot gets, as far as a page allows.</param>
    public static ChartLayout Of(Chart chart, double squeeze = 1)
    {
        const double LowestPlot = 20;
        var grid = new PanelGrid(chart);
        var height = Math.Round(grid.PlotHeight(squeeze));
        var layout = new ChartLayout(grid, height);
        var excess = (layout.Height - Tallest) / grid.Rows;
        return excess <= 0 ? layout : new ChartLayout(grid, Math.Max(LowestPlot, Math.Floor(height - excess)));
    }

    /// <summary>For a phone, which has little width and any height.</summary>
    public static ChartLayout Narrow(Chart chart, double width)
    {
        var grid = new PanelGrid(chart, width);
        return new ChartLayout(grid, Math.Round(grid.PlotHeight(squeeze: 1)));
    }

    /// <summary>Returns where the next row starts.</summary>
    private double AddRow(double top, (int Index, Panel Panel)[] row)
    {
        var titles = row.Select(each => PanelTitle.Fit(each.Panel.Title, plotWidth + RightInset - 1, 2)).ToList();
        var titleLines = titles.Max(lines => lines.Count);
        var plotTop = top + (titleLines * PanelTitle.LineHeight) + (titleLines > 0 ? 4 : 0);
        var labelDepth = 0.0;
        foreach (var (column, (index, panel)) in row.Index())
        {
            var plot = new Box(leftMargin + (column * (plotWidth + gutter)), plotTop, plotWidth, plotHeight);
            Texts.AddRange(titles[column].Select((line, number) =>
                new ChartText(line, plot.Left, top + PanelTitle.Size - 1 + (number * PanelTitle.LineHeight),
                    Align.Left, PanelTitle, Rgb.Ink)));
            var bottom = Ruler.Across(chart.Horizontal ? panel.Y : panel.X, plotWidth, grid.DeepestLabels);
            Panels.Add(new PanelLayout(panel, chart.Horizontal, plot, sides[index], bottom));
            Texts.AddRange(column == 0 || !grid.SharesSide ? Panels[^1].SideLabels() : []);

            // Deep labels that all panels share are shown once, at the foot of each column.
            var isLowest = index + grid.Across >= chart.Panels.Count;
            var isRepeated = !grid.SharesBottom || bottom.Depth < 3 * Ruler.Style.Size;
            var reach = Math.Min(rightMargin, (gutter / 2) - 1);
            Texts.AddRange(isLowest || isRepeated ? Panels[^1].BottomLabels(reach) : []);
            labelDepth = Math.Max(labelDepth, isRepeated || row[^1].Index == chart.Panels.Count - 1 ? bottom.Depth : 0);
        }

        return plotTop + plotHeight + PanelLayout.LabelGap + labelDepth + 6;
    }

    private Ruler SideRuler(Panel panel)
    {
        if (chart.Horizontal)
        {
            return CategoryTicks.Down(panel.X, plotHeight, grid.WidestCategory);
        }

        // Labels at the ends of bars need room within the plot.
        var labels = chart.Panels.Where(other => other.Y == panel.Y)
            .SelectMany(other => other.Shapes)
            .OfType<EndLabel>()
            .ToList();
        var room = (panel.Y.Max - panel.Y.Min) * 11 / Math.Max(plotHeight - 22, 22);
        var axis = panel.Y with
        {
            Min = labels.Where(label => label.Below).Select(label => label.At.Y - room).Append(panel.Y.Min).Min(),
            Max = labels.Where(label => !label.Below).Select(label => label.At.Y + room).Append(panel.Y.Max).Max(),
        };
        return NumberTicks.Choices(axis, plotHeight / (plotHeight > 120 ? 20 : 14)).First();
    }

    /// <summary>Returns where the title ends.</summary>
    private double AddTitle(string title, double x, double top, Align anchor)
    {
        var lines = AxisTitle.Fit(
            title, anchor == Align.Left ? Width : 2 * Math.Min(x, Width - x), 2);
        Texts.AddRange(lines.Select((line, index) =>
            new ChartText(
                line, x, top + AxisTitle.Size + 1 + (index * AxisTitle.LineHeight), anchor, AxisTitle, Rgb.Muted)));
        return top + (lines.Count == 0 ? 0 : TitleHeight + ((lines.Count - 1) * AxisTitle.LineHeight));
    }

    // A label that would touch other text is left out. Its value is still in the figure's file.
    private void AddEndLabels()
    {
        foreach (var (panel, label) in Panels.SelectMany(panel => panel.EndLabels(), (panel, label) => (panel, label)))
        {
            var bounds = label.Bounds;
            if (bounds.Left >= 0
                && bounds.Right <= Width
                && !Texts.Any(text => text.Bounds.Overlaps(bounds)))
            {
                Texts.Add(label);
                panel.GridGaps.Add(bounds);
            }
        }
    }
}
