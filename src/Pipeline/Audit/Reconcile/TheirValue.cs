using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;

namespace RseReports.Pipeline.Audit.Reconcile;

/// <summary>One cell of someone else's figures.</summary>
/// <param name="Key">The result's keys, typed as in a <see cref="ResultTable"/>.</param>
/// <param name="Value">Null for an empty cell.</param>
/// <param name="Rounding">Half of the last place that a number was printed with.</param>
internal sealed record TheirValue(string Place, object[] Key, string Column, object? Value, decimal Rounding)
{
    /// <summary>Half of the last place that our results have.</summary>
    private const decimal OurRounding = 0.5m / ResultCell.UnitsInOne;

    public static string Spell(IEnumerable<object?> key) => string.Join(',', key.Select(ResultCsv.Format));

    /// <summary>The trade dates that a key names. Null if it has no time.</summary>
    public static Period? DaysOf(SqlMetric result, IEnumerable<object?> key) => result.Keys.Zip(key)
        .Select(part => part switch
        {
            (_, DateTime instant) => new Period(PacificTime.TradeDate(instant), PacificTime.TradeDate(instant)),
            (_, DateOnly day) => new Period(day, day),
            ("month", string month) => Period.Parse(month),
            _ => null,
        })
        .FirstOrDefault(days => days is not null);

    /// <summary>A half may have been rounded either way.</summary>
    public bool Agrees(object? ours, decimal tolerance) => (Value, ours) is (decimal their, decimal our)
        ? Math.Abs(their - our) <= Math.Max(tolerance, Math.Max(Rounding, OurRounding))
        : ours is not null
            && ResultCsv.Format(Value).Equals(ResultCsv.Format(ours), StringComparison.OrdinalIgnoreCase);
}
