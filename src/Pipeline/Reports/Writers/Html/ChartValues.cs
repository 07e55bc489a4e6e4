using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Writers.Html;

/// <summary>
/// The tooltips of a chart, for charts.js. Each stop of the cursor is an array: x from the start of the axis, y or
/// null, a label, and then each series' index and text.
/// </summary>
internal static class ChartValues
{
    /// <summary>In a larger scatter, only every nth point has a tooltip.</summary>
    private const int MaxPoints = 2000;

    /// <summary>Less than a second, on an axis of hours.</summary>
    private const double Slack = 1e-4;

    public static object Of(Chart chart)
    {
        var tooltips = chart.Panels.Select(panel => panel.Tooltips.ToList()).ToList();
        var points = tooltips.Sum(all => all.Count(tooltip => tooltip.Y is not null));
        var every = Math.Max(1, (points + MaxPoints - 1) / MaxPoints);
        var panels = chart.Panels.Zip(tooltips, (panel, all) => Of(chart, panel, all, every));
        return new { unit = chart.YTitle, horizontal = chart.Horizontal, panels };
    }

    private static object Of(Chart chart, Panel panel, List<Tooltip> tooltips, int every)
    {
        var series = tooltips.Select(tooltip => (tooltip.Series, tooltip.Color)).Distinct().ToList();
        var everywhere = tooltips.FindAll(tooltip => tooltip.X is null);
        var stops = new List<(double X, object?[] Cells)>();

        // A fifteen-minute value still holds at the five-minute stops within it.
        List<Tooltip> running = [];
        var places = tooltips.Where(tooltip => tooltip is { X: not null, Y: null }).GroupBy(each => each.X!.Value);
        foreach (var place in places.OrderBy(place => place.Key))
        {
            running.RemoveAll(earlier => earlier.X + earlier.Duration < place.Key + Slack);
            running.AddRange(place);
            var shift = place.Min(tooltip => tooltip.FillsInterval ? tooltip.Duration / 2 : 0);
            Add(place.Key, shift, null, [.. running, .. everywhere]);
        }

        foreach (var point in tooltips.Where(tooltip => tooltip.Y is not null).Where((_, index) => index % every == 0))
        {
            Add(point.X!.Value, 0, point.Y, [point]);
        }

        return new
        {
            title = panel.Title,
            series = series.Select(each => new[] { each.Series, $"{each.Color}" }),
            stops = stops.OrderBy(stop => stop.X).Select(stop => stop.Cells),
        };

        void Add(double x, double shift, double? y, List<Tooltip> shown)
        {
            var values = shown.GroupBy(tooltip => series.IndexOf((tooltip.Series, tooltip.Color)), each => each.Text)
                .OrderBy(texts => texts.Key)
                .SelectMany(texts => new object[] { texts.Key, string.Join("; ", texts) });
            stops.Add((x, [Math.Round(x + shift - panel.X.Min, 4), y, Label(panel.X, chart.XTitle, x), .. values]));
        }
    }

    private static string Label(Axis axis, string title, double x) => axis.Type switch
    {
        AxisType.Category => Titled(title, axis.Categories[(int)x]),
        AxisType.Hour => $"Hour ending {x}",
        AxisType.Clock => $"{Math.Floor(Math.Round(x * 60) / 60):00}:{Math.Round(x * 60) % 60:00}",
        AxisType.Time => ValueFormat.Default.Write(XScale.Instant(x)),
        AxisType.Date => ValueFormat.Default.Write(DateOnly.FromDayNumber((int)x)),
        AxisType.Month => new ValueFormat(ValueStyle.Month).Write(MonthNumber.FirstDay((int)x)),
        _ => Titled(title, Tooltip.Number(x)),
    };

    private static string Titled(string title, string value) => title == "" ? value : $"{title}: {value}";
}
