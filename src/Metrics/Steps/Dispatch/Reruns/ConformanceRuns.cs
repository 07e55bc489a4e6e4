using RseReports.Metrics.Base.Catalog;
using RseReports.Metrics.Steps.Dispatch.Cases;
using RseReports.Metrics.Steps.Dispatch.Model;

namespace RseReports.Metrics.Steps.Dispatch.Reruns;

internal sealed class ConformanceRuns : RerunMetric
{
    public override string Name => "conformance_runs";

    public override string Definition =>
        "Every HASP and FMM case, solved as reported (the benchmark) "
        + "and with the focus area's conformance at zero in every interval.";

    protected override bool KeepsLevels => true;

    protected override Func<MarketCase, IReadOnlyList<Scenario>> Plan(IMetricStore store) =>
        _ => [Scenario.Benchmark, Scenario.WithoutConformance];
}
