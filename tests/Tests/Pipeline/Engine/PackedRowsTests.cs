using RseReports.Pipeline.Engine;

namespace RseReports.Tests.Pipeline.Engine;

public class PackedRowsTests
{
    [Fact]
    public void Every_cell_comes_back_as_it_went_in()
    {
        var random = new Random(1);
        object[] others =
        [
            null, "", "text", true, new DateOnly(2025, 3, 9), DateTime.UnixEpoch, 0m, -0.0001m,
            922_337_203_685_477.5806m, -922_337_203_685_477.5808m, decimal.MaxValue,
        ];
        List<object[]> rows =
        [
            .. Enumerable.Range(0, 3000).Select(index => new[]
            {
                others[index % others.Length],
                (random.NextInt64(long.MinValue, long.MaxValue) >> random.Next(64)) / 10_000m,
            }),
        ];

        var packed = new PackedRows(2);
        rows.SelectMany(row => row).Select(ResultCell.Of).ToList().ForEach(packed.Add);

        Assert.Equal(rows, packed);
    }
}
