using System.Data;
using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;

namespace RseReports.Metrics.Steps.Limits;

/// <summary>In C# because each limit in a run of failures depends on the one before.</summary>
internal sealed class CappedLastTransfers : ComputedMetric
{
    public override string Name => "capped_last_transfers";

    public override string Definition => """
        The last transfer of each upward failure, had the area not opted in to assistance.
        If the earlier interval was itself an upward failure under opt-in, it is the lesser of that interval's transfer
        and its limit, where limit = max(base transfer, last transfer), or else the published one. An unknown limit
        stays unknown down the run.
        """;

    public override IReadOnlyCollection<string> Mentions => ["failure_transfers"];

    public override void Compute(IMetricStore store, MetricSettings settings)
    {
        var liftedLimits = new Dictionary<(string Area, DateTime Start), decimal?>();
        var rows = new List<(string Area, DateTime Start, decimal? LastTransfer)>();
        store.Read("""
            select area, interval_start, last_start, opted_in, base_transfer_mw, last_transfer_mw, import_limit_mw
            from failure_transfers where direction = 'up' order by area, interval_start
            """, row =>
        {
            var (area, start) = (row.GetString("area"), row.GetDateTime("interval_start"));
            var last = row.DecimalOrNull("last_transfer_mw");
            if (liftedLimits.TryGetValue((area, row.GetDateTime("last_start")), out var earlierLimit))
            {
                last = Combine(last, earlierLimit, Math.Min);
            }

            if (row.GetBoolean("opted_in"))
            {
                liftedLimits[(area, start)] = Combine(row.DecimalOrNull("base_transfer_mw"), last, Math.Max)
                    ?? row.DecimalOrNull("import_limit_mw");
            }

            rows.Add((area, start, last));
        });

        using var table = store.Create(Name, "area varchar, interval_start timestamp, capped_mw double");
        foreach (var (area, start, last) in rows)
        {
            table.Row().Add(area).Add(start).Add((double?)last).End();
        }
    }

    private static decimal? Combine(decimal? first, decimal? second, Func<decimal, decimal, decimal> pick) =>
        first is { } a && second is { } b ? pick(a, b) : null;
}
