using System.Numerics;
using RseReports.Metrics;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Specs;

namespace RseReports.Pipeline.Reports.Charts;

/// <summary>
/// Places cells along the x axis. Instants become hours since 1970, and dates and months consecutive numbers.
/// </summary>
internal sealed class XScale(AxisType type)
{
    private const int HoursInDay = 24;
    private const int HalfMinutesInHour = 120;

    private readonly OrderedDictionary<string, double> categories = [];

    public AxisType Type => type;

    /// <summary>Whether a position is the start of an interval rather than the middle of a slot.</summary>
    public bool IsTimeline => type is AxisType.Time or AxisType.Clock;

    public static DateTime Instant(double position) => DateTime.UnixEpoch.AddSeconds(Math.Round(position * 3600));

    /// <summary>Null for a row with no place. A NULL category has one, named Unknown.</summary>
    public double? Position(Column column, object?[] row)
    {
        if (type != AxisType.Category)
        {
            return column.Read<double?>(row, cell => Position(cell));
        }

        categories.TryAdd(column.Name(row), categories.Count);
        return categories[column.Name(row)];
    }

    /// <summary>The length of one interval or slot, from the distances between neighbouring rows.</summary>
    public double Step(IEnumerable<double> gaps) => type switch
    {
        AxisType.Number => gaps.Where(gap => gap > 0).DefaultIfEmpty(1).Min(),
        AxisType.Time or AxisType.Clock => (double)gaps
            .Select(gap => new BigInteger(Math.Round(gap * HalfMinutesInHour)))
            .Aggregate(new BigInteger(HalfMinutesInHour), BigInteger.GreatestCommonDivisor) / HalfMinutesInHour,
        _ => 1,
    };

    /// <summary>An axis that covers these positions.</summary>
    public Axis Axis(IReadOnlyCollection<double> positions)
    {
        var (min, max) = positions.Count == 0 ? (0, 0) : (positions.Min(), positions.Max());
        (min, max) = type switch
        {
            AxisType.Number => (min, max),
            AxisType.Hour => (0.5, Math.Max(HoursInDay, Math.Ceiling(max - 0.5)) + 0.5),
            AxisType.Clock => (0, Math.Max(HoursInDay, Math.Round(max, 2))),
            AxisType.Time => (Math.Floor(min + 1e-3), Math.Max(Math.Ceiling(max - 1e-3), Math.Floor(min + 1e-3) + 1)),
            _ => (Math.Floor(min + 0.5) - 0.5, Math.Ceiling(max - 0.5) + 0.5),
        };
        return new Axis(type, min, max, categories.Keys, positions.All(double.IsInteger));
    }

    private double Position(object cell) => type switch
    {
        AxisType.Time => (ValueFormat.ToInstant(cell) - DateTime.UnixEpoch).TotalHours,
        AxisType.Date => ValueFormat.ToDay(cell).DayNumber,
        AxisType.Month => MonthNumber.Of(ValueFormat.ToDay(cell)),
        _ => (type, ValueFormat.ToNumber(cell)) switch
        {
            (AxisType.Hour, < 1 or > HoursInDay + 1) =>
                throw new InputException($"{ValueFormat.Name(cell)} is not an hour ending, from 1 to 25."),
            (AxisType.Clock, < 0 or > HoursInDay + 1) =>
                throw new InputException($"{ValueFormat.Name(cell)} is not an hour of the day."),
            (_, var number) => (double)number,
        },
    };
}
