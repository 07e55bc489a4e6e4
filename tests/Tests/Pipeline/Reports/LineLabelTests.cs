using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Charts.Drawing;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Tests.Pipeline.Reports;

public sealed class LineLabelTests : IDisposable
{
    private const string Hours = "select x, 50 as a, 10 as b, if(x < 12, 30, null) as c from range(1, 25) as given (x)";

    private readonly TestReport report = new();

    public void Dispose() => report.Dispose();

    [Theory]
    [InlineData("line")]
    [InlineData("step")]
    public void A_line_or_a_level_rule_has_its_name_beside_its_end_and_not_in_the_legend(string mark)
    {
        var layout = Layout($"{{mark: {mark}, y: {{a: HASP, b: FMM}}}}, {{mark: rule, y: 70, name: Target}}");
        var panel = layout.Panels.Single();

        Assert.Empty(layout.Legend.Texts);
        Assert.All(new[] { ("HASP", 50), ("FMM", 10), ("Target", 70) }, line =>
        {
            var box = Text(layout, line.Item1).Bounds;
            Assert.InRange(panel.PlotY(line.Item2), box.Top, box.Bottom);
            Assert.InRange(box.Left, panel.Plot.Right, layout.Width - box.Width);
        });
    }

    [Fact]
    public void Names_of_lines_that_end_together_move_apart_and_a_leader_joins_each_to_its_line()
    {
        var layout = Layout("{mark: line, y: b, name: HASP}, {mark: line, y: b, name: FMM, dash: true}");
        var (first, second) = (Text(layout, "HASP").Bounds, Text(layout, "FMM").Bounds);
        var leaders = layout.Keys.Cast<Polyline>().ToList();

        Assert.False(first.Overlaps(second));
        Assert.Equal([false, true], leaders.Select(leader => leader.Dashed));
        Assert.All(leaders, leader => Assert.Equal(layout.Panels[0].PlotY(10), leader.Points[0].Y));
        Assert.InRange(leaders[1].Points[1].Y, second.Top, second.Bottom);
    }

    [Theory]
    [InlineData("{mark: bar, y: a, name: Bar}, {mark: line, y: b, name: Line}", "", "Bar")]
    [InlineData("{mark: line, y: {a: Whole, c: Stops early}}", "", "Stops early")]
    [InlineData("{mark: band, low: b, high: a, name: Both}, {mark: line, y: a, name: Both}", "", "Both")]
    [InlineData("{mark: line, y: a, name: Line}", "panels: {column: c},", "Line")]
    [InlineData("{mark: line, y: a, series: c}", "panels: {column: c},", "")]
    public void The_legend_keeps_only_what_has_no_other_name(string layers, string panels, string legend) =>
        Assert.Equal(legend, string.Join('|', Layout(layers, panels).Legend.Texts.Select(text => text.Text)));

    [Fact]
    public void A_line_has_its_name_even_if_the_axis_runs_on_past_all_the_data() =>
        Assert.Empty(Layout("{mark: line, y: c, name: Morning}").Legend.Texts);

    [Fact]
    public void More_names_than_fit_beside_the_plot_all_stay_in_the_legend()
    {
        var layout = Layout("{mark: line, y: a, series: s}", query: $"from ({Hours}), range(30) as lines (s)");

        Assert.Equal(30, layout.Legend.Texts.Count);
    }

    [Fact]
    public void A_pale_line_has_a_darker_name_and_a_dark_line_has_its_own_colour()
    {
        var layout = Layout("{mark: line, y: {a: Pale, b: Dark}, color: {Pale: black 20%, Dark: black}}");

        // #767676 is the lightest grey with a contrast of 4.5 on white.
        Assert.InRange(Text(layout, "Pale").Color.Brightness, 0x68, 0x77);
        Assert.Equal(Rgb.Ink, Text(layout, "Dark").Color);
    }

    private static ChartText Text(ChartLayout layout, string text) => layout.Texts.Single(each => each.Text == text);

    private ChartLayout Layout(string layers, string panels = "", string query = Hours) =>
        ChartLayout.Of((Chart)report.Figure(
            query, $"chart: {{x: {{column: x, type: hour}}, y: {{title: MW}}, {panels} layers: [{layers}]}}").Content);
}
