using NodaTime;

namespace RseReports.Metrics.Base;

/// <summary>
/// The market's clock. Instants are UTC <see cref="DateTime"/> values; the machine's zone is never used.
/// </summary>
internal static class PacificTime
{
    public const string ZoneName = "America/Los_Angeles";

    private static readonly DateTimeZone Zone = DateTimeZoneProviders.Tzdb[ZoneName];

    public static DateTime StartOf(DateOnly tradeDate) =>
        Zone.AtStartOfDay(LocalDate.FromDateOnly(tradeDate)).ToDateTimeUtc();

    public static DateOnly TradeDate(DateTime instant) => DateOnly.FromDateTime(WallClock(instant));

    /// <summary>What a Pacific clock shows. Both runs of the repeated autumn hour show the same.</summary>
    public static DateTime WallClock(DateTime instant) =>
        Instant.FromDateTimeUtc(DateTime.SpecifyKind(instant, DateTimeKind.Utc)).InZone(Zone).ToDateTimeUnspecified();
}
