using System.Text;
using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Charts.Drawing;
using RseReports.Pipeline.Reports.Documents;
using static RseReports.Pipeline.Reports.Writers.Html.Markup;

namespace RseReports.Pipeline.Reports.Writers.Html;

/// <summary>
/// A chart laid out twice, for a page and for a phone, of which the style shows one. The shapes are written once, and
/// the narrow layout stretches them into its own panels.
/// </summary>
internal sealed class HtmlChart(Figure figure, Chart chart, bool synthetic)
{
    private const double NarrowWidth = 250;
    private const double TickLength = 2.5;

    private readonly ChartLayout wide = ChartLayout.Of(chart);
    private readonly StringBuilder html = new();

    public string Write()
    {
        html.Append("<div class=\"chart\">\n");
        Add(wide);
        Add(ChartLayout.Narrow(chart, NarrowWidth));
        return html.Append(Data("values", ChartValues.Of(chart))).Append("</div>").ToString();
    }

    /// <summary>Where a point of the data lies in a layout.</summary>
    private static Point Place(PanelLayout panel, Point point)
    {
        var (along, down) = panel.Horizontal
            ? (panel.Bottom.Share(point.Y), panel.Side.Share(point.X))
            : (panel.Bottom.Share(point.X), 1 - panel.Side.Share(point.Y));
        return new(panel.Plot.Left + (along * panel.Plot.Width), panel.Plot.Top + (down * panel.Plot.Height));
    }

    private static (Ruler X, Ruler Y) Rulers(PanelLayout panel) =>
        panel.Horizontal ? (panel.Side, panel.Bottom) : (panel.Bottom, panel.Side);

    private void Add(ChartLayout layout)
    {
        var height = layout.Height + (synthetic ? SvgWriter.MarkHeight : 0);
        html.Append($"<svg class=\"{(layout == wide ? "wide" : "narrow")}\" viewBox=\"0 0 {layout.Width} {height}\" ")
            .Append($"role=\"img\" aria-label=\"{Text(SvgWriter.Describe(chart))}\">\n")
            .Append(SvgShapes.Of(layout.Legend.Swatches.Select(ChartPainter.SwatchShape), point => point));
        foreach (var (index, panel) in layout.Panels.Index())
        {
            AddPanel(panel, wide.Panels[index], $"{figure.Anchor}-panel-{index + 1}");
        }

        AddTexts(synthetic ? [.. layout.Texts, SvgWriter.SyntheticMark(layout.Width, height)] : layout.Texts);
        html.Append("</svg>\n");
    }

    private void AddPanel(PanelLayout panel, PanelLayout original, string id)
    {
        var (plot, (x, y), origin) = (panel.Plot, Rulers(panel), panel.Panel.X.Min);
        html.Append($"<rect class=\"plot\" x=\"{plot.Left:0.#}\" y=\"{plot.Top:0.#}\" width=\"{plot.Width:0.#}\" ")
            .Append($"height=\"{plot.Height:0.#}\" ")
            .Append($"data-range=\"{x.Min - origin:0.####} {x.Max - origin:0.####} {y.Min:0.####} {y.Max:0.####}\"/>")
            .Append(SvgShapes.Of(Grid(panel), point => point));
        if (panel == original)
        {
            var shapes = panel.Panel.Shapes.Where(shape => shape is not Guide);
            html.Append($"<g id=\"{id}\">{SvgShapes.Of(shapes, point => Place(panel, point), chart.Legend)}</g>");
        }
        else
        {
            Point[] corners = [new(x.Min, y.Min), new(x.Max, y.Max)];
            var (from, to) = (Array.ConvertAll(corners, at => Place(original, at)), Array.ConvertAll(corners, Own));
            var scale = new Point(
                (to[1].X - to[0].X) / (from[1].X - from[0].X), (to[1].Y - to[0].Y) / (from[1].Y - from[0].Y));
            html.Append($"<use href=\"#{id}\" transform=\"matrix({scale.X:0.####} 0 0 {scale.Y:0.####} ")
                .Append($"{to[0].X - (scale.X * from[0].X):0.##} {to[0].Y - (scale.Y * from[0].Y):0.##})\"/>");
        }

        // A guide reaches from end to end of the axes, which differ between the layouts.
        var guides = ChartPainter.ShapesOf(
            panel with { Panel = panel.Panel with { Shapes = [.. panel.Panel.Shapes.OfType<Guide>()] } });
        html.Append(SvgShapes.Of(guides, Own)).Append('\n');

        Point Own(Point point) => Place(panel, point);
    }

    private static IEnumerable<Shape> Grid(PanelLayout panel)
    {
        const double Width = 0.4;
        var plot = panel.Plot;
        var across = panel.Bottom.Ticks.Select(tick => plot.Left + (panel.Bottom.Share(tick.Position) * plot.Width));
        var up = panel.Side.Ticks.Select(tick => plot.Bottom - (panel.Side.Share(tick.Position) * plot.Height));
        return
        [
            .. across.Where(_ => panel.Horizontal || panel.Panel.X.Type == AxisType.Number)
                .Select(x => new Polyline([new(x, plot.Top), new(x, plot.Bottom)], Rgb.Rule, Width)),
            .. up.Where(_ => !panel.Horizontal)
                .Select(y => new Polyline([new(plot.Left, y), new(plot.Right, y)], Rgb.Rule, Width)),
            .. panel.GridGaps.Select(gap => Polygon.Rectangle(gap.Left, gap.Right, gap.Top, gap.Bottom, Rgb.White)),
            new Polyline([new(plot.Left, plot.Bottom), new(plot.Right, plot.Bottom)], Rgb.Muted, Width),
            .. across.Select(x =>
                new Polyline([new(x, plot.Bottom), new(x, plot.Bottom + TickLength)], Rgb.Muted, Width)),
        ];
    }

    private void AddTexts(IEnumerable<ChartText> texts)
    {
        foreach (var alike in texts.GroupBy(text => (text.Style, text.Color, text.Anchor)))
        {
            var (style, color, anchor) = alike.Key;
            html.Append($"<g font-size=\"{style.Size}\" fill=\"{color}\"")
                .Append(style.Bold ? $" font-weight=\"{ReportFont.Bold.Weight}\"" : "")
                .Append(anchor == Align.Left ? ">" : $" text-anchor=\"{(anchor == Align.Right ? "end" : "middle")}\">");
            foreach (var text in alike)
            {
                var (x, y) = (Math.Round(text.X, 1), Math.Round(text.Y, 1));
                html.Append($"<text x=\"{x}\" y=\"{y}\"{(text.Upright ? $" transform=\"rotate(-90 {x} {y})\"" : "")}>")
                    .Append(Text(text.Text))
                    .Append("</text>");
            }

            html.Append("</g>\n");
        }
    }
}
