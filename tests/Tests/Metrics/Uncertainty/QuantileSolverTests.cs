using CsCheck;
using RseReports.Metrics.Steps.Uncertainty.Regression;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Uncertainty;

public sealed class QuantileSolverTests
{
    [Fact]
    public void A_constant_regressor_gets_the_lowest_of_the_optimal_constants()
    {
        // Any level from 39 to 40 leaves one of forty points above it.
        var problem = new Problem(new double[40], [.. Enumerable.Range(1, 40).Select(y => (double)y)], 975);

        Assert.Equal(39, problem.Solve().At(1000));
    }

    [Fact]
    public void Two_distinct_values_get_the_line_through_their_quantiles() =>
        Assert.Equal(2 + (3 * 18), new Problem([0, 0, 0, 10, 10, 10], [1, 2, 9, 5, 20, 21], 500).Solve().At(30), 1e-9);

    [Fact]
    public void A_median_parabola_ignores_an_outlier() =>
        Assert.Equal(100, new Problem([0, 1, 2, 3, 4, 5, 6], [0, 1, 4, 900, 16, 25, 36], 500).Solve().At(10), 1e-9);

    [ReferenceFact]
    public void Engel_fits_equal_those_of_quantreg()
    {
        const double Unit = 1e10;
        var households = Cells("engel.csv")
            .Select(row => row.Select(cell => Math.Round(double.Parse(cell) * Unit)).ToArray()).ToList();
        var fits = Cells("computed_by_R.csv").GroupBy(row => (Model: row[0], Quantile: double.Parse(row[1]))).ToList();

        Assert.Equal(22, fits.Count);
        foreach (var fit in fits)
        {
            var problem = new Problem(
                [.. households.Select(row => row[0])], [.. households.Select(row => row[1])],
                (int)Math.Round(fit.Key.Quantile * 1000), Straight: fit.Count() == 2);
            var curve = problem.Solve();
            Assert.Equal(double.Parse(fit.First()[4]), problem.Loss(curve) / Unit, 1e-6);
            foreach (var income in new[] { 0, 1000, 5000 })
            {
                var expected = fit.Select((row, power) => double.Parse(row[3]) * Math.Pow(income, power)).Sum();
                Assert.Equal(expected, curve.At(income * Unit) / Unit, 1e-5);
            }
        }
    }

    [Fact]
    public void The_loss_is_that_of_GLOP() => Problem.Any(730).Check(200, problem =>
    {
        var solver = new QuantileSolver(problem.X.Length);
        WarmStart cold = default;
        var loss = problem.Loss(solver.Fit(problem.Points, ref cold));

        Assert.Equal(problem.Loss(GlopRegression.Fit(problem.Points)), loss, 1e-7 * (1 + problem.Y.Sum(Math.Abs)));
    });

    [Fact]
    public void Of_equal_optima_it_takes_the_least_highest_coefficient() => Problem.Any(11).Check(400, problem =>
    {
        var curve = problem.Solve();

        Assert.All(problem.X.Zip(problem.FittedByBruteForce()), pair =>
            Assert.Equal(pair.Second, curve.At(pair.First), 1e-9 * (1 + problem.Y.Max(Math.Abs))));
    });

    [Fact]
    public void Neither_the_start_nor_the_lane_that_a_point_falls_in_changes_a_bit() =>
        Gen.Select(Problem.Any(730), Gen.Int).Check(500, each =>
        {
            var (problem, random) = (each.Item1, new Random(each.Item2));
            var order = Enumerable.Range(0, problem.X.Length).ToArray();
            random.Shuffle(order);
            var shuffled = problem with
            {
                X = [.. order.Select(at => problem.X[at])],
                Y =
                [.. order.Select(at => problem.Y[at])]
            };
            var start = new WarmStart { Count = 3, Curve = Curve.Constant(random.Next()) };
            (start.Ids[0], start.Ids[1], start.Ids[2]) = (random.Next(800), random.Next(100), random.Next(10));
            var solver = new QuantileSolver(order.Length);

            Assert.Equal(problem.Solve(), solver.Fit(shuffled.Points, ref start));
        });

    [Fact]
    public void A_sliding_window_takes_few_pivots_and_no_memory()
    {
        const int Window = 720, Days = 300;
        var random = new Random(3);
        var ids = Enumerable.Range(0, Window + (4 * Days)).ToArray();
        var x = ids.Select(_ => (double)random.Next(0, 2) * random.Next()).ToArray();
        var y = x.Select(level => Math.Round(level * (random.NextDouble() - 0.5))).ToArray();
        var solver = new QuantileSolver(Window);
        WarmStart start = default;
        Slide(0);

        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var day = 1; day < Days; day++)
        {
            Slide(4 * day);
        }

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.InRange(solver.Effort.Pivots, 1, Days);

        void Slide(int first) => solver.Fit(
            new Points(x.AsSpan(first, Window), y.AsSpan(first, Window), ids.AsSpan(first, Window), 975), ref start);
    }

    private static IEnumerable<string[]> Cells(string file) =>
        File.ReadLines(ReferenceData.At($"quantile-regression/{file}")).Skip(1).Select(line => line.Split(','));
}
