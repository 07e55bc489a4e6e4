using CsCheck;
using RseReports.Metrics.Steps.Study;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Study;

/// <summary>
/// The expected values are R 4.2.2's: <c>m = loess(y ~ x, span, surface = "direct", statistics = "exact")</c>,
/// <c>p = predict(m, se = TRUE)</c>, and <c>p$fit ± qt(0.975, p$df) * p$se.fit</c>.
/// </summary>
public class LoessTests
{
    [Theory]
    [InlineData(250, 197.438533, 118.057959, 276.819108)]
    [InlineData(1000, 441.256322, 378.460698, 504.051945)]
    [InlineData(2250, 700.383520, 614.137430, 786.629610)]
    public void Coarse_steps_agree_with_R(double x, double fit, double low, double high) => AssertPoint(
        Curve(40, 0.75, i => 250 * (1 + (i * 7 % 9)), (i, at) => (at / 4) + (i * i * 37 % 101 * 3)),
        new(x, fit, low, high), 1e-5);

    [Theory]
    [InlineData(-100, 15.086757, 6.851782, 23.321731)]
    [InlineData(300, 32.578269, 24.867105, 40.289434)]
    [InlineData(1421, 51.787448, 38.126653, 65.448242)]
    public void Uneven_points_and_a_narrower_span_agree_with_R(double x, double fit, double low, double high) =>
        AssertPoint(Curve(40, 0.5, i => (i * i) - 100, (i, _) => (i * 53 % 29) + i), new(x, fit, low, high), 1e-5);

    [Fact]
    public void A_large_sample_agrees_with_R_and_is_thinned()
    {
        var curve = Curve(400, 0.75, i => i, (i, _) => (i * 53 % 29) + (i * i / 1000.0));

        Assert.Equal(60, curve.Count);
        AssertPoint(curve, new(0, 14.211319, 11.055125, 17.367512), 1e-4);
        AssertPoint(curve, new(399, 173.255559, 170.099366, 176.411753), 1e-4);
    }

    [Fact]
    public void A_step_that_fills_the_span_gets_its_own_mean()
    {
        // Ten of twelve points are at x = 1, with y = 0 to 9. Their variance is 55/6, and t(0.975, 9) is 2.262157.
        var margin = 2.262157 * Math.Sqrt(55.0 / 6 / 10);

        AssertPoint(
            Curve(12, 0.75, i => Math.Max(1, i - 8), (i, _) => i), new(1, 4.5, 4.5 - margin, 4.5 + margin), 1e-5);
    }

    [Theory]
    [InlineData(9, 9, 0.75)]
    [InlineData(50, 2, 0.75)]
    [InlineData(20, 20, 0.05)]
    public void Too_little_to_smooth_gives_no_curve(int points, int steps, double span) =>
        Assert.Empty(Curve(points, span, i => i % steps, (i, _) => i));

    [Fact]
    public void A_parabola_is_reproduced_with_no_band() =>
        Gen.Select(Gen.Int[-9, 9].Array[3], Gen.Int[-50, 50].Array[20, 60]).Check(100, drawn =>
        {
            var (terms, xs) = drawn;
            double Parabola(double x) => terms[0] + (terms[1] * x) + (terms[2] * x * x);
            var curve = Curve(xs.Length + 3, 0.75, i => i < 3 ? i : xs[i - 3], (_, x) => Parabola(x));
            Assert.NotEmpty(curve);
            Assert.All(curve, point =>
                AssertPoint(curve, new(point.X, Parabola(point.X), Parabola(point.X), Parabola(point.X)), 1e-6));
        });

    private static IReadOnlyList<CurvePoint> Curve(
        int count, double span, Func<int, double> x, Func<int, double, double> y) =>
        Loess.Curve([.. Enumerable.Range(0, count).Select(i => (x(i), y(i, x(i))))], span);

    private static void AssertPoint(IReadOnlyList<CurvePoint> curve, CurvePoint expected, double tolerance)
    {
        var found = curve.Single(point => point.X == expected.X);
        Assert.Equal([expected.Fit, expected.Low, expected.High], [found.Fit, found.Low, found.High],
            (a, b) => Math.Abs(a - b) < tolerance);
    }
}
