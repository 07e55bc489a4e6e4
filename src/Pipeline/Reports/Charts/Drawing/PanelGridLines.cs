using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Charts.Drawing;

/// <summary>A panel's grid, axis and ticks as shapes, for the formats that ScottPlot does not paint.</summary>
internal static class PanelGridLines
{
    public static IEnumerable<Shape> Of(PanelLayout panel)
    {
        const double Width = ChartPainter.GridWidth;
        var plot = panel.Plot;
        var across = panel.Bottom.Ticks.Select(tick => panel.PlotX(tick.Position));
        var up = panel.Side.Ticks.Select(tick => panel.PlotY(tick.Position));
        return
        [
            .. across.Where(_ => panel.Horizontal || panel.Panel.X.Type == AxisType.Number)
                .Select(x => new Polyline([new(x, plot.Top), new(x, plot.Bottom)], Rgb.Rule, Width)),
            .. up.Where(_ => !panel.Horizontal)
                .Select(y => new Polyline([new(plot.Left, y), new(plot.Right, y)], Rgb.Rule, Width)),
            .. panel.GridGaps.Select(gap => Polygon.Rectangle(gap.Left, gap.Right, gap.Top, gap.Bottom, Rgb.White)),
            new Polyline([new(plot.Left, plot.Bottom), new(plot.Right, plot.Bottom)], Rgb.Muted, Width),
            .. across.Select(x =>
                new Polyline([new(x, plot.Bottom), new(x, plot.Bottom + ChartPainter.TickLength)], Rgb.Muted, Width)),
        ];
    }
}
