using CsCheck;
using RseReports.Metrics.Uncertainty;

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
        window.Update([40, 10, 100, 30, 20], entering: true);

        Assert.Equal(expected, window.Percentile(share), 1e-9);
    }

    [Fact]
    public void Sliding_keeps_what_a_fresh_sort_would() =>
        Gen.Int[-9, 9].Select(value => (double)value).Array[30].Check(50, values =>
    {
        var window = new SortedWindow(11);
        window.Update(values.AsSpan(0, 10), entering: true);
        for (var first = 1; first + 10 <= values.Length; first++)
        {
            window.Update([values[first + 9]], entering: true);
            window.Update([values[first - 1]], entering: false);
            Assert.Equal(values.Skip(first).Take(10).Order(), Enumerable.Range(0, window.Count)
                .Select(rank => window[rank]));
        }
    });
}
