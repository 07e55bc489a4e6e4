using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>
/// Reads the ends of an exclusion: instants with the end left out, or trade dates with both included.
/// </summary>
internal static class ExclusionRange
{
    /// <summary>The instant for <c>start</c> or <c>end</c> if the range is of trade dates; else null.</summary>
    public static DateTime? OfTradeDates(CellReader cells, Layout layout, RawRow row, string target)
    {
        if (!IsDate(layout, row, "end"))
        {
            return null;
        }

        if (!IsDate(layout, row, "start"))
        {
            return target == "start" ? null : throw new FormatException(
                "is a date, but the start has a time of day, so it is unclear whether that day is included. "
                + "Give both a time of day, or neither.");
        }

        var day = cells.Date(target, layout.RuleFor(target, row)!.Text(row));
        var midnight = new LocalClock(ColumnNames.Pacific);
        return midnight.HourStart(target == "end" ? day.PlusDays(1) : day, hourEnding: 1);
    }

    /// <summary>What is wrong with a range's end; null if nothing is.</summary>
    public static string? FaultOfEnd(DateTime start, DateTime? end) =>
        end is null ? "gives no end, and every exclusion needs one. For one trade date, repeat the start."
        : end <= start ? "is not after the start, so the range is empty."
        : null;

    private static bool IsDate(Layout layout, RawRow row, string target) =>
        layout.RuleFor(target, row) is { } rule && rule.Text(row) is var text
        && (WrittenTime.FromSerial(text) ?? WrittenTime.TryRead(text)) is { Clock.TickOfDay: 0, Offset: null }
        && !text.Contains(':') && !text.EndsWith("T0000", StringComparison.Ordinal)
        && !rule.Cells.Any(cell => row.ShowsTime?.ElementAtOrDefault(cell) == true);
}
