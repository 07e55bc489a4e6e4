using RseReports.Metrics.Base.Catalog;
using RseReports.Metrics.Steps.Dispatch.Cases;
using RseReports.Metrics.Steps.Dispatch.Model;

namespace RseReports.Metrics.Steps.Dispatch.Reruns;

internal sealed class SweepRuns : RerunMetric
{
    private static readonly Scenario[] Steps =
        [.. Enumerable.Range(0, 11).Select(step => new Scenario(100 - (10 * step)))];

    public override string Name => "sweep_runs";

    public override string Definition =>
        "Every HASP and FMM case, solved with 0%, 10% and so on to 100% of the focus area's conformance.";

    protected override Func<MarketCase, IReadOnlyList<Scenario>> Plan(IMetricStore store) => _ => Steps;
}
