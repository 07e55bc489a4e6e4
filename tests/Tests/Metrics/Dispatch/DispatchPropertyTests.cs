using CsCheck;
using RseReports.Metrics.Base;
using RseReports.Metrics.Steps.Dispatch.Model;

namespace RseReports.Tests.Metrics.Dispatch;

/// <summary>Random markets with only a few different prices, so that nearly every one has ties to break.</summary>
public class DispatchPropertyTests
{
    private const int Areas = 3;
    private const int Intervals = 4;
    private const double Slack = 1e-6;

    private static readonly DispatchSettings Settings = new(MethodSettings.Default);

    private static readonly Gen<Offer> Offers = Gen.Select(
        Gen.Int[0, 80], Gen.OneOf(-20, 20, 20, 50, 1000),
        Gen.Frequency((5, Gen.Const(Priority.Economic)), (1, Gen.Enum<Priority>())),
        (width, price, priority) => new Offer(width, price, priority));

    private static readonly Gen<CaseResource> Resources = Gen.Select(
        Gen.Int[0, Areas - 1],
        Gen.OneOf(ResourceKind.Generator, ResourceKind.Generator, ResourceKind.Import, ResourceKind.Export),
        Offers.Array[1, 3], Gen.Int[0, 20], Gen.Int[5, 10].Array[Intervals], Gen.Int[5, 90], Gen.Bool,
        (area, kind, offers, min, tenths, ramp, hourly) => new CaseResource(
            "", area, kind, [.. tenths.Select(
                tenth => new ResourceInterval(min, min + (offers.Sum(offer => offer.WidthMw) * tenth / 10), offers))])
        {
            RampMw = ramp,
            StartMw = min + (offers[0].WidthMw / 2),
            Hourly = hourly && kind != ResourceKind.Generator,
        });

    private static readonly Gen<DispatchCase> Cases = Gen.Select(
        Gen.Select(
            Gen.Int[0, 250], Gen.Int[-80, 150], Gen.Int[-200, 0], Gen.Int[0, 200], (load, conformance, least, most) =>
            new AreaInterval(load, conformance, least, most)).Array[Intervals].Array[Areas],
        Resources.Array[6, 20],
        Gen.Int[0, 100].Array[Areas * Areas],
        (areas, resources, limits) => new DispatchCase(
            [.. areas.Select(intervals => new CaseArea("", intervals))],
            resources,
            [.. Enumerable.Repeat(
                new CaseInterval(1000, [.. limits.Select((mw, at) => new Tie(at / Areas, at % Areas, mw))
                    .Where(tie => tie.From != tie.To)]), Intervals)]));

    [Fact]
    public void Each_area_balances_within_its_transfer_limits() => Check(market =>
    {
        var solution = Solve(market, Settings, Scenario.Benchmark)[0];
        for (var interval = 0; interval < Intervals; interval++)
        {
            Assert.Equal(0, solution.Areas.Sum(area => area[interval].TransferMw), Slack);
            for (var area = 0; area < Areas; area++)
            {
                var (given, ties) = (market.Areas[area].Intervals[interval], market.Intervals[interval].Ties);
                Assert.Equal(given.DemandMw + given.ConformanceMw, Supply(market, solution, area, interval), Slack);
                Assert.InRange(
                    solution.Areas[area][interval].TransferMw,
                    Math.Max(given.LeastTransferMw, -ties.Where(tie => tie.From == area).Sum(tie => tie.LimitMw))
                        - Slack,
                    Math.Min(given.MostTransferMw, ties.Where(tie => tie.To == area).Sum(tie => tie.LimitMw)) + Slack);
            }
        }
    });

    [Fact]
    public void Each_resource_keeps_to_its_limits_ramp_and_hour() => Check(market =>
    {
        // Every start is within every interval's limits, so no move is forced.
        var levelsMw = Solve(market, Settings, Scenario.Benchmark)[0].LevelsMw;
        foreach (var (resource, levels) in market.Resources.Zip(levelsMw))
        {
            foreach (var (interval, level) in levels.Index())
            {
                var most = (resource.Hourly && interval > 0 ? 0 : resource.RampMw) + Slack;
                Assert.InRange(
                    level, resource.Intervals[interval].MinMw - Slack, resource.Intervals[interval].MaxMw + Slack);
                Assert.InRange(level - (interval == 0 ? resource.StartMw.Value : levels[interval - 1]), -most, most);
            }
        }
    });

    [Fact]
    public void The_changes_sum_to_the_focus_areas_conformance_and_to_nothing_elsewhere() => Check(market =>
    {
        var runs = Solve(market, Settings, Scenario.Benchmark, Scenario.WithoutConformance);
        for (var interval = 0; interval < Intervals; interval++)
        {
            double Change(int area) =>
                Supply(market, runs[0], area, interval) - Supply(market, runs[1], area, interval);
            Assert.Equal(market.Areas[0].Intervals[interval].ConformanceMw, Change(0), Slack);
            Assert.Equal(0, Change(1), Slack);
        }
    });

    [Fact]
    public void The_dispatch_is_the_same_from_any_earlier_scenario_and_by_the_primal_simplex() => Check(market =>
    {
        var cold = Solve(market, Settings, Scenario.Benchmark)[0];
        var warm = Solve(market, Settings, new Scenario(0, ImportCapMw: 0), new Scenario(300), Scenario.Benchmark)[2];
        var primal = Solve(
            market, Settings with { SolverParameters = "dual_feasibility_tolerance:1e-11" }, Scenario.Benchmark)[0];

        Assert.All(
            [warm, primal],
            other => Assert.Equal(Quantities(cold), Quantities(other), (a, b) => Math.Abs(a - b) < Slack));
    });

    private static IEnumerable<double> Quantities(DispatchSolution solution) =>
        solution.LevelsMw.SelectMany(levels => levels)
            .Concat(solution.Areas.SelectMany(area => area).Select(outcome => outcome.TransferMw));

    private static double Supply(DispatchCase market, DispatchSolution solution, int area, int interval) =>
        solution.Areas[area][interval].TransferMw + solution.Areas[area][interval].RelaxationMw
        + market.Resources.Zip(solution.LevelsMw).Where(pair => pair.First.Area == area)
            .Sum(pair => pair.First.Kind == ResourceKind.Export ? -pair.Second[interval] : pair.Second[interval]);

    private static DispatchSolution[] Solve(DispatchCase market, DispatchSettings settings, params Scenario[] scenarios)
    {
        using var model = new DispatchModel(market, settings);
        return [.. scenarios.Select(model.Solve)];
    }

    // CsCheck's own seed only fixes the first sample.
    private static void Check(Action<DispatchCase> property)
    {
        var random = new PCG(1, 5);
        Assert.All(Enumerable.Range(0, 200).Select(_ => Cases.Generate(random, null, out var _)), property);
    }
}
