using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Documents;
using static RseReports.Pipeline.Reports.Writers.Html.Markup;

namespace RseReports.Pipeline.Reports.Writers.Html;

/// <summary>
/// The places at which a reader can stop in a chart, for charts.js. A stop is its x from the start of the axis, its y
/// or null, its label, and then the position in the panel's series and the text of each value.
/// </summary>
internal static class ChartValues
{
    /// <summary>Of a larger scatter, evenly chosen points can be pointed at.</summary>
    private const int MostPoints = 2000;

    /// <summary>Less than a second, on an axis of hours.</summary>
    private const double Slack = 1e-4;

    public static string Of(Chart chart)
    {
        var readouts = chart.Panels.Select(panel => panel.Readouts.ToList()).ToList();
        var points = readouts.Sum(all => all.Count(readout => readout.Y is not null));
        var every = Math.Max(1, (points + MostPoints - 1) / MostPoints);
        var panels = chart.Panels.Zip(readouts, (panel, all) => Of(chart, panel, all, every));
        return $"{{\"unit\":{Quoted(chart.YTitle)},\"horizontal\":{(chart.Horizontal ? "true" : "false")},"
            + $"\"panels\":{Items(panels)}}}";
    }

    private static string Of(Chart chart, Panel panel, List<Readout> readouts, int every)
    {
        var series = readouts.Select(readout => (readout.Series, readout.Color)).Distinct().ToList();
        var everywhere = readouts.FindAll(readout => readout.X is null);
        var stops = new List<(double X, string Json)>();

        // A fifteen-minute value still holds at the five-minute stops within it.
        List<Readout> running = [];
        var places = readouts.Where(readout => readout is { X: not null, Y: null }).GroupBy(each => each.X!.Value);
        foreach (var place in places.OrderBy(place => place.Key))
        {
            running.RemoveAll(earlier => earlier.X + earlier.Lasts < place.Key + Slack);
            running.AddRange(place);
            var shift = place.Min(readout => readout.FillsInterval ? readout.Lasts / 2 : 0);
            Add(place.Key, shift, null, [.. running, .. everywhere]);
        }

        foreach (var point in readouts.Where(readout => readout.Y is not null).Where((_, index) => index % every == 0))
        {
            Add(point.X!.Value, 0, point.Y, [point]);
        }

        var names = series.Select(each => Items(Quoted(each.Series), $"\"{each.Color}\""));
        return $"{{\"title\":{Quoted(panel.Title)},\"series\":{Items(names)},"
            + $"\"stops\":{Items(stops.OrderBy(stop => stop.X).Select(stop => stop.Json))}}}";

        void Add(double x, double shift, double? y, List<Readout> shown)
        {
            var values = shown.GroupBy(readout => series.IndexOf((readout.Series, readout.Color)), each => each.Text)
                .OrderBy(texts => texts.Key)
                .Select(texts => $"{texts.Key},{Quoted(string.Join("; ", texts))}");
            stops.Add((x, Items(
            [
                $"{Math.Round(x + shift - panel.X.Min, 4)}", y is null ? "null" : $"{y}",
                Quoted(Label(panel.X, chart.XTitle, x)), .. values,
            ])));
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
        _ => Titled(title, Readout.Number(x)),
    };

    private static string Titled(string title, string value) => title == "" ? value : $"{title}: {value}";
}
