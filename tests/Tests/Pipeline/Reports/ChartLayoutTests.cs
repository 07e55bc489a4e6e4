using CsCheck;
using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Charts.Drawing;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Pdf;
using RseReports.Tests.Support;
using SkiaSharp;

namespace RseReports.Tests.Pipeline.Reports;

public sealed class ChartLayoutTests
{
    private static readonly Gen<string> Name = Gen.String[Gen.Char["WMil东 "], 1, 90].Select(text => $"A{text}");

    private static readonly Gen<Axis> Values =
        Gen.Select(Gen.Int[-3, 7], Gen.Double[-1, 1], Gen.Double[0, 2], (power, min, span) =>
            new Axis(AxisType.Number, min * Math.Pow(10, power), (min + span) * Math.Pow(10, power), []));

    private static readonly Gen<Axis> Categories = Name.List[1, 25]
        .Select(names => new Axis(AxisType.Category, -0.5, names.Count - 0.5, names));

    private static readonly Gen<Axis> Calendars =
        Gen.Select(Gen.Int[0, 400], Gen.Int[1, 500], Gen.Int[0, 4], (start, span, kind) => kind switch
        {
            0 => new Axis(AxisType.Time, 482_000 + (start * 23), 482_000 + (start * 23) + span, []),
            1 => new Axis(AxisType.Date, 739_000 + start - 0.5, 739_000 + start + span - 0.5, []),
            2 => new Axis(AxisType.Month, 24_000 + start - 0.5, 24_000 + start + (span % 60) + 0.5, []),
            3 => new Axis(AxisType.Hour, 0.5, 25.5, []),
            _ => new Axis(AxisType.Clock, 0, 24, []),
        });

    private static readonly Gen<Chart> Charts =
        from x in Gen.OneOf(Categories, Values, Calendars)
        from y in Values
        from titles in Gen.OneOf(Name.List[1], Name.List[1, 25])
        from series in Name.List[0, 4]
        from ends in Gen.Double[0, 1].Array[4]
        from horizontal in Gen.Bool
        from height in Gen.Enum<ChartHeight>()
        let labels = x.Categories.Select((_, index) => new EndLabel(new Point(index, y.Max), "12,345", Below: false))
            .ToList()
        select new Chart(
            [.. titles.Select(title => new Panel(title, x, y, labels))],
            [.. series.Zip(ends, (name, end) => new LegendEntry(
                name, [new Swatch(SwatchStyle.Line, Rgb.Ink)], new Point(x.Max, y.Min + (end * (y.Max - y.Min)))))],
            titles[0],
            "MW",
            horizontal && x.Type == AxisType.Category,
            height,
            Across: null);

    [Fact]
    public void No_text_is_cut_off_or_touches_other_text_and_the_chart_fits_a_page() => Charts.Check(
        80,
        chart =>
        {
            var layout = ChartLayout.Of(chart);
            var boxes = layout.Texts.Select(text => (text.Text, text.Bounds)).ToList();
            Assert.DoesNotContain(boxes, box =>
                box.Bounds.Left < 0 || box.Bounds.Top < 0
                    || box.Bounds.Right > ChartDrawing.Width + 0.01 || box.Bounds.Bottom > layout.Height);
            Assert.Empty(boxes.SelectMany((box, index) =>
                boxes.Skip(index + 1).Where(other => other.Bounds.Overlaps(box.Bounds)).Select(other => (box, other))));
            Assert.All(layout.Panels, panel =>
                Assert.True(panel.Plot is { Width: > 20, Height: > 10 } && panel.Plot.Top >= layout.Legend.Height));
            Assert.InRange(layout.Height, 0, PageStyle.TextHeight - 40);
        });

    [Fact]
    public void A_number_axis_covers_its_data_and_each_label_is_its_ticks_value() => Values.Check(
        200,
        axis =>
        {
            var ruler = NumberTicks.Choices(axis, 6).First();
            Assert.True(ruler.Min <= axis.Min + 1e-9 && ruler.Max >= axis.Max - 1e-9 && ruler.Ticks.Count >= 2);
            Assert.All(
                ruler.Ticks, tick => Assert.Equal(tick.Position, double.Parse(tick.Lines[0].Replace('−', '-')), 9));
        });

    [Theory]
    [InlineData(-300, -600, 0)]
    [InlineData(300, 0, 600)]
    public void An_axis_of_one_value_reaches_zero(double value, double min, double max)
    {
        var ruler = NumberTicks.Choices(new Axis(AxisType.Number, value, value, []), 6).First();

        Assert.Equal((min, max), (ruler.Min, ruler.Max));
    }

    // ScottPlot draws the shapes and the layout places the text, so the two must agree.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_bar_is_drawn_at_its_label_and_ends_at_its_value(bool horizontal)
    {
        const int Scale = 4;
        var panel = new Panel(
            "", new Axis(AxisType.Category, -0.5, 1.5, ["First", "Second"]),
                new Axis(AxisType.Number, 0, 100, []), [Polygon.Rectangle(-0.4, 0.4, 0, 60, new Rgb(255, 0, 0))]);
        using var drawings = new ChartDrawings();
        var drawing = drawings.Of(new Chart([panel], [], "", "", horizontal, ChartHeight.Normal, null));
        using var bitmap = new SKBitmap((int)ChartDrawing.Width * Scale, (int)drawing.Height * Scale);
        using var canvas = new SKCanvas(bitmap);
        canvas.Scale(Scale);
        canvas.DrawPicture(drawing.Picture);

        Assert.Equal([true, false, false], [IsBar("First", -1), IsBar("First", 1), IsBar("Second", -1)]);

        bool IsBar(string category, double beyond)
        {
            var (name, tick) = (Middle(category), Middle("60"));
            var (x, y) = horizontal ? (tick.X + beyond, name.Y) : (name.X, tick.Y - beyond);
            return bitmap.GetPixel((int)(x * Scale), (int)(y * Scale)) == SKColors.Red;
        }

        Point Middle(string label) => drawing.Texts.Where(text => text.Text == label)
            .Select(text => new Point(text.Bounds.Left + (text.Bounds.Width / 2), text.Y - (text.Style.Size * 0.35)))
            .Single();
    }
}
