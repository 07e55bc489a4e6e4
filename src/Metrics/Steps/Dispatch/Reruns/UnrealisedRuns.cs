using System.Data;
using RseReports.Metrics.Base.Catalog;
using RseReports.Metrics.Steps.Dispatch.Cases;
using RseReports.Metrics.Steps.Dispatch.Model;

namespace RseReports.Metrics.Steps.Dispatch.Reruns;

internal sealed class UnrealisedRuns : RerunMetric
{
    public override string Name => "unrealised_runs";

    public override string Definition =>
        "Every HASP case, solved as reported "
        + "and with the focus area's net transfer capped at the mean of the hour's twelve RTD transfers.";

    public override IReadOnlyCollection<string> Mentions => [.. base.Mentions, "realised_transfers"];

    protected override bool Covers(MarketCase market) => market.Market == MarketCase.Hasp;

    protected override Func<MarketCase, IReadOnlyList<Scenario>> Plan(IMetricStore store)
    {
        Dictionary<DateTime, double> realised = [];
        store.Read("select hour_start, transfer_mw::double as transfer_mw from realised_transfers",
            row => realised.Add(row.GetDateTime("hour_start"), row.GetDouble("transfer_mw")));
        return market => realised.TryGetValue(market.Start, out var transferMw)
            ? [Scenario.Benchmark, Scenario.Benchmark with { ImportCapMw = transferMw }]
            : throw new UnsolvedCaseException($"{market.FocusArea} lacks some of the hour's twelve RTD transfers.");
    }
}
