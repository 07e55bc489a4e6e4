using RseReports.Metrics;

namespace RseReports.Tests.Metrics;

public sealed class PortableMathTests
{
    [Fact]
    public void Each_function_agrees_with_the_systems_to_twelve_digits()
    {
        for (var x = -60.0; x < 60; x += 0.0371)
        {
            Assert.Equal(1, PortableMath.Exp(x) / Math.Exp(x), 1e-12);
            Assert.Equal(x, PortableMath.Log(Math.Exp(x)), 1e-12);
            Assert.Equal(1, PortableMath.Pow(Math.Abs(x), x / 9) / Math.Pow(Math.Abs(x), x / 9), 1e-12);
            Assert.Equal(Math.Cos(x), PortableMath.Cos(x), 1e-12);
        }
    }

    [Fact]
    public void The_edges_are_exact() => Assert.Equal(
        [1, 0, double.PositiveInfinity, 0, double.NaN, 0, 1, 1, 1],
        [
            PortableMath.Exp(0), PortableMath.Exp(-1e9), PortableMath.Exp(1e9), PortableMath.Log(1),
            PortableMath.Log(-1), PortableMath.Pow(0, 1.5), PortableMath.Pow(0, 0), PortableMath.Pow(1, 0.6),
            PortableMath.Cos(0),
        ]);
}
