using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Charts.Drawing;

/// <summary>Decides where a chart's panels and text go. Margins are measured from the text, so that none is cut off.</summary>
internal sealed class ChartLayout
{
    private const double TallestPlots = 500;
    private const double PanelGap = 10;
    private const double RightInset = 11;
    private const double TitleHeight = 13;

    private static readonly TextStyle AxisTitle = new(7.5);
    private static readonly TextStyle PanelTitle = new(7.5, Bold: true);

    private readonly Chart chart;
    private readonly int across;
    private readonly int rows;

    public ChartLayout(Chart chart, double squeeze)
    {
        this.chart = chart;
        across = Math.Min(chart.Panels.Count, Math.Max(chart.Across ?? DefaultAcross(), (chart.Panels.Count + 6) / 7));
        rows = (chart.Panels.Count + across - 1) / across;
        Legend = new LegendLayout(chart.Legend);
        Texts.AddRange(Legend.Texts);

        var top = AddTitle(chart.Horizontal ? chart.XTitle : chart.YTitle, 0, Legend.Height, Align.Left) + 4;
        var height = Math.Round(PlotHeight(squeeze));
        var sides = chart.Panels.Select(panel => SideRuler(panel, height)).ToList();
        var margin = sides.Max(side => side.Widest) + PanelLayout.LabelGap + 1;

        // Panels with the same side axis show it once in each row.
        var sharesSide = chart.Panels.Select(panel => chart.Horizontal ? panel.X : panel.Y).Distinct().Count() == 1;
        var overhang = Math.Max(RightInset, chart.Horizontal ? chart.Panels.Max(PanelLayout.WidestEndLabel) + PanelLayout.LabelGap : 0);
        var pitch = overhang + PanelGap + (sharesSide ? 4 : margin - PanelGap + 2);
        var width = (ChartDrawing.Width - margin - overhang - ((across - 1) * pitch)) / across;

        foreach (var row in chart.Panels.Index().Chunk(across))
        {
            var titles = row.Select(panel => PanelTitle.Fit(panel.Item.Title, width + RightInset - 1, 2)).ToList();
            var titleLines = titles.Max(lines => lines.Count);
            var plotTop = top + (titleLines * PanelTitle.LineHeight) + (titleLines > 0 ? 4 : 0);
            foreach (var (column, (index, panel)) in row.Index())
            {
                var plot = new Box(margin + (column * (width + pitch)), plotTop, width, height);
                Texts.AddRange(titles[column].Select((line, number) =>
                    new ChartText(line, plot.Left, top + PanelTitle.Size - 1 + (number * PanelTitle.LineHeight), Align.Left, PanelTitle, Rgb.Ink)));
                var layout = new PanelLayout(panel, chart.Horizontal, plot, sides[index], Ruler.Across(chart.Horizontal ? panel.Y : panel.X, width));
                Panels.Add(layout);
                Texts.AddRange(layout.BottomLabels(reach: Math.Min(overhang, pitch / 2)));
                Texts.AddRange(column == 0 || !sharesSide ? layout.SideLabels() : []);
            }

            top = plotTop + height + PanelLayout.LabelGap + Panels.TakeLast(row.Length).Max(panel => panel.Bottom.Depth) + 6;
        }

        var middle = (margin + ChartDrawing.Width - overhang) / 2;
        Height = Math.Ceiling(AddTitle(chart.Horizontal ? chart.YTitle : chart.XTitle, middle, top - 5, Align.Center));
        AddEndLabels();
    }

    public double Height { get; }

    public LegendLayout Legend { get; }

    public List<PanelLayout> Panels { get; } = [];

    public List<ChartText> Texts { get; } = [];

    private int DefaultAcross() => chart.Panels.Count switch
    {
        <= 3 when chart.Panels[0].X.Type is AxisType.Month or AxisType.Date && !chart.Horizontal => 1,
        3 when chart.Panels[0].X.Type is AxisType.Number or AxisType.Category => 3,
        <= 6 => 2,
        <= 15 => 3,
        _ => 4,
    };

    private double PlotHeight(double squeeze)
    {
        var natural = chart.Height switch { ChartHeight.Compact => 108, ChartHeight.Normal => 160, _ => 250 };
        var wanted = chart.Horizontal ? chart.Panels.Max(panel => HorizontalHeight(panel, squeeze))
            : rows == 1 ? natural * (across > 2 ? 0.8 : 1)
            : natural * (across > 2 || rows > 2 ? 0.5 : 0.62);
        var trimmings = rows == 1 ? 0 : 31;
        return Math.Min(wanted, (TallestPlots / rows) - trimmings) * (chart.Horizontal ? 1 : squeeze);
    }

    private double HorizontalHeight(Panel panel, double squeeze)
    {
        var lines = panel.X.Categories.Any(name => Ruler.Style.Width(name) > WidestCategory) ? 2 : 1;
        var least = Math.Max(lines * Ruler.Style.LineHeight, chart.Lanes * (PanelLayout.WidestEndLabel(panel) > 0 ? 9 : 3.5));
        var natural = Math.Max(least + 2, panel.X.Categories.Count <= 8 ? 18 : 0);
        return Math.Max(1, panel.X.Categories.Count) * Math.Max(least, natural * squeeze);
    }

    private double WidestCategory => across == 1 ? 170 : chart.Panels.Select(panel => panel.X).Distinct().Count() == 1 ? 130 : 170 / across;

    private Ruler SideRuler(Panel panel, double height)
    {
        if (chart.Horizontal)
        {
            return CategoryTicks.Down(panel.X, height, WidestCategory);
        }

        // Labels at the ends of bars need room within the plot.
        var labels = chart.Panels.Where(other => other.Y == panel.Y).SelectMany(other => other.Shapes).OfType<EndLabel>().ToList();
        var room = (panel.Y.Max - panel.Y.Min) * 11 / Math.Max(height - 22, 22);
        var axis = panel.Y with
        {
            Min = labels.Where(label => label.Below).Select(label => label.At.Y - room).Append(panel.Y.Min).Min(),
            Max = labels.Where(label => !label.Below).Select(label => label.At.Y + room).Append(panel.Y.Max).Max(),
        };
        return NumberTicks.Choices(axis, height / (height > 120 ? 20 : 14)).First();
    }

    /// <summary>Returns where the title ends.</summary>
    private double AddTitle(string title, double x, double top, Align anchor)
    {
        var lines = AxisTitle.Fit(title, anchor == Align.Left ? ChartDrawing.Width : 2 * Math.Min(x, ChartDrawing.Width - x), 2);
        Texts.AddRange(lines.Select((line, index) =>
            new ChartText(line, x, top + AxisTitle.Size + 1 + (index * AxisTitle.LineHeight), anchor, AxisTitle, Rgb.Muted)));
        return top + (lines.Count == 0 ? 0 : TitleHeight + ((lines.Count - 1) * AxisTitle.LineHeight));
    }

    // A label that would touch other text is left out. Its value is still in the figure's file.
    private void AddEndLabels()
    {
        foreach (var label in Panels.SelectMany(panel => panel.EndLabels()))
        {
            var bounds = label.Bounds;
            if (bounds.Left >= 0 && bounds.Right <= ChartDrawing.Width && !Texts.Any(text => text.Bounds.Overlaps(bounds)))
            {
                Texts.Add(label);
            }
        }
    }
}
