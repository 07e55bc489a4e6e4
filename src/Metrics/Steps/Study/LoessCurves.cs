using System.Data;
using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;

namespace RseReports.Metrics.Steps.Study;

internal sealed class LoessCurves : ComputedMetric
{
    public override string Name => "loess_curves";

    public override string Definition =>
        "A LOESS curve with its 95% confidence band through each set of transfer_points: "
        + "local quadratic fits with tricube weights.";

    public override IReadOnlyCollection<string> Mentions => ["transfer_points", "method_settings", "loess_span"];

    public override void Compute(IMetricStore store, MetricSettings settings)
    {
        List<((string Market, string Measure, string Days, int Hour) Curve, (double, double) Point)> points = [];
        store.Read(
            "select market, measure, days, hour_ending::integer as hour, conformance_mw::double as x, "
            + "induced::double as y from transfer_points order by all",
            row => points.Add((
                (row.GetString("market"), row.GetString("measure"), row.GetString("days"), row.GetInt32("hour")),
                (row.GetDouble("x"), row.GetDouble("y")))));

        using var table = store.Create(
            Name,
            "market varchar, measure varchar, days varchar, hour_ending integer, "
            + "conformance_mw double, fit double, low double, high double");
        foreach (var curve in points.GroupBy(found => found.Curve, found => found.Point))
        {
            foreach (var point in Loess.Curve([.. curve], settings.Method.LoessSpan))
            {
                table.Row().Add(curve.Key.Market).Add(curve.Key.Measure).Add(curve.Key.Days).Add(curve.Key.Hour)
                    .Add(point.X).Add(point.Fit).Add(point.Low).Add(point.High).End();
            }
        }
    }
}
