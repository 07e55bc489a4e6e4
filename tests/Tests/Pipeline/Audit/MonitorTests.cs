using RseReports.Metrics.Base;
using RseReports.Pipeline;
using RseReports.Pipeline.Audit.Reconcile;
using RseReports.Tests.Pipeline.Oasis;
using RseReports.Tests.Support;
using static RseReports.Tests.Pipeline.Ingest.SyntheticLayouts;

namespace RseReports.Tests.Pipeline.Audit;

/// <summary>A synthetic OASIS that meets some of the monitor's figures for PNM, and misses others.</summary>
[Trait("Suite", "Full")]
public sealed class MonitorTests : IDisposable
{
    private readonly Workplace place = new();
    private readonly MockOasis oasis = new() { Answers = _ => Answer.NoData };

    private string[] Lines => [.. place.Read("out/reconciliation.csv").TrimEnd().Split('\n').Skip(1)];

    private string Report => place.Read("out/reconciliation.txt");

    [Fact]
    public void It_fetches_what_it_needs_and_tells_agreement_from_difference()
    {
        Serve(limitsLateBy: 0, importSign: -1);
        place.Files.Write("data/raw/assistance_optins.csv", "area,start_date\nPNM,2025-03-01\n");

        Assert.Equal(1, Run().ExitCode);

        // 8 of January's 2,976 intervals fail, 8 of February's 2,688 and 12 of March's 2,972. Twelve of them fall in
        // the monitor's opt-in, and add 184 MW for three hours.
        Assert.Equal(
            [
                "\"PNM,2025-01,capacity,up\",average_shortfall_mw,111,111,0,agrees",
                "\"PNM,2025-01,flexibility,up\",percent,0.3,0.2688,0.0312,agrees",
                "\"PNM,2025-01,flexibility,up\",average_shortfall_mw,127,127,0,agrees",
                "\"PNM,2025-02,flexibility,up\",percent,0.3,0.2976,0.0024,agrees",
                "\"PNM,2025-02,flexibility,up\",average_shortfall_mw,36,36,0,agrees",
                "\"PNM,2025-03,capacity,up\",average_shortfall_mw,18,,,only theirs",
                "\"PNM,2025-03,flexibility,up\",percent,0.4,0.4038,-0.0038,agrees",
                "\"PNM,2025-03,flexibility,up\",average_shortfall_mw,30,45,-15,differs",
                "PNM,days_opted_in,21,21,0,agrees",
                "PNM,failure_intervals,12,12,0,agrees",
                "PNM,percent_with_added_imports,75,100,-25,differs",
                "PNM,average_added_mw,184,184,0,agrees",
                "PNM,max_added_mw,634,184,450,differs",
                "PNM,added_mwh,551,552,-1,differs",
            ],
            Lines.Where(line => !line.EndsWith(",unknown")).Select(line => line.Split(',', 2)[1]));
        Assert.Contains("assistance,PNM,cost,326185,,,unknown", Lines);
        Assert.Equal(
            ["ENE_EIM_FLEX_RAMP_INPUT", "ENE_EIM_TRANSFER", "ENE_EIM_TRANSFER_LIMITS", "WEIM_RSE_CAPACITY_TEST"],
            oasis.Requests.Where(asked => !asked.IsGroup).Select(asked => asked.Report).Distinct().Order());
        Assert.All(oasis.Requests, asked => Assert.True(
            asked["snapshot_indicator"] != "T55MIN"
                && MonitorFigures.Period.Contains(PacificTime.TradeDate(asked.Start))));
        Assert.Contains("28 of 28 upward failures have a published import limit in the same interval", Report);
        Assert.Contains("limit in 16 intervals, and its opposite in 0.\n", Report);
        Assert.Contains($"RseReports {ProgramVersion.Number}", Report);
        Assert.DoesNotContain(Path.GetFileName(place.Files.Root), Report);
        Assert.DoesNotContain(oasis.Address.Host, Report);

        // The desk's own opt-ins count again afterwards.
        Assert.Equal(
            ["PNM,31,12"], place.Query("2025-Q1", "select area, days_opted_in, failure_intervals from assistance"));
    }

    [Fact]
    public void A_shifted_clock_and_a_wrong_sign_get_hints()
    {
        Serve(limitsLateBy: 60, importSign: 1);

        Run();

        Assert.Contains("28 of 28 upward failures have a published import limit 1 hour later", Report);
        Assert.Contains("One of the two may be read with the wrong sign", Report);
    }

    [Theory]
    [InlineData(false, "with no data")]
    [InlineData(true, "The header is: WHEN, WHO, HOW")]
    public void With_nothing_to_read_nothing_agrees_and_the_report_says_why(bool hasStrangeLayout, string why)
    {
        oasis.Reports["ENE_EIM_TRANSFER"] = asked => Answer.Table(
            asked, "WHEN,WHO,HOW",
                asked.Intervals(60).Where(_ => hasStrangeLayout).Select(start => $"{Gmt(start)},PNM,1"));

        var outcome = Run("--queries=ENE_EIM_TRANSFER");

        Assert.Equal(1, outcome.ExitCode);
        Assert.All(Lines, line => Assert.EndsWith(",,,unknown", line));
        Assert.Contains("Nothing could be compared", Report);
        Assert.Contains(why, Report);
        Assert.DoesNotContain(place.Contents("data/raw").Keys, file => file.Contains("assistance"));
    }

    public void Dispose()
    {
        oasis.Dispose();
        place.Dispose();
    }

    /// <summary>The flexibility test's upward shortfall.</summary>
    private static int Shortfall(DateTime start) => PacificTime.WallClock(start) switch
    {
        { Month: 1, Day: 21, Hour: 7 or 8 } => 127,
        { Month: 2, Day: 5 or 15, Hour: 7 } => 36,
        { Month: 3, Day: 12 or 13 or 14, Hour: 7 } => 45,
        _ => 0,
    };

    private static int Shape(DateTime start) => (start.Hour * 4) + (start.Minute / 15);

    private Outcome Run(string options = "") =>
        place.Run($"--target=Reconcile --against=monitor-2025-Q1 --fetch --out=out {oasis.Options} {options}");

    private void Serve(int limitsLateBy, int importSign)
    {
        static IEnumerable<DateTime> Starts(Asked asked) => asked.Intervals(asked.Market == "RTD" ? 5 : 15);
        oasis.Reports["WEIM_RSE_CAPACITY_TEST_GRP"] =
            oasis.Reports["ENE_EIM_FLEX_RAMP_INPUT_GRP"] = _ => Answer.Error(1016);
        static Func<Asked, Answer> Each(string header, Func<DateTime, string, string[]> rows) => asked =>
            Answer.Table(asked, header, Starts(asked).SelectMany(start => rows(start, asked.Market)));
        oasis.Reports["WEIM_RSE_CAPACITY_TEST"] = Each(Capacity13, (start, _) =>
        [
            Test(start, "PNM", "UP", 200 + Shape(start), Shape(start) + (Shortfall(start) == 127 ? 89 : 900)),
            Test(start, "PNM", "DOWN", -200 + Shape(start), -700 - Shape(start)),
        ]);
        oasis.Reports["ENE_EIM_FLEX_RAMP_INPUT"] = Each($"{Flexibility15},TEST_STATUS", (start, _) =>
        [
            Shortfall(start) is > 0 and var mw
                ? Test(start, "PNM", "UP", 200 + Shape(start), 200 + Shape(start) - mw, mw, "Fail")
                : Test(start, "PNM", "UP", 200 + Shape(start), 500 + Shape(start), 0, "Pass"),
            Test(start, "PNM", "DOWN", -200 + Shape(start), -500 - Shape(start), 0, "Pass"),
        ]);
        oasis.Reports["ENE_EIM_TRANSFER_LIMITS"] = asked => Answer.Table(asked, Limits, Starts(asked)
            .Where(start => Shortfall(start.AddMinutes(-limitsLateBy)) > 0)
            .Select(start => Limit(start, asked.Market, "PNM", "IMPORT", -100 - Shape(start))));
        static int Added(DateTime start) => Shortfall(start) > 0 && start < new DateTime(2025, 2, 10) ? 184 : 0;
        oasis.Reports["ENE_EIM_TRANSFER"] = Each(Transfers, (start, market) =>
            [Transfer(start, market, "PNM", importSign * (100 + Shape(start) + Added(start)))]);
    }
}
