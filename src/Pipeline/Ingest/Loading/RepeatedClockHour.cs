using NodaTime;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>
/// Tells the two runs of the repeated autumn hour apart by the order of the rows. Where a series runs forward through
/// the whole hour twice, the first run is daylight time.
/// </summary>
internal static class RepeatedClockHour
{
    /// <summary>The offset of each such row, by its number. A row that is absent stays ambiguous.</summary>
    public static Dictionary<int, Offset> Offsets(Layout layout, CellReader cells, string target, DateTimeZone zone)
    {
        var keys = CacheKeys.OfSeries(layout, layout.Table.Columns).Where(cell => cell >= 0 && cell < layout.Width)
            .Distinct().ToList();
        var clock = new LocalClock(zone);
        Dictionary<(string Series, LocalDate Date), List<(int Row, LocalDateTime Clock)>> days = [];
        foreach (var row in cells.DataRows)
        {
            if (cells.TryTime(layout.RuleFor(target, row)?.Text(row) ?? "")
                    is { Offset: null, Clock: { Hour: <= 3, Year: >= Limits.FirstYear and <= Limits.LastYear } time }
                && clock.HoursIn(time.Date) == 25)
            {
                var day = (string.Join('\0', keys.Select(cell => row[cell])), time.Date);
                days.TryAdd(day, []);
                days[day].Add((row.Number, time));
            }
        }

        return days.Values.SelectMany(rows => InOrder(rows, zone)).DistinctBy(row => row.Row).ToDictionary();
    }

    private static IEnumerable<(int Row, Offset Offset)> InOrder(
        List<(int Row, LocalDateTime Clock)> rows, DateTimeZone zone)
    {
        var repeated = rows.FindAll(row => zone.MapLocal(row.Clock).Count == 2);
        var half = repeated.Count / 2;
        var isWholeTwice = half is 1 or 4 or 12 && repeated.Count == 2 * half
            && repeated.Index().All(row => row.Item.Clock.Minute == row.Index % half * 60 / half);
        var stepsBack = rows.Zip(rows.Skip(1)).Count(pair => pair.Second.Clock <= pair.First.Clock);
        return isWholeTwice && stepsBack == 1 && rows.Count > 2
            ? repeated.Select((row, index) => (row.Row, index < half
                ? zone.MapLocal(row.Clock).First().Offset
                : zone.MapLocal(row.Clock).Last().Offset))
            : [];
    }
}
