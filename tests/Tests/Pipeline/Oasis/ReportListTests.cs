using CsCheck;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Oasis;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Oasis;

/// <summary>Which reports are asked for, and for which days. Today is 2025-06-01.</summary>
public sealed class ReportListTests : FetchTestBase
{
    private const string Capacity = "WEIM_RSE_CAPACITY_TEST";
    private const string Group = "WEIM_RSE_CAPACITY_TEST_GRP";
    private const string Limits = "ENE_EIM_TRANSFER_LIMITS";

    [Fact]
    public void The_usual_set_has_both_tests_as_groups_and_nothing_by_tie()
    {
        Fetch(Request("2025-05-28") with { Reports = [] });

        Assert.Equal(
            $"{Group} ENE_EIM_FLEX_RAMP_INPUT_GRP SLD_FCST SLD_REN_FCST SLD_ADV_FCST SLD_SF_EVAL_DMD_FCST "
            + $"ENE_EIM_TRANSFER {Limits} LOAD_ADJUSTMENT PRC_RTPD_LMP PRC_INTVL_LMP",
            string.Join(' ', Server.Requests.Select(asked => asked.Report).Distinct()));
        Assert.Equal(
            $"/oasisapi/GroupZip?groupid={Group}&version=15&startdatetime=20250528T07:00-0000&resultformat=6",
            Server.Requests.First().Target);
        Assert.Contains($"oasis/{Group}/20250528_20250528_{Group}_20250601_10_00_01_v15.zip", Files);
        Assert.Equal(Server.Requests.Count, Files.Length);
        Assert.StartsWith($"{Files.Length} requests", Assert.Single(Log.Stages).Reason);
        Assert.Empty(Log.Warnings);
    }

    [Fact]
    public void Every_report_has_a_mapping_and_every_stand_in_a_query_to_stand_in_for()
    {
        var mapped = MappingLibrary.BuiltIn.SelectMany(mapping => mapping.Signature?.Reports ?? []);
        var names = OasisReports.All.Select(query => query.Name).ToList();

        Assert.Empty(OasisReports.All.Select(query => query.Report).Except(mapped));
        Assert.Empty(OasisReports.All.Select(query => query.StandsInFor).OfType<string>().Except(names));
        Assert.Distinct(names);
        Assert.All(OasisReports.All, query => Assert.InRange(query.Days, 1, query.IsGroup ? 1 : 30));
    }

    [Fact]
    public void Prices_are_asked_for_once_at_each_areas_node_but_the_ISOs()
    {
        Fetch(Request() with { Reports = ["PRC_RTPD_LMP"] });

        var sets = Server.Requests.Select(asked => asked["node"].Split(',')).ToList();
        Assert.Equal(
            WeimArea.All.Where(area => area.Code != "CISO").Select(area => $"ELAP_{area.Code}-APND").Order(),
            sets.SelectMany(nodes => nodes).Order());
        Assert.All(sets, nodes => Assert.InRange(nodes.Length, 1, 10));
    }

    [Theory]
    [InlineData(1016, 1)]
    [InlineData(1020, 1)]
    [InlineData(1001, 3)]
    [InlineData(1000, 3)]
    public void Version_13_takes_over_from_a_refused_15_which_is_not_asked_for_each_day(int error, int wasted)
    {
        Server.Reports[Group] = _ => Answer.Error(error);
        var request = Request("2025-01-01..2025-01-14") with { Reports = [Capacity] };

        Assert.Equal(new FetchResult(28, 0, 0), Fetch(request));
        Assert.Equal(new FetchResult(0, 14, 0), Fetch(request));
        Assert.Equal(wasted, DaysOf(Group).Length);
        Assert.Equal(["01-01+7", "01-08+7", "01-01+7", "01-08+7"], DaysOf(Capacity));
        Assert.Empty(Log.Warnings);
    }

    [Fact]
    public void Version_13_fills_only_the_days_before_15_began()
    {
        Server.Reports[Group] = asked => asked.Start.Day < 8 ? Answer.NoData : Answer.Rows(asked);
        Fetch(Request("2025-01-01..2025-01-09") with { Reports = [Capacity] });

        Assert.Equal(["01-09+1", "01-08+1", "01-07+1", "01-06+1", "01-05+1"], DaysOf(Group));
        Assert.Equal(["01-01+7", "01-01+7"], DaysOf(Capacity));
    }

    [Fact]
    public void Days_without_data_do_not_hide_earlier_ones_once_version_13_is_withdrawn()
    {
        Server.Reports[Group] = asked => asked.Start.Day > 2 ? Answer.NoData : Answer.Rows(asked);
        Server.Reports[Capacity] = _ => Answer.Error(1020);

        Assert.Equal(new FetchResult(2, 0, 4), Fetch(Request("2025-01-01..2025-01-06") with { Reports = [Capacity] }));
        Assert.Equal([$"{Group} 2025-01-03..2025-01-06: no data. The next run asks again."], Log.Warnings);
    }

    [Fact]
    public void Both_versions_are_named_when_both_are_refused()
    {
        Server.Answers = _ => Answer.Error(1020);

        var message = Failure(Request("2025-01") with { Reports = [Capacity] });

        Assert.Contains($"{Group} 2025-01-01..2025-01-31: failed, as OASIS replied with error 1020", message);
        Assert.Contains($"{Capacity}_RTM_T40MIN 2025-01-01..2025-01-31: failed", message);
        Assert.Equal(3, Server.Requests.Count);
        Assert.DoesNotContain(Log.Lines, line => line.StartsWith($"Asking for {Group}"));
    }

    [Fact]
    public void A_group_in_an_unknown_layout_is_kept_and_complete_once_it_has_come_twice()
    {
        Server.Answers = asked => Answer.Table(asked, "WHEN,MW", ["noon,1"]);

        Assert.Equal(new FetchResult(1, 0, 0), Fetch(Request() with { Reports = [Capacity] }));
        Assert.Equal(new FetchResult(1, 0, 0), Fetch(Request() with { Reports = [Capacity] }));
        Assert.Equal(new FetchResult(0, 1, 0), Fetch(Request() with { Reports = [Capacity] }));
    }

    [Fact]
    public void Four_tests_that_all_carry_the_hours_start_make_a_whole_day()
    {
        Server.Answers = asked => Answer.Table(asked, "INTERVAL_START_GMT,TEST_INDICATOR",
            asked.Intervals(15).Select(start => $"{start:yyyy-MM-ddTHH}:00:00-00:00,{(start.Minute / 15) + 1}"));
        var request = Request("2025-05-30") with { Reports = ["ENE_EIM_FLEX_RAMP_INPUT"] };
        Fetch(request);

        Assert.Equal(new FetchResult(0, 1, 0), Fetch(request));
        Assert.Empty(Log.Warnings);
    }

    [Fact]
    public void A_folder_of_release_1_0_1_is_asked_only_for_the_new_reports()
    {
        string[] queries =
        [
            "SLD_FCST_RTM v1", "SLD_REN_FCST v1", "SLD_ADV_FCST_RTPD v4", "ENE_EIM_TRANSFER_RTPD v2",
            "ENE_EIM_TRANSFER_RTD v2", $"{Limits}_RTPD v2", $"{Capacity}_RTM_T40MIN v13", $"{Capacity}_RTM_T55MIN v13",
            "ENE_EIM_FLEX_RAMP_INPUT_RTM_T40MIN v13", "ENE_EIM_FLEX_RAMP_INPUT_RTM_T55MIN v13",
            "LOAD_ADJUSTMENT_HASP v13", "LOAD_ADJUSTMENT_RTPD v13", "LOAD_ADJUSTMENT_RTD v13",
            "ENE_EIM_TRANSFER_TIE_RTPD v4", "ENE_EIM_TRANSFER_TIE_RTD v4",
        ];
        Folder.Write("data/oasis/old.zip", "old");
        Folder.Write(
            "data/.fetch/complete.csv", string.Concat(queries.Select(key => $"\n{key} 2025-01-06,oasis/old.zip,3")));

        Fetch(Request() with { Reports = ["default", "ENE_EIM_TRANSFER_TIE"] });

        Assert.Equal(
            [$"{Limits} RTD", "PRC_RTPD_LMP RTPD", "PRC_INTVL_LMP RTM"],
            Server.Requests.Select(asked => $"{asked.Report} {asked.Market}").Distinct());
    }

    [Fact]
    public void Transfers_by_tie_are_asked_for_only_where_the_net_report_gave_nothing()
    {
        Server.Reports["ENE_EIM_TRANSFER"] =
            asked => Answer.Rows(asked, keep: hour => asked.Market == "RTPD" || PacificTime.TradeDate(hour).Day != 7);
        var request = Request("2025-01-06..2025-01-08") with { Reports = [] };
        Fetch(request);
        Fetch(request);

        var tie = Assert.Single(Server.Requests, asked => asked.Report == "ENE_EIM_TRANSFER_TIE");
        Assert.Equal(("RTD", "01-07+1"), (tie.Market, tie.Days));
        Assert.Empty(Log.Warnings);
    }

    [Fact]
    public void The_tests_own_forecast_is_asked_for_the_last_week_unless_it_is_named()
    {
        Fetch(Request("2025-05-20..2025-05-27") with { Reports = [] });
        Fetch(Request("2025-05-20") with { Reports = ["SLD_SF_EVAL_DMD_FCST"] });

        Assert.Equal(["05-25+3", "05-20+1"], DaysOf("SLD_SF_EVAL_DMD_FCST"));
    }

    [Fact]
    public void No_limit_is_no_fault_and_is_final_after_a_week_and_a_second_reply()
    {
        Server.Answers = _ => Answer.NoData;
        var request = Request("2025-05-21..2025-05-26") with { Reports = [Limits] };

        Assert.Equal(new FetchResult(0, 0, 12), Fetch(request));
        Assert.Equal(new FetchResult(0, 0, 12), Fetch(request));
        var asked = AskedDays.Length;
        Assert.Equal(new FetchResult(0, 8, 4), Fetch(request));
        Assert.All(AskedDays.Skip(asked), days => Assert.Matches("^05-2[56]", days));
        Assert.Empty(Log.Warnings);
    }

    [Fact]
    [Trait("Suite", "Full")]
    public void Every_imposed_limit_arrives_and_is_not_asked_for_again_wherever_replies_are_cut() =>
        Gen.Select(Gen.Int[0, 239].HashSet[0, 6], Gen.Int[1, 10]).Check(10, drawn =>
        {
            var (offsets, daysSent) = drawn;
            var request = Request("2025-01-01..2025-01-10") with
            {
                Reports = [Limits],
                DataFolder = Folder[Guid.NewGuid().ToString()],
            };
            var imposed = offsets.Select(offset => request.Period.Start.AddHours(offset)).ToHashSet();
            var sent = new HashSet<DateTime>();
            Server.Answers = asked =>
            {
                var rows = asked.Intervals(60).Where(imposed.Contains).ToList();
                var firstDay = PacificTime.TradeDate(rows.FirstOrDefault(asked.Start));
                var cut = PacificTime.StartOf(firstDay.AddDays(daysSent));
                rows.RemoveAll(hour => hour >= cut);
                sent.UnionWith(rows);
                return Answer.Rows(asked, keep: rows.Contains);
            };
            Fetch(request);

            Assert.Equal(imposed.Order(), sent.Order());
            // A run confirms at least the last day that is still open.
            Assert.Contains(
                new FetchResult(0, 20, 0), Enumerable.Range(0, imposed.Count + 2).Select(_ => Fetch(request)));
            Assert.Empty(Log.Warnings);
        });

    [Theory]
    [InlineData("2025-03", "2024-01-01")]
    [InlineData("2025-Q1", "2024-01-01")]
    [InlineData("2024-07-01..2024-12-31", "2023-07-01")]
    public void Trends_reach_back_15_months_and_to_the_same_dates_a_year_before(string text, string first)
    {
        var period = Period.Parse(text);

        Assert.Equal(
            new Period(DateOnly.Parse(first), period.FirstDay.AddDays(-1)).Days,
            HistoryDays.Of(History.Trends, new MetricSettings(period)));
    }

    [Fact]
    public void Samples_take_the_season_before_and_the_season_a_year_before_for_45_days_of_calibration_too()
    {
        // 45 days before March 1 is January 15. A year before that starts the first sample, and the last one ends
        // 90 days from 2024-03-31. The first quarter's seasonal threshold starts 90 days before January 1.
        Assert.Equal(
            Period.Parse("2024-01-15..2024-06-28").Days.Concat(Period.Parse("2024-10-03..2025-02-28").Days),
            HistoryDays.Of(History.Samples, new MetricSettings(Period.Parse("2025-03"))));
    }

    [Fact]
    public void History_comes_after_the_period_from_the_reports_that_need_it_and_within_retention()
    {
        Server.Answers = asked => asked.IsGroup ? Answer.Error(1016) : Answer.Rows(asked);
        var request = Request("2022-03-20") with { Reports = [], History = History.All };
        Fetch(request);

        var earlier = Server.Requests.SkipWhile(asked => asked.Start >= request.Period.Start).ToList();
        Assert.Equal(
            ["SLD_FCST ", "SLD_ADV_FCST ", $"{Capacity} T40MIN", "ENE_EIM_FLEX_RAMP_INPUT T40MIN"],
            earlier.Select(asked => $"{asked.Report} {asked["snapshot_indicator"]}").Distinct());
        Assert.Equal(["03-01+7", "03-08+7", "03-15+5"], earlier.Select(asked => asked.Days).Distinct());

        Server.Requests.Clear();
        Fetch(request with { Revisions = true });
        Assert.Equal(["03-20+1"], AskedDays.Distinct());
    }

    [Theory]
    [InlineData(14, "14 requests, 5 s apart: 65 s")]
    [InlineData(301, "301 requests, 5 s apart: 25 minutes")]
    [InlineData(1801, "1,801 requests, 5 s apart: 2.5 hours")]
    public void The_time_stated_is_that_of_the_pauses(int requests, string stated) =>
        Assert.StartsWith(stated, FetchPlan.Cost(requests, TimeSpan.FromSeconds(5)));
}
