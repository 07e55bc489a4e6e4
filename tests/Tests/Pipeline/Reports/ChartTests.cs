using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Charts.Drawing;
using RseReports.Pipeline.Reports.Charts.Marks;

namespace RseReports.Tests.Pipeline.Reports;

public sealed class ChartTests : IDisposable
{
    private readonly TestReport report = new();

    public void Dispose() => report.Dispose();

    [Fact]
    public void Bars_stack_away_from_zero_on_both_sides_and_the_label_is_their_sum()
    {
        var shapes = Shapes("select 'A' as x, 3 as a, -2 as b, 4 as c, -1 as d",
            "category", "{mark: bar, y: {a: A, b: B, c: C, d: D}, label: total}");

        Assert.Equal([(0, 3), (-2, 0), (3, 7), (-3, -2)], shapes.OfType<Polygon>().Select(Heights));
        Assert.Equal("4", shapes.OfType<EndLabel>().Single().Text);
        Assert.Equal(7, shapes.OfType<EndLabel>().Single().At.Y);
    }

    [Fact]
    public void Grouped_bars_share_a_slot_without_touching_the_next()
    {
        var bars = Shapes("select 5 as x, 3 as a, 4 as b", "hour", "{mark: bar, y: {a: A, b: B}, position: group}");

        Assert.Equal([(0, 3), (0, 4)], bars.Select(Heights));
        Assert.Equal([4.62, 5, 5, 5.38],
            bars.SelectMany(bar => new[] { bar.Points[0].X, bar.Points[^1].X }).Select(x => Math.Round(x, 6)));
    }

    [Fact]
    public void A_line_breaks_at_a_null_and_at_an_absent_interval_and_a_lone_value_is_a_dot()
    {
        var shapes = Shapes("""
            select timestamp '2025-01-01 08:00' + to_minutes(m) as x, y
            from (values (0, 1), (15, 2), (30, null), (45, 3), (75, 4), (90, 5)) as given (m, y)
            """, "time", "{mark: line, y: y}");

        Assert.Equal(["Polyline 1 2", "Dots 3", "Polyline 4 5"],
            shapes.Select(shape =>
                $"{shape.GetType().Name} {string.Join(' ', shape.Points.Select(point => point.Y))}"));
    }

    [Fact]
    public void A_shade_is_one_stripe_for_each_run_of_its_rows()
    {
        var stripes = Shapes(
            "select *, y > 1 as is_high from (values (1, 2), (1.25, 3), (1.5, 1), (2, 4)) as given (x, y)",
            "clock", "{mark: shade, x: x, minutes: 15, where: {is_high: 'true'}}, {mark: line, y: y}").OfType<Guide>();

        Assert.Equal([(1, 1.5), (2, 2.25)], stripes.Select(stripe => (stripe.X.Value, stripe.Until.Value)));
    }

    [Fact]
    public void A_held_line_stays_level_until_its_next_point() => Assert.Equal(
        [new(1, 5), new(4, 5), new(4, 7)],
        Shapes("from (values (1, 5), (4, 7)) as given (x, y)", "number", "{mark: line, y: y, hold: true}")[0].Points);

    [Fact]
    public void An_axis_of_a_days_hours_ends_at_24() => Assert.Equal(
        [0, 6, 12, 18, 24],
        NumberTicks.Choices(new Axis(AxisType.Number, 0, 24, []), 6).First().Ticks.Select(tick => tick.Position));

    [Fact]
    public void Each_series_steps_at_its_own_interval_length()
    {
        var lines = Shapes("""
            select timestamp '2025-01-01 08:00' + to_minutes(m) as x, market, m as y
            from (values ('FMM', 0), ('FMM', 15), ('RTD', 0), ('RTD', 5)) as given (market, m)
            """, "time", "{mark: step, y: y, series: market}");

        Assert.Equal([30, 10], lines.Select(line => Math.Round((line.Points[^1].X - line.Points[0].X) * 60)));
    }

    [Theory]
    [InlineData("2025-03-09", 23, 5)]
    [InlineData("2025-03-10", 24, 6)]
    [InlineData("2025-11-02", 25, 7)]
    public void A_time_axis_follows_the_pacific_clock(string day, int hours, int hoursUntilSix)
    {
        var query =
            $"select unnest(range(day_start(date '{day}'), day_start(date '{day}' + 1), "
            + "interval 15 minute)) as x, 1 as y";
        var ruler = ChartLayout.Of(Chart(query, "time", "{mark: step, y: y}")).Panels.Single().Bottom;

        Assert.Equal(hours, ruler.Max - ruler.Min);
        Assert.Equal(hoursUntilSix, ruler.Ticks.Single(tick => tick.Lines is ["06:00"]).Position - ruler.Min);
        Assert.Equal(["00:00", "24:00"], [ruler.Ticks[0].Lines[0], ruler.Ticks[^1].Lines[0]]);
    }

    [Fact]
    public void Thousands_of_points_become_cells_whose_shade_the_legend_explains()
    {
        // 2,000 points at one corner and 1 at the other: the shades start at 1, 10, 100 and 1,000.
        var chart = Chart(
            "select if(i = 0, 100, 0) as x, x as y from range(2001) as points (i)", "number", "{mark: scatter, y: y}");

        Assert.Equal(["1–9 points", "10–99", "100–999", "1,000 or more"], chart.Legend.Select(entry => entry.Name));
        var cells = chart.Panels[0].Shapes.Cast<Polygon>().ToList();
        Assert.Equal(
            [chart.Legend[3].Swatches[0].Opacity, chart.Legend[0].Swatches[0].Opacity],
            cells.Select(cell => cell.Opacity));
        Assert.InRange(100, Heights(cells[1]).Low, Heights(cells[1]).High);
    }

    [Fact]
    public void A_violin_is_widest_at_its_mode_and_ends_with_its_data()
    {
        var bins = new Histogram([(0, 1), (10, 2), (20, 10), (30, 2), (60, 1)]);

        var outline = bins.Smooth();
        Assert.Equal(20, bins.Quantile(0.5));
        Assert.Equal((0, 20, 60), (outline[0].Value, outline.MaxBy(level => level.Density).Value, outline[^1].Value));
        Assert.InRange(outline.Single(level => level.Value == 47).Density, 0, 0.05);
    }

    [Fact]
    public void A_thing_keeps_its_colour_in_any_order_and_no_two_names_share_one()
    {
        var colors = Chart(
            "select 1 as x, 1 as y, unnest(['Plain', 'HASP rerun', 'rtd transfers', 'HASP', 'HASP again']) as name",
                "category", "{mark: line, y: y, series: name}")
            .Legend.ToDictionary(entry => entry.Name, entry => entry.Swatches[0].Color);
        var alone = Chart("select 1 as x, 1 as y", "category", "{mark: bar, y: {x: RTD, y: HASP}}")
            .Legend
            .Select(entry => entry.Swatches[0].Color);

        Assert.Equal([colors["rtd transfers"], colors["HASP"]], alone);
        Assert.Equal(5, colors.Values.Distinct().Count());
    }

    [Theory]
    [InlineData("blue 100%", "#204060")]
    [InlineData("capacity 0%", "#FFFFFF")]
    [InlineData("blue 25%", "#C7CFD7")]
    [InlineData("capacity 150%", "#102030")]
    public void A_percentage_makes_a_colour_paler_or_darker(string color, string drawn)
    {
        report.With("palette.yaml", "{colors: {blue: '#204060'}, series: {blue: [capacity]}}");
        var bar = Shapes("select 1 as x, 1 as y", "category", $"{{mark: bar, y: y, color: {color}}}").Single();

        Assert.Equal(drawn, $"{((Polygon)bar).Color}");
    }

    [Fact]
    public void On_the_page_a_shade_lies_behind_the_bars_and_a_rule_over_them()
    {
        report.WithFigure("select 1 as x, 1 as y", """
            chart: {x: {column: x, type: hour}, y: {title: MW}, layers: [{mark: shade, x: x, color: red},
              {mark: bar, y: y, color: blue}, {mark: rule, y: 1, color: green}]}
            """).With("palette.yaml", "colors: {red: '#110000', blue: '#000011', green: '#001100'}");
        var html = TestReport.Text(report.Render("{% figure 'f' %}"), "r.html");

        Assert.Matches("(?s)<svg class=\"wide.*#110000.*#000011.*#001100.*<svg class=\"narrow", html);
    }

    [Fact]
    public void The_three_markets_stay_apart_in_greyscale()
    {
        var greys = Chart("select 1 as x, 1 as y, 1 as z", "category", "{mark: bar, y: {x: HASP, y: RTD, z: FMM}}")
            .Legend.Select(entry => entry.Swatches[0].Color.Brightness).Order().ToList();

        Assert.InRange(Math.Min(greys[1] - greys[0], greys[2] - greys[1]), 35, 255);
    }

    [Fact]
    public void Categories_keep_the_order_of_the_query_and_limits_never_cut_data()
    {
        var panel = ((Chart)report.Figure(
            "from (values ('C', 'p', 1), ('A', 'q', 150), ('B', 'p', 3)) as given (x, s, y)",
            "chart: {x: {column: x}, y: {title: MW, min: -5, max: 100}, layers: [{mark: bar, y: y, series: s}]}")
            .Content).Panels[0];

        Assert.Equal(["C", "A", "B"], panel.X.Categories);
        Assert.Equal((-5, 150), (panel.Y.Min, panel.Y.Max));
    }

    private static (double Low, double High) Heights(Shape shape) =>
        (shape.Points.Min(point => point.Y), shape.Points.Max(point => point.Y));

    private Chart Chart(string query, string type, string layer) =>
        (Chart)report.Figure(
            query, $"chart: {{x: {{column: x, type: {type}}}, y: {{title: MW}}, layers: [{layer}]}}").Content;

    private IReadOnlyList<Shape> Shapes(string query, string type, string layer) =>
        Chart(query, type, layer).Panels.Single().Shapes;
}
