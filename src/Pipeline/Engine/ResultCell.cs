using System.Data.Common;
using System.Numerics;

namespace RseReports.Pipeline.Engine;

/// <summary>
/// A cell of a <see cref="ResultTable"/> that holds a number or an instant without boxing it. A result can have
/// millions of cells, and that many objects would keep the garbage collector busier than the report.
/// </summary>
/// <param name="Plain">A number's whole count of its last decimal place, or an instant's ticks.</param>
/// <param name="Boxed">Any other value.</param>
internal readonly record struct ResultCell(CellKind Kind, long Plain, object? Boxed = null)
{
    private const int Decimals = 4;
    public const long UnitsInOne = 10_000;

    private const decimal LargestPlain = long.MaxValue / UnitsInOne;

    public decimal Number => Plain * 0.0001m;

    public DateTime Instant => new(Plain, DateTimeKind.Utc);

    /// <summary>The cell as the rows of a <see cref="ResultTable"/> hold it.</summary>
    public object? Value => Kind switch
    {
        CellKind.Number => Number,
        CellKind.Instant => Instant,
        _ => Boxed,
    };

    /// <summary>A value from DuckDB as the rows of a <see cref="ResultTable"/> hold it.</summary>
    public static object? Normalise(object? value) => value switch
    {
        null or DBNull => null,
        string or bool or DateOnly or DateTime => value,
        double real when !double.IsFinite(real) => null,
        BigInteger whole => (decimal)whole,
        IConvertible number => Round(number.ToDecimal(null)),
        _ => throw new NotSupportedException(
            $"A query returned a {value.GetType().Name}. Cast it to text, a number, a date or a timestamp."),
    };

    public static ResultCell Of(object? value) => Normalise(value) switch
    {
        null => default,
        DateTime instant => Of(instant),
        decimal number => Of(number),
        var other => new(CellKind.Other, 0, other),
    };

    /// <summary>What reads one column of the reader's current row.</summary>
    public static Func<ResultCell> Reader(DbDataReader row, int column) =>
        Type.GetTypeCode(row.GetFieldType(column)) switch
        {
            TypeCode.Decimal => () => row.IsDBNull(column) ? default : Of(Round(row.GetDecimal(column))),
            TypeCode.DateTime => () => row.IsDBNull(column) ? default : Of(row.GetDateTime(column)),
            _ => () => Of(row.GetValue(column)),
        };

    private static decimal Round(decimal number) => Math.Round(number, Decimals, MidpointRounding.AwayFromZero);

    private static ResultCell Of(DateTime instant) => new(CellKind.Instant, instant.Ticks);

    private static ResultCell Of(decimal rounded) => Math.Abs(rounded) < LargestPlain
        ? new(CellKind.Number, (long)(rounded * UnitsInOne))
        : new(CellKind.Other, 0, rounded);
}

internal enum CellKind : byte
{
    Unknown,
    Number,
    Instant,

    /// <summary>Text, a flag, a date, or a number too large to count in a <see cref="long"/>.</summary>
    Other,
}
