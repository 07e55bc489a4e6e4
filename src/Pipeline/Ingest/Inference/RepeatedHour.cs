using RseReports.Metrics.Base;

namespace RseReports.Pipeline.Ingest.Inference;

/// <summary>Finds a file that gives the two runs of the repeated autumn hour the same number.</summary>
internal static class RepeatedHour
{
    /// <param name="longDays">The midnights of the autumn days that the file gives by hour ending.</param>
    public static void Check(IncomingFile file, IEnumerable<DateTime> longDays)
    {
        var (table, layout) = (file.Layout.Table, file.Layout);
        if (layout.Mapping is not { Sum: null, Vintage: null } || layout.Gives("reason"))
        {
            return;
        }

        var differs = table.Values.Where(column => layout.Gives(column.Name))
            .Select(column => $"count(distinct {column.Name}) > 1").DefaultIfEmpty("false");
        file.Faults.AddRange(longDays.Order().SelectMany(midnight => file.Database.Query($"""
            select min(source_row), max(source_row) from incoming
            where interval_start >= timestamp '{midnight:s}' and interval_start < timestamp '{midnight.AddHours(2):s}'
            group by {table.KeyList} having {string.Join(" or ", differs)} order by all limit 1
            """, row => $"Rows {row[0]} and {row[1]} give the same hour of "
                + $"{PacificTime.TradeDate(midnight.AddHours(12)):O}, the day on which the clocks change and an hour "
                + "is repeated. Number that day's hours 1, 2, 25, 3 and so on, or 1 to 25 with hour_order: clock in "
                + "a .yaml file beside it.")));
    }
}
