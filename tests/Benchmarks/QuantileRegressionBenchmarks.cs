using BenchmarkDotNet.Attributes;
using RseReports.Metrics.Steps.Uncertainty.Regression;
using RseReports.Tests.Metrics.Uncertainty;

namespace RseReports.Benchmarks;

/// <summary>
/// The time for one fit of 720 points, as a 180-day window slides over a quarter of synthetic forecast errors.
/// Each quarter starts cold, so that cost is included.
/// </summary>
[MemoryDiagnoser]
public class QuantileRegressionBenchmarks
{
    private const int Window = 720;
    private const int PointsPerDay = 4;
    private const int Days = 90;
    private const int Hours = 24;
    private const int Series = Window + (Days * PointsPerDay);

    private readonly int[] ids = [.. Enumerable.Range(0, Hours * Series)];
    private readonly double[] forecasts = new double[Hours * Series];
    private readonly double[] errors = new double[Hours * Series];
    private readonly QuantileSolver solver = new(Window);

    /// <summary>Dawn solar is the hard case: zero on most days, and often forecast without arriving.</summary>
    [Params("load", "dawn solar")]
    public string Regressor { get; set; } = "";

    [GlobalSetup]
    public void Draw()
    {
        var random = new Random(1);
        foreach (var id in ids)
        {
            var heavyTailed = Math.Log(random.NextDouble() / random.NextDouble());
            var season = Math.Sin(id * Math.Tau / (365 * PointsPerDay));
            var level = Regressor == "load" ? 25e9 + (4e9 * season) + (2e9 * random.NextDouble()) : Math.Max(
                0, 1e9 * (season + random.NextDouble() - 0.9));
            forecasts[id] = Math.Round(level);
            var scale = Regressor == "load" ? 0.004 : 0.5;
            errors[id] = Math.Max(-forecasts[id], Math.Round(level * heavyTailed * scale));
        }
    }

    /// <summary>Every 24th window of the other benchmark, since GLOP gains nothing from the window before.</summary>
    [Benchmark(Baseline = true, OperationsPerInvoke = Days)]
    public double Glop() => Enumerable.Range(0, Days).Sum(day => GlopRegression.Fit(WindowOf(day % Hours, day)).Y0);

    [Benchmark(OperationsPerInvoke = Hours * Days)]
    public double WarmDescent()
    {
        var total = 0.0;
        for (var hour = 0; hour < Hours; hour++)
        {
            WarmStart start = default;
            for (var day = 0; day < Days; day++)
            {
                total += solver.Fit(WindowOf(hour, day), ref start).Y0;
            }
        }

        return total;
    }

    private Points WindowOf(int hour, int day)
    {
        var first = (hour * Series) + (day * PointsPerDay);
        return new Points(forecasts.AsSpan(first, Window), errors.AsSpan(first, Window), ids.AsSpan(
            first, Window), hour % 2 == 0 ? 975 : 25);
    }
}
