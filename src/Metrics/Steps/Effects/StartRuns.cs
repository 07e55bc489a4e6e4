using System.Data;
using RseReports.Metrics.Base.Catalog;
using RseReports.Metrics.Steps.Dispatch.Cases;
using RseReports.Metrics.Steps.Dispatch.Model;
using RseReports.Metrics.Steps.Dispatch.Reruns;

namespace RseReports.Metrics.Steps.Effects;

/// <summary>
/// Where the flexibility test would start from. Without HASP's conformance FMM has other hourly schedules to work
/// with, and holding them as reported would credit that run with supply that it would not have had.
/// </summary>
internal sealed class StartRuns : RerunMetric
{
    public override string Name => "start_runs";

    public override string Definition =>
        "The last FMM case of each hour, solved as reported, and with neither the focus area's conformance "
        + "nor the hourly schedules that its conformance induced in HASP.";

    public override IReadOnlyCollection<string> Mentions => [.. base.Mentions, "hourly_shifts"];

    protected override bool KeepsLevels => true;

    protected override bool Covers(MarketCase market) => market is { Market: MarketCase.Fmm, Start.Minute: 45 };

    protected override Func<MarketCase, IReadOnlyList<Scenario>> Plan(IMetricStore store)
    {
        Dictionary<DateTime, double> induced = [];
        store.Read("select hour_start, supply_mw::double as supply_mw from hourly_shifts",
            row => induced.Add(row.GetDateTime("hour_start"), row.GetDouble("supply_mw")));

        double InducedMw(MarketInterval interval) =>
            induced.TryGetValue(interval.Start.AddMinutes(-interval.Start.Minute), out var supplyMw)
                ? supplyMw
                : throw new UnsolvedCaseException("HASP was not solved for this hour or the next.");

        return market =>
        [
            Scenario.Benchmark,
            Scenario.WithoutConformance with { LostSupplyMw = [.. market.Horizon.Select(InducedMw)] },
        ];
    }
}
