using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Charts.Drawing;

/// <summary>
/// The names of lines, in the right margin beside their ends. A name that cannot stand there stays in the legend.
/// </summary>
internal sealed class LineLabels
{
    /// <summary>A line that stops short of the other data by more than this share of the axis has no label.</summary>
    private const double Reach = 0.1;

    private const double WidestShare = 0.2, MinRoom = 60, LeaderLength = 10, LeaderWidth = 0.5, Gap = 2;
    private const int MaxLines = 3;

    private static readonly TextStyle Style = new(7.5);

    private readonly List<(LegendEntry Entry, List<string> Lines)> labels = [];

    public LineLabels(Chart chart, double width, double plotHeight)
    {
        if (chart is not { Panels: [var panel], Horizontal: false })
        {
            return;
        }

        var last = panel.Shapes.SelectMany(shape => shape.Points, (_, point) => point.X).DefaultIfEmpty().Max();
        var near = last - (Reach * (panel.X.Max - panel.X.Min));
        var room = Math.Max(MinRoom, width * WidestShare);
        labels.AddRange(chart.Legend
            .Where(entry => entry.End?.X >= near && Style.WidestWord(entry.Name) <= room)
            .Select(entry => (Entry: entry, Lines: Style.Wrap(entry.Name, room)))
            .Where(label => label.Lines.Count is > 0 and <= MaxLines)
            .OrderByDescending(label => label.Entry.End!.Value.Y));
        if (labels.Sum(label => Height(label.Lines)) > plotHeight)
        {
            labels.Clear();
        }
    }

    public IEnumerable<LegendEntry> Entries => labels.Select(label => label.Entry);

    /// <summary>The margin that the labels need.</summary>
    public double Width =>
        labels.SelectMany(label => label.Lines, (_, line) => LeaderLength + (2 * Gap) + Style.Width(line))
            .DefaultIfEmpty().Max();

    /// <summary>Each name, and a thin leader to it, which tells whose it is without the help of colour.</summary>
    public IEnumerable<(IEnumerable<ChartText> Texts, Polyline Leader)> Place(PanelLayout panel)
    {
        var ends = labels.ConvertAll(label => panel.PlotY(label.Entry.End!.Value.Y));
        var middles = Spread(ends, labels.ConvertAll(label => Height(label.Lines)), panel.Plot);
        var (from, to) = (panel.Plot.Right + Gap, panel.Plot.Right + Gap + LeaderLength);
        foreach (var ((entry, lines), end, middle) in labels.Zip(ends, middles))
        {
            var (style, color, _) = entry.Swatches[0];
            yield return (
                ChartText.Centred(lines, to + Gap, middle, Align.Left, Style, color.ForText()),
                new Polyline([new(from, end), new(to, middle)], color, LeaderWidth, style == SwatchStyle.Dashes));
        }
    }

    private static double Height(List<string> lines) => (lines.Count * Style.LineHeight) + 1;

    /// <summary>Pushes each label down clear of the one above, and then back up where it left the plot.</summary>
    private static double[] Spread(List<double> wanted, List<double> heights, Box plot)
    {
        var middles = new double[wanted.Count];
        var edge = plot.Top - (Style.Size / 2);
        for (var index = 0; index < middles.Length; index++)
        {
            middles[index] = Math.Max(wanted[index], edge + (heights[index] / 2));
            edge = middles[index] + (heights[index] / 2);
        }

        edge = plot.Bottom + (Style.Size / 2);
        for (var index = middles.Length - 1; index >= 0; index--)
        {
            middles[index] = Math.Min(middles[index], edge - (heights[index] / 2));
            edge = middles[index] - (heights[index] / 2);
        }

        return middles;
    }
}
