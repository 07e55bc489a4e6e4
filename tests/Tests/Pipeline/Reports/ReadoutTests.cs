using RseReports.Pipeline.Reports.Charts;

namespace RseReports.Tests.Pipeline.Reports;

public sealed class ReadoutTests : IDisposable
{
    private readonly TestReport report = new();

    [Theory]
    [InlineData("{mark: bar, y: {a: A, b: B}}", "A 1|B 2.5")]
    [InlineData("{mark: line, y: {e: E, absent: N}}", "E 1,234.6")]
    [InlineData("{mark: point, y: tiny, label: kind}", " <0.01 (k)")]
    [InlineData("{mark: range, low: a, high: c, name: R}", "R 1 to 3.14")]
    [InlineData(
        "{mark: box, low: a, q1: b, median: c, q3: d, high: e, mean: b}",
        " median 3.14; box 2.5 to 4; whiskers 1 to 1,234.6; mean 2.5")]
    [InlineData("{mark: violin, y: b, count: d}", " median bin 2.5; bins from 2.5 to 2.5")]
    [InlineData("{mark: scatter, y: b, count: d}", " 2.5 (count 4)")]
    [InlineData("{mark: line, y: a}, {mark: rule, y: d, name: Cap}, {mark: rule, y: 0}", " 1|Cap 4")]
    [InlineData(
        "{mark: band, low: a, high: d, color: blue}, {mark: line, y: b, name: L, color: blue}", "L, band 1 to 4|L 2.5")]
    public void Each_mark_says_its_own_values_and_nothing_of_an_unknown_one(string layers, string expected)
    {
        var figure = report.Figure(
            "select 7 as x, 1 as a, 2.5 as b, 3.1416 as c, 4 as d, 1234.56 as e, 0.001 as tiny, null::int as absent, "
                + "'k' as kind",
            $"chart: {{x: {{column: x, type: number}}, y: {{title: MW}}, layers: [{layers}]}}");

        var readouts = ((Chart)figure.Content).Panels.Single().Tooltips;
        Assert.Equal(expected, string.Join('|', readouts.Select(readout => $"{readout.Series} {readout.Text}")));
    }

    public void Dispose() => report.Dispose();
}
