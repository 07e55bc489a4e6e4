using CsCheck;
using RseReports.Pipeline.Engine;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Engine;

public class BinaryRowsTests
{
    private static readonly Gen<object> Cells = Gen.OneOf<object>(
        Gen.Const<object>(() => null),
        Gen.Int[0, 3].Select(index => new object[] { "", "1", "NULL", "Año \0 \"北\"\r\n" }[index]),
        Gen.Bool.Select(flag => (object)flag),
        Gen.Int.Select(whole => (object)whole),
        Gen.Select(Gen.Int[0, 1000], Gen.Int, Gen.Bool, Gen.Byte[0, 4])
            .Select((low, middle, isNegative, places) => (object)new decimal(low, middle, 0, isNegative, places)),
        Gen.DateOnly.Select(day => (object)day),
        Gen.DateTime.Select(time => (object)DateTime.SpecifyKind(time, DateTimeKind.Utc)));

    [Fact]
    public void Every_cell_comes_back_with_its_type_places_and_time_zone() =>
        Cells.Array[3].Array[0, 20].Check(200, rows =>
        {
            using var stream = new MemoryStream();
            BinaryRows.Write(new BinaryWriter(stream), new ResultTable(["a", "b", "a"], rows));
            stream.Position = 0;

            var table = BinaryRows.ReadTable(new BinaryReader(stream));

            Assert.Equal(["a", "b", "a"], table.Columns);
            Assert.Equal(rows.Select(Spelled), table.Rows.Select(Spelled));
            Assert.Equal(stream.Length, stream.Position);
        });

    private static string Spelled(object[] row) =>
        string.Join('|', row.Select(cell => cell is DateTime time ? $"{time:O}" : $"{cell?.GetType().Name} {cell}"));
}
