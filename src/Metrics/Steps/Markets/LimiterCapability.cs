using System.Data;
using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;

namespace RseReports.Metrics.Steps.Markets;

/// <summary>In C# because each interval carries a balance into the next.</summary>
internal sealed class LimiterCapability : ComputedMetric
{
    public override string Name => "limiter_capability";

    public override string Definition => """
        The enhanced limiter's C = change in infeasibility - change in conformance + carry.
        The carry is max(0, previous C) in undersupply and min(0, previous C) in oversupply.
        C is 0 in a feasible interval. After a gap it is unknown for one interval, and the carry restarts at 0.
        """;

    public override IReadOnlyCollection<string> Mentions => ["infeasible_intervals"];

    public override void Compute(IMetricStore store, MetricSettings settings)
    {
        var rows = new List<(string Area, string Market, DateTime Start, decimal? Capability)>();
        store.Read("""
            select area, market, interval_start, earlier_start,
              infeasibility_mw > 0 as is_undersupply, infeasibility_change_mw - conformance_change_mw as change_mw
            from infeasible_intervals order by area, market, interval_start
            """, row =>
        {
            var (area, market) = (row.GetString("area"), row.GetString("market"));
            var previous = rows is [.., var last]
                && (last.Area, last.Market, last.Start) == (area, market, row.GetDateTime("earlier_start"))
                ? last.Capability ?? 0
                : 0;
            var carry = row.GetBoolean("is_undersupply") ? Math.Max(0, previous) : Math.Min(0, previous);
            rows.Add((area, market, row.GetDateTime("interval_start"), row.DecimalOrNull("change_mw") + carry));
        });

        using var table = store.Create(
            Name, "area varchar, market varchar, interval_start timestamp, capability_mw double");
        foreach (var (area, market, start, capability) in rows)
        {
            table.Row().Add(area).Add(market).Add(start).Add((double?)capability).End();
        }
    }
}
