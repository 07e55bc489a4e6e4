using BenchmarkDotNet.Attributes;
using RseReports.Metrics.Base;
using RseReports.Metrics.Steps.Dispatch.Cases;
using RseReports.Metrics.Steps.Dispatch.Model;
using RseReports.Metrics.Steps.Dispatch.Reruns;

namespace RseReports.Benchmarks;

/// <summary>
/// The size of the 2022 study on two threads: 650 FMM and 170 HASP cases, each built and solved with and without
/// conformance, in a synthetic market of 23 areas, 46 two-way ties and 600 offer segments.
/// </summary>
[WarmupCount(0)]
[IterationCount(2)]
[InvocationCount(1)]
public class RerunBenchmarks
{
    private const int Areas = 23;
    private const int Units = 200;
    private const int FmmCases = 650;
    private const int HaspCases = 170;

    private readonly DispatchSettings settings = new(MethodSettings.Default);
    private readonly List<MarketCase> cases =
        [.. Cases(MarketCase.Fmm, FmmCases), .. Cases(MarketCase.Hasp, HaspCases)];

    [Benchmark(Baseline = true)]
    public int GlopDefaults() => Solve(settings with { SolverParameters = "" });

    [Benchmark]
    public int Shipped() => Solve(settings);

    private static IEnumerable<MarketCase> Cases(string market, int count)
    {
        MarketIntervals intervals = [];
        var random = new Random(1);
        var fleet = Enumerable.Range(0, Units)
            .Select(_ => (
                SizeMw: 100 + random.Next(500),
                Price: 10 + random.Next(70),
                Ramp: 0.05 + (0.3 * random.NextDouble())))
            .ToList();
        for (var step = 0; step < 4 * HaspCases; step++)
        {
            var interval = new MarketInterval(
                market, DateTime.UnixEpoch.AddMinutes(MarketCase.IntervalMinutes * step), 1000, null);
            var loading = 0.68 + (0.2 * Math.Sin(step * Math.Tau / 96));
            for (var area = 0; area < Areas; area++)
            {
                var capacity = fleet.Where((_, unit) => AreaOf(unit) == area).Sum(unit => unit.SizeMw);
                interval.Areas.Add($"A{area}", new AreaInterval(
                    capacity * loading * (0.98 + (0.04 * random.NextDouble())),
                    area == 0 ? 500 + random.Next(2000) : 0));
                foreach (var other in (int[])[(area + 1) % Areas, (area + 5) % Areas])
                {
                    interval.Ties.AddRange([($"A{area}", $"A{other}", 400), ($"A{other}", $"A{area}", 400)]);
                }
            }

            foreach (var (number, (size, price, ramp)) in fleet.Index())
            {
                var hourly = market == MarketCase.Hasp && number % 20 == 0;
                var offers = new ResourceInterval(
                    0.1 * size, size,
                    [new(0.3 * size, price), new(0.3 * size, price + 8), new(0.3 * size, price + 20)]);
                var startMw = size * Math.Clamp(loading + ((45 - price) / 150.0), 0.1, 1);
                interval.Resources.Add($"U{number}", new ResourceRow(
                    $"A{AreaOf(number)}", ResourceKind.Generator, hourly, ramp * size, startMw, offers));
            }

            intervals.Add((market, interval.Start), interval);
        }

        return MarketCase.Among(intervals, "A0").Take(count);
    }

    // The focus area has about a third of the fleet.
    private static int AreaOf(int unit) => unit % 3 == 0 ? 0 : unit % Areas;

    private int Solve(DispatchSettings chosen)
    {
        var solved = CaseOutcome
            .Solve(cases, _ => [Scenario.Benchmark, Scenario.WithoutConformance], chosen, threads: 2)
            .Count(outcome => outcome.Fault is null);
        return solved == FmmCases + HaspCases
            ? solved
            : throw new InvalidOperationException($"Only {solved} cases were solved.");
    }
}
