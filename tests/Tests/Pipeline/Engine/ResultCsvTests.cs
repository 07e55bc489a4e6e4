using System.Text;
using CsCheck;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Warehouse;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Engine;

public class ResultCsvTests
{
    [Theory]
    [InlineData("100::decimal(18, 6)", "100")]
    [InlineData("-0.00005::decimal(18, 6)", "-0.0001")]
    [InlineData("-0.00004::decimal(18, 6)", "0")]
    [InlineData("2 / 3", "0.6667")]
    [InlineData("'nan'::double", "")]
    [InlineData("null::decimal(18, 6)", "")]
    [InlineData("null::timestamp", "")]
    [InlineData("1000000000000000000000::hugeint", "1000000000000000000000")]
    [InlineData("-922337203685477.58085::decimal(38, 6)", "-922337203685477.5809")]
    [InlineData("timestamp '2025-03-09 10:15:00'", "2025-03-09T10:15:00Z")]
    [InlineData("date '2025-03-09'", "2025-03-09")]
    [InlineData("false", "false")]
    [InlineData("'=東,\"é'", "\"'=東,\"\"é\"")]
    public void A_cell_is_spelled_the_same_whether_or_not_its_rows_are_packed(string sql, string spelled)
    {
        using var database = Database.InMemory();
        var query = $"select range as n, {sql} as \"a,é\" from range(2) order by n";
        ResultTable[] tables =
            [database.WithReader(query, ResultTable.Read), database.WithReader(query, ResultTable.ReadPacked)];

        Assert.All(tables, table =>
            Assert.Equal($"n,\"a,é\"\n0,{spelled}\n1,{spelled}\n", Encoding.UTF8.GetString(ResultCsv.Write(table))));
    }

    [Fact]
    public void Any_number_is_written_with_its_own_digits_and_no_more() =>
        Gen.Select(Gen.Int[-99_999, 99_999], Gen.Int[0, 9]).Check(300, drawn =>
        {
            var number = drawn.Item1 * 0.0001m * (decimal)Math.Pow(10, drawn.Item2);

            var written = Encoding.UTF8.GetString(ResultCsv.Write(new ResultTable(["x"], [[number]])));

            Assert.Equal($"x\n{number:0.####}\n", written);
        });
}
