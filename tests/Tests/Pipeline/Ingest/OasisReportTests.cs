using RseReports.Tests.Support;
using static RseReports.Tests.Pipeline.Ingest.SyntheticLayouts;
using static RseReports.Tests.Pipeline.Ingest.SyntheticOasis;

namespace RseReports.Tests.Pipeline.Ingest;

/// <summary>Area codes, limits, vintages and prices, from synthetic files and from real rows wrapped as XML.</summary>
public sealed class OasisReportTests : IDisposable
{
    private readonly TestData data = new();

    public void Dispose() => data.Dispose();

    [Fact]
    public void Every_report_passes_over_parts_and_lists_groups_and_an_own_layout_is_left_alone()
    {
        string[] codes = ["ISO", "NEWBA", "PACE-TAC", "SCE-TAC", "BANCSMUD", "PACW_PACE", "EIM_AREA", "EDAM", "ALL"];
        data.With("a.csv", [Transfers, .. codes.Select(code => Transfer(Midnight, "RTPD", code, 1))])
            .With("b.csv", [Capacity13, .. codes.Select(code => Test(Midnight, code, "UP", 1, 2))])
            .With("c.csv", ["Interval Start,Interval End,TAC Area Name,Load Forecast",
                .. codes.Select(code => $"{Quarter},{code},1")])
            .With("d.csv", ["area,interval_start,load_mw", .. codes.Select(code => $"{code},{Start},1")])
            .With("d.yaml", "files: d.csv", "accept: [near_area_code, unknown_area]").Ingest();

        Assert.All(["markets", "rse_tests", "forecasts"], table =>
        {
            Assert.Equal(["CISO", "NEWBA", "PACE"], data.Rows($"select area from {table}"));
            Assert.Equal(["ALL,1", "EDAM,1", "EIM_AREA,1", "PACW_PACE,1"],
                data.Rows($"select group_id, rows from group_rows where table_name = '{table}'"));
            Assert.Contains($"{table} leaves out: ALL (1 row), EDAM (1 row), EIM_AREA (1 row),", data.Warnings);
        });
        Assert.Equal(codes.Order(), data.Rows("select area from rse_inputs").Order());
        Assert.Contains("Groups and pools: ALL (1 row),", data.Inspect().Text);
    }

    [Fact]
    public void Limits_by_tie_give_each_path_once_and_each_market_its_import_capacity()
    {
        data.With(Name("ENE_EIM_TRANSFER_LIMITS_TIE"), Ties,
            TieLimit(Midnight, "RTPD", "A", "T1", "I", "B", 100), TieLimit(Midnight, "RTPD", "B", "T1", "E", "A", 101),
            TieLimit(Midnight, "RTPD", "A", "T2", "I", "B", 50), TieLimit(Midnight, "RTPD", "B", "T2", "E", "A", 50),
            TieLimit(Midnight, "RTPD", "A", "T3", "I", "ISO", 7), TieLimit(Midnight, "RTPD", "A", "T3", "E", "ISO", 9))
            .With("renamed.csv", Ties, TieLimit(Midnight, "RTD", "A", "T1", "I", "B", -80)).Ingest(strict: true);

        Assert.Equal(["A,CISO,9", "B,A,150", "CISO,A,7"], data.Rows("select from_area, to_area, limit_mw from ties"));
        Assert.Equal(["A,FMM,157,", "A,RTD,80,"],
            data.Rows("select area, market, import_capacity_mw, transfer_mw from markets"));
        Assert.Empty(data.Warnings);
    }

    [Fact]
    public void The_test_s_forecast_is_the_last_published_by_T_55_in_any_file_and_a_quarter_s_own_goes_first()
    {
        static string Load(string granularity, int start, int published, int mw) =>
            TestLoad(Midnight.AddMinutes(start), granularity, "A", Midnight.AddMinutes(published), mw);
        const string loads = "select minute(interval_start), load_mw from forecasts where source = 'RSE'";
        data.With(Name("SLD_SF_EVAL_DMD_FCST", day: 3), TestForecast, Load("HOURLY", 0, -120, 1),
                Load("HOURLY", 0, -90, 2), Load("HOURLY", 0, -54, 3), Load("15MIN", 30, -300, 4))
            .With(Name("SLD_SF_EVAL_DMD_FCST"), TestForecast,
                Load("HOURLY", 0, -55, 5), Load("15MIN", 45, -60, 6), Load("15MIN", 45, -30, 7));

        Assert.Equal(["0,5", "15,5", "30,4", "45,6"], data.Load(loads));
        Assert.Empty(data.Rows("from revisions"));
        Assert.Equal(["0,2", "15,2", "30,4", "45,2"], data.Without(Name("SLD_SF_EVAL_DMD_FCST")).Load(loads));
    }

    [Fact]
    public void The_advisory_forecast_is_that_of_the_last_run_before_the_binding_one() => Assert.Equal(
        ["2"],
        data.With("a.csv", Advisory, AdvisoryLoad(Midnight, "A", 1, 0), AdvisoryLoad(Midnight, "A", 2, 15))
            .With("b.csv", Advisory, AdvisoryLoad(Midnight, "A", 3, 30)).Load("select load_mw from forecasts"));

    [Fact]
    public void An_area_s_price_is_the_whole_price_at_its_load_point()
    {
        data.With("20250101_20250102_PRC_RTPD_LMP_RTPD_20250102_10_00_00_v1.csv", FmmPrices,
                Price(Midnight, "RTPD", "LDWP", 41.5), Price(Midnight, "RTPD", "LDWP", 3, "MCC"),
                $"{Quarter},TH_NP15_GEN-APND,RTPD,LMP,9")
            .With("renamed.csv", RtdPrices, Price(Midnight, "RTD", "PACE", -12))
            .With("reply.xml", Xml("PRC_RTPD_LMP",
                [$"{Times},RESOURCE_NAME,DATA_ITEM,VALUE", $"{Quarter},ELAP_PGE-APND,LMP_PRC,7"]));

        Assert.Equal(["LADWP,FMM,41.5", "PACE,RTD,-12", "PGE,FMM,7"],
            data.Load("select area, market, price from markets"));
        Assert.Equal(["PRC_INTVL_LMP", "PRC_RTPD_LMP", "PRC_RTPD_LMP"], data.Rows("select report from source_files"));
    }

    [ReferenceFact]
    public void Real_limits_are_ceilings_on_net_imports_and_exports_and_leave_no_gaps()
    {
        WithReply("ENE_EIM_TRANSFER_LIMITS", Fragment("ENE_EIM_TRANSFER_LIMITS")).Ingest(strict: true);

        Assert.Equal(["FMM,32,0", "RTD,132,0"], data.Rows("""
            select market, count(import_limit_mw) + count(export_limit_mw), count(import_capacity_mw)
            from markets group by all
            """));
        Assert.Equal(["PACE,1353.875,", "PACW,-386.375,", "PGE,,-25"], data.Rows("""
            select area, import_limit_mw, export_limit_mw from markets
            where interval_start in ('2019-05-10 16:55', '2019-06-29 19:45', '2019-07-30 02:05')
            """));
    }

    [ReferenceFact]
    public void Real_tie_flows_add_up_only_where_every_tie_has_both_directions()
    {
        // One more interval, whose imports are missing.
        var rows = Fragment("ENE_EIM_TRANSFER_TIE");
        var exports = rows.Where(row => row.Contains(",E,") && row.Contains("PACE,2019-09-08T20:10:00-00:00,")
            && row.Contains("T20:15")).Select(row => row.Replace("T20:", "T23:"));
        WithReply("ENE_EIM_TRANSFER_TIE", [.. rows, .. exports]).Ingest();

        Assert.Equal(["150"], data.Rows("select rows_loaded from source_files"));

        // At 20:10, imports of 109 and 408.37 less an export of 162.89.
        Assert.Equal(
            ["2019-09-08T20:10:00Z,354.48", "2019-09-08T20:15:00Z,185.73", "2019-09-08T20:20:00Z,172.87",
                "2019-09-10T07:00:00Z,-235.62"],
            data.Rows("select interval_start, transfer_mw from markets where market = 'RTD' and transfer_mw <> 0"));
    }

    [ReferenceFact]
    public void Real_forecasts_give_the_test_s_load_and_no_advisory_one_for_five_minutes_or_for_parts()
    {
        WithReply("SLD_SF_EVAL_DMD_FCST", Fragment("SLD_SF_EVAL_DMD_FCST"));
        WithReply("SLD_ADV_FCST", Fragment("SLD_ADV_FCST")).Ingest();
        var last = Fragment("SLD_SF_EVAL_DMD_FCST").Skip(1).Select(line => line.Split(','))
            .GroupBy(cells => cells[1]).Select(hour => decimal.Parse(hour.MaxBy(cells => cells[4])[5])).ToList();

        Assert.Equal([$"PSEI,RSE,{4 * last.Count},{4 * last.Sum():0.####}"],
            data.Rows("select area, source, count(*), sum(load_mw) from forecasts group by all"));
        Assert.Equal(["0,127,"], data.Rows(
            "select rows_loaded, rows_passed_over, set_aside from source_files where report = 'SLD_ADV_FCST'"));
    }

    private static string[] Fragment(string report) =>
        File.ReadAllLines(ReferenceData.At($"oasis/fragments/{report}.rows.csv"));

    private TestData WithReply(string report, string[] csv) =>
        data.With($"{report}.zip", TestData.Zip(("reply.xml", TestData.Bytes(Xml(report, csv)))));
}
