using CsCheck;
using RseReports.Metrics.Steps.Uncertainty.History;
using RseReports.Tests.Support;

namespace RseReports.Tests.Metrics.Uncertainty;

public sealed class SortedWindowTests
{
    [Theory]
    [InlineData(0, 10)]
    [InlineData(0.025, 11)]
    [InlineData(0.5, 30)]
    [InlineData(0.975, 94)]
    [InlineData(1, 100)]
    public void Percentiles_interpolate_between_order_statistics(double share, double expected)
    {
        var window = new SortedWindow(5);
        window.Add([40, 10, 100, 30, 20]);

        Assert.Equal(expected, window.Percentile(share), 1e-9);
    }

    [Fact]
    public void Sliding_keeps_what_a_fresh_sort_would() =>
        Gen.Select(Gen.Int[-9, 9].Select(value => (double)value).Array[40], Gen.Int[1, 10]).Check(100, each =>
        {
            var (values, step) = each;
            var window = new SortedWindow(20);
            window.Add([.. values.Take(10)]);
            for (var first = step; first + 10 <= values.Length; first += step)
            {
                window.Add([.. values.Skip(first + 10 - step).Take(step)]);
                window.Remove([.. values.Skip(first - step).Take(step)]);
                window.Remove([]);
                Assert.Equal(values.Skip(first).Take(10).Order(), Enumerable.Range(0, window.Count)
                    .Select(rank => window[rank]));
            }
        });
}
