namespace RseReports.Tests.Pipeline.Ingest;

/// <summary>
/// The header and a row of each OASIS report that no real file has confirmed. All are synthetic: they follow the
/// specification and the real XML rows. <see cref="SyntheticOasis.Xml"/> turns them into XML. Times are UTC, and
/// amounts are as OASIS writes them.
/// </summary>
internal static class SyntheticLayouts
{
    private const string Times = SyntheticOasis.Times;

    public const string Transfers = $"{Times},MKT_TYPE,BAA_GRP_ID,EIM_XFER_MW";
    public const string Limits = $"{Times},MKT_TYPE,BAA_GRP_ID,LIMIT_TYPE,DATA_ITEM,VALUE";
    public const string Ties = $"{Times},MARKET_TYPE,BAA_GRP_ID,TIE_NAME,DIRECTION,FROM_BAA,TO_BAA,DATA_ITEM,VALUE";
    public const string Advisory = $"{Times},MKT_TYPE,BAA_GRP_ID,MKT_RUN_START_TIME_GMT,DATA_ITEM,VALUE";
    public const string TestForecast = "BAA_ID,INTERVAL_START_GMT,GRANULARITY,DATA_ITEM,FCST_PUBLICATION_GMT,VALUE";
    public const string Adjustments = $"{Times},MARKET_RUN_ID,BAA_GRP_ID,ADJUSTMENT_MW,REASON";
    public const string RtdPrices = "INTERVALSTARTTIME_GMT,INTERVALENDTIME_GMT,NODE,MARKET_RUN_ID,LMP_TYPE,MW";
    public const string FmmPrices = "INTERVALSTARTTIME_GMT,INTERVALENDTIME_GMT,NODE,MARKET_RUN_ID,LMP_TYPE,PRC";

    /// <summary>The six keys of the capacity report. Its amounts follow, such as <see cref="Capacity15"/>.</summary>
    public const string CapacityKeys = $"{Times},BAA_GRP_ID,SNAPSHOT_INDICATOR,CURVE_DIRECTION,TEST_INDICATOR";
    public const string FlexibilityKeys = $"{Times},BAA_ID,SNAPSHOT_INDICATOR,RAMP_TYPE,TEST_INDICATOR";
    public const string Capacity13 = $"{CapacityKeys},REQUIREMENT_AMOUNT,CAPACITY_AMOUNT";
    public const string Capacity15 = $"{Capacity13},INSUFFICIENCY_AMOUNT";
    public const string Flexibility13 = $"{FlexibilityKeys},FLEX_RAMP_REQ_MW,RAMP_CAP";
    public const string Flexibility15 = $"{FlexibilityKeys},REQUIREMENT_AMOUNT,RAMP_CAP,INSUFFICIENCY_AMOUNT";

    /// <summary>The start of the trade date 2025-01-01.</summary>
    public static readonly DateTime Midnight = new(2025, 1, 1, 8, 0, 0, DateTimeKind.Utc);

    /// <param name="market"><c>RTPD</c> or <c>RTD</c>, here and below.</param>
    public static string Transfer(DateTime start, string market, string area, double export) =>
        Row(Span(start, market), market, area, export);

    /// <param name="type"><c>IMPORT</c> or <c>EXPORT</c>.</param>
    /// <param name="export">The bound on net exports: -300 under <c>IMPORT</c> allows 300 MW of imports.</param>
    public static string Limit(DateTime start, string market, string area, string type, double export) =>
        Row(Span(start, market), market, area, type, "EIM_XFER_MW", export);

    /// <param name="way"><c>I</c> or <c>E</c>, as the reporting area sees it.</param>
    public static string TieLimit(
        DateTime start, string market, string area, string tie, string way, string neighbour, double mw) =>
        Row(Span(start, market), market, area, tie, way, area, neighbour, "ENE_EIM_TRANSFER_LIMITS_TIE", mw);

    public static string AdvisoryLoad(DateTime start, string area, double mw, int runMinutesBefore = 15) =>
        Row(Span(start, "RTPD"), "RTPD", area, Gmt(start.AddMinutes(-runMinutesBefore)), "SYS_ADV_FCST_MW", mw);

    /// <param name="granularity"><c>15MIN</c> or <c>HOURLY</c>.</param>
    public static string TestLoad(DateTime start, string granularity, string area, DateTime published, double mw) =>
        Row(area, Gmt(start), granularity, "FCST_MW", Gmt(published), mw);

    /// <param name="market">Also <c>HASP</c>.</param>
    public static string Adjustment(DateTime start, string market, string area, double mw, string reason = "Load") =>
        Row(Span(start, market), market, area, mw, reason);

    public static string Price(DateTime start, string market, string area, double price, string type = "LMP") =>
        Row(Span(start, market), $"ELAP_{area}-APND", market == "RTD" ? "RTM" : market, type, price);

    /// <summary>A T-40 row of either test report, which carries its hour's times and numbers the interval.</summary>
    public static string Test(DateTime start, string area, string direction, params object[] amounts) => Row(
        [Gmt(start.AddMinutes(-start.Minute)), Gmt(start.AddMinutes(60 - start.Minute)), area, "T40MIN", direction,
            (start.Minute / 15) + 1, .. amounts]);

    /// <summary>The same rows with one line for each amount, from column <paramref name="from"/> on.</summary>
    public static string[] Long(string[] csv, int from = 6)
    {
        var names = csv[0].Split(',');
        return
        [
            Row([.. names[..from], "DATA_ITEM", "VALUE"]),
            .. csv.Skip(1).Select(line => line.Split(',')).SelectMany(cells =>
                names[from..].Select((name, item) => Row([.. cells[..from], name, cells[from + item]]))),
        ];
    }

    public static string Gmt(DateTime instant) => $"{instant:s}-00:00";

    private static string Span(DateTime start, string market) =>
        Row(Gmt(start), Gmt(start.AddMinutes(market == "RTD" ? 5 : 15)));

    private static string Row(params object[] cells) =>
        string.Join(',', cells.Select(cell => FormattableString.Invariant($"{cell}")));
}
