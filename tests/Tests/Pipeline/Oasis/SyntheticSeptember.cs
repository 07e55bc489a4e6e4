using RseReports.Metrics.Base;
using static RseReports.Tests.Pipeline.Ingest.SyntheticLayouts;

namespace RseReports.Tests.Pipeline.Oasis;

/// <summary>
/// A synthetic OASIS that holds September 2026 for all 25 areas, simple enough to work every number by hand. The month
/// has 2,880 fifteen-minute intervals. Hours are Pacific.
/// </summary>
internal static class SyntheticSeptember
{
    private static readonly Period Month = Period.Parse("2026-09");
    private static readonly string[] Areas = [.. WeimArea.All.Select(area => area.Code)];

    public static MockOasis Serve() => new()
    {
        Answers = _ => Answer.NoData,
        Reports =
        {
            ["WEIM_RSE_CAPACITY_TEST_GRP"] = _ => Answer.Error(1016),
            ["WEIM_RSE_CAPACITY_TEST"] = asked =>
                Answer.Table(asked, Capacity13, asked["snapshot_indicator"] == "T40MIN" ? CapacityTests(asked) : []),
            ["ENE_EIM_FLEX_RAMP_INPUT_GRP"] = asked =>
                Answer.Table(asked, $"{Flexibility15},TEST_STATUS", FlexibilityTests(asked)),
            ["SLD_FCST"] = asked => Answer.Table(
                asked, "INTERVALSTARTTIME_GMT,INTERVALENDTIME_GMT,TAC_AREA_NAME,EXECUTION_TYPE,MW", Loads(asked)),
            ["SLD_ADV_FCST"] = asked => Answer.Table(asked, Advisory, Each(asked, 15, (start, area) =>
                [AdvisoryLoad(start, area is "CISO" ? "CA ISO-TAC" : area, Load(start, area))])),
            ["SLD_SF_EVAL_DMD_FCST"] = asked => Answer.Table(asked, TestForecast, TestLoads(asked)),
            ["ENE_EIM_TRANSFER"] = asked => Answer.Table(asked, Transfers, Each(asked, Minutes(asked), (start, area) =>
                [Transfer(start, asked.Market, area is "CISO" ? "ISO" : area, Export(start, area))])),
            ["ENE_EIM_TRANSFER_LIMITS"] = asked => Answer.Table(asked, Limits, PublishedLimits(asked)),
            ["LOAD_ADJUSTMENT"] = asked => Answer.Table(asked, Adjustments, Adjusted(asked)),
            ["PRC_RTPD_LMP"] = asked => Answer.Table(asked, "WHEN,WHERE,DOLLARS", Starts(asked, 15).Select(start =>
                $"{Gmt(start)},somewhere,30")),
        },
    };

    /// <summary>IPCO is 40 MW short for the hour from 17:00 on the 10th. Downward amounts are negative.</summary>
    private static IEnumerable<string> CapacityTests(Asked asked) => Each(asked, 15, (start, area) =>
    [
        Test(start, area, "UP", 100 + Shape(start), IpcoFails(start, area) ? 60 + Shape(start) : 900 + Shape(start)),
        Test(start, area, "DOWN", -200 + Shape(start), -700 - Shape(start)),
    ]);

    /// <summary>
    /// NWMT is 25 MW short upward for two hours from 18:00 on the 15th. IPCO's capacity failure says Fail here too,
    /// with room to spare. A pool has rows of its own, which always fail.
    /// </summary>
    private static IEnumerable<string> FlexibilityTests(Asked asked) => Each(asked, 15, (start, area) =>
    {
        var (required, spare) = (100 + Shape(start), NwmtFails(start, area) ? -25 : 300);
        var verdict = spare < 0 || IpcoFails(start, area) ? "Fail" : "Pass";
        return
        [
            Test(start, area, "UP", required, required + spare, Math.Max(0, -spare), verdict),
            Test(start, area, "DOWN", -200 + Shape(start), -500 - Shape(start), 0, "Pass"),
            .. area is "CISO" ? [Test(start, "EDAM_POOL", "UP", 500, 400, 100, "Fail")] : Array.Empty<string>(),
        ];
    });

    /// <summary>
    /// RTD is 10 MW below, at and above the advisory forecast, and for IPCO on the 30th twice as far. FMM is 6 MW below
    /// it, and for the ISO 60. One part of the ISO's area is given too.
    /// </summary>
    private static IEnumerable<string> Loads(Asked asked) => Each(asked, 5, (start, area) =>
    {
        string Row(string name, string market, int minutes, double mw) =>
            $"{Gmt(start)},{Gmt(start.AddMinutes(minutes))},{name},{market},{(area is "GWA" ? 0 : mw)}";

        var name = area is "CISO" ? "CA ISO-TAC" : area;
        var error = ((start.Minute % 15 / 5) - 1) * (area is "IPCO" && Clock(start).Day == 30 ? 20 : 10);
        string[] rtd = [Row(name, "RTD", 5, Load(start, area) + error)];
        return start.Minute % 15 > 0 ? rtd
            : area is "CISO" ? [.. rtd, Row(name, "RTPD", 15, Load(start, area) - 60), Row("SCE-TAC", "RTPD", 15, 9000)]
            : [.. rtd, Row(name, "RTPD", 15, Load(start, area) - 6)];
    });

    /// <summary>The ISO's last week, in three vintages. The one of T-60 is the advisory forecast.</summary>
    private static IEnumerable<string> TestLoads(Asked asked) =>
        from start in Starts(asked, 15)
        where Clock(start).Day > 23
        from vintage in new[] { (Minutes: 120, Off: 700), (Minutes: 60, Off: 0), (Minutes: 40, Off: 900) }
        let published = start.AddMinutes(-start.Minute - vintage.Minutes)
        select TestLoad(start, "15MIN", "CISO", published, Load(start, "CISO") + vintage.Off);

    /// <summary>IPCO is held to what it imports. NWMT's limit, 50 MW above that, is published for one hour.</summary>
    private static IEnumerable<string> PublishedLimits(Asked asked) => Each(asked, Minutes(asked), (start, area) =>
        IpcoFails(start, area) ? [Limit(start, asked.Market, area, "IMPORT", Export(start, area))]
        : NwmtFails(start, area) && Clock(start).Hour == 18
            ? [Limit(start, asked.Market, area, "IMPORT", Export(start, area) - 50)]
            : []);

    /// <summary>Only the adjusted intervals: 480 MW in FMM for two hours a day, and -20 in RTD for one.</summary>
    private static IEnumerable<string> Adjusted(Asked asked) => Each(asked, Minutes(asked), (start, area) =>
        (area, asked.Market, Clock(start).Hour) switch
        {
            ("CISO", "RTPD", 17 or 18) => [Adjustment(start, asked.Market, area, 480)],
            ("IPCO", "RTD", 6) => [Adjustment(start, asked.Market, area, -20)],
            _ => [],
        });

    private static bool IpcoFails(DateTime start, string area) =>
        area is "IPCO" && Clock(start) is { Day: 10, Hour: 17 };

    private static bool NwmtFails(DateTime start, string area) =>
        area is "NWMT" && Clock(start) is { Day: 15, Hour: 18 or 19 };

    private static double Load(DateTime start, string area) =>
        area is "GWA" ? 0 : (area is "CISO" ? 25_000 : 2_000) + (10 * Shape(start));

    /// <summary>The ISO supplies what the 24 others import.</summary>
    private static double Export(DateTime start, string area) => (area is "CISO" ? 24 : -1) * (100 + Shape(start));

    /// <summary>From 0 at midnight to 48 at noon.</summary>
    private static int Shape(DateTime start) => 48 - Math.Abs(48 - ((int)Clock(start).TimeOfDay.TotalMinutes / 15));

    private static DateTime Clock(DateTime start) => start.AddHours(-7);

    private static int Minutes(Asked asked) => asked.Market == "RTD" ? 5 : 15;

    private static IEnumerable<DateTime> Starts(Asked asked, int minutes) =>
        asked.Intervals(minutes).Where(start => start >= Month.Start && start < Month.End);

    private static IEnumerable<string> Each(Asked asked, int minutes, Func<DateTime, string, string[]> rows) =>
        Starts(asked, minutes).SelectMany(start => Areas.SelectMany(area => rows(start, area)));
}
