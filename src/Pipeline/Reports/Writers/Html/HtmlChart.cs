using System.Text;
using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Charts.Drawing;
using RseReports.Pipeline.Reports.Documents;
using static RseReports.Pipeline.Reports.Writers.Html.Markup;

namespace RseReports.Pipeline.Reports.Writers.Html;

/// <summary>
/// A chart laid out twice, for a page and for a phone, and the CSS shows one. The shapes are written once, and
/// the narrow layout stretches them into its own panels.
/// </summary>
internal sealed class HtmlChart(Figure figure, Chart chart, bool synthetic)
{
    private const double NarrowWidth = 250;

    /// <summary>A browser that forces a page dark darkens backgrounds, but neither shapes nor their labels.</summary>
    private const string Paper = """<rect width="100%" height="100%" fill="#FFF"/>""";

    private readonly ChartLayout wide = ChartLayout.Of(chart);
    private readonly StringBuilder html = new();

    public string Write()
    {
        html.Append($"<div class=\"chart\" id=\"{figure.Anchor}-chart\">\n");
        Add(wide);
        Add(ChartLayout.Narrow(chart, NarrowWidth));
        return html.Append(Data("values", Json(ChartValues.Of(chart)))).Append("</div>").ToString();
    }

    private void Add(ChartLayout layout)
    {
        var height = layout.Height + (synthetic ? SvgWriter.MarkHeight : 0);
        html.Append($"<svg class=\"{(layout == wide ? "wide" : "narrow")}\" viewBox=\"0 0 {layout.Width} {height}\" ")
            .Append($"role=\"img\" aria-label=\"{Text(SvgWriter.Describe(chart))}\">\n")
            .Append(Paper)
            .Append(SvgShapes.Of(layout.Keys, point => point));
        foreach (var (index, panel) in layout.Panels.Index())
        {
            AddPanel(panel, wide.Panels[index], $"{figure.Anchor}-panel-{index + 1}");
        }

        AddTexts(synthetic ? [.. layout.Texts, SvgWriter.SyntheticMark(layout.Width, height)] : layout.Texts);
        html.Append("</svg>\n");
    }

    private void AddPanel(PanelLayout panel, PanelLayout original, string id)
    {
        var (plot, (x, y), origin) = (panel.Plot, panel.Axes, panel.Panel.X.Min);
        html.Append($"<rect class=\"plot\" x=\"{plot.Left:0.#}\" y=\"{plot.Top:0.#}\" width=\"{plot.Width:0.#}\" ")
            .Append($"height=\"{plot.Height:0.#}\" ")
            .Append($"data-range=\"{x.Min - origin:0.####} {x.Max - origin:0.####} {y.Min:0.####} {y.Max:0.####}\"/>")
            .Append(SvgShapes.Of(PanelGridLines.Of(panel), point => point));

        // A guide reaches from end to end of the axes, which differ between the layouts. Stripes go behind the data.
        List<Shape> guides = [.. ChartPainter.ShapesOf(
            panel with { Panel = panel.Panel with { Shapes = [.. panel.Panel.Shapes.OfType<Guide>()] } })];
        html.Append(SvgShapes.Of(guides.OfType<Polygon>(), panel.Place));
        if (panel == original)
        {
            var shapes = panel.Panel.Shapes.Where(shape => shape is not Guide);
            html.Append($"<g id=\"{id}\">{SvgShapes.Of(shapes, panel.Place, chart.Legend)}</g>");
        }
        else
        {
            Point[] corners = [new(x.Min, y.Min), new(x.Max, y.Max)];
            var (from, to) = (Array.ConvertAll(corners, original.Place), Array.ConvertAll(corners, panel.Place));
            var scale = new Point(
                (to[1].X - to[0].X) / (from[1].X - from[0].X), (to[1].Y - to[0].Y) / (from[1].Y - from[0].Y));
            html.Append($"<use href=\"#{id}\" transform=\"matrix({scale.X:0.####} 0 0 {scale.Y:0.####} ")
                .Append($"{to[0].X - (scale.X * from[0].X):0.##} {to[0].Y - (scale.Y * from[0].Y):0.##})\"/>");
        }

        html.Append(SvgShapes.Of(guides.OfType<Polyline>(), panel.Place)).Append('\n');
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
