using RseReports.Metrics.Base;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Oasis;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Tests.Pipeline.Oasis;

/// <summary>A day that lacks rows is complete only when a later run gets the same reply.</summary>
public sealed class PartialDayTests : FetchTestBase
{
    private static readonly DateTime Noon = PacificTime.StartOf(new(2025, 1, 6)).AddHours(12);

    [Theory]
    [InlineData("hours")]
    [InlineData("interval")]
    [InlineData("area")]
    public void A_day_with_a_gap_is_asked_for_until_two_runs_agree(string gap)
    {
        var dropped = 1;
        bool Keeps(string area, DateTime start) => start.Date != Noon.Date || start.Hour < 8 || gap switch
        {
            "hours" => start < Noon.AddHours(dropped),
            "interval" => area == "AVA" || start != Noon.AddMinutes(15 * dropped),
            _ => true,
        };
        bool IsOfDay(DateTime start) => PacificTime.TradeDate(start).Day == 6;
        Server.Answers = asked => Answer.Table(
            asked,
            "INTERVALSTARTTIME_GMT,TAC_AREA_NAME,MW",
            from area in new[] { "AVA", "PACE", "PGE" }
            from start in asked.Intervals(15)
            where Keeps(area, start) && !(gap == "area" && IsOfDay(start) && area == (dropped == 1 ? "PGE" : "AVA"))
            select $"{start:s}-00:00,{area},100");
        int AskedAgain()
        {
            Server.Requests.Clear();
            Fetch(Request("2025-01-05..2025-01-07"));
            return Server.Requests.Count(asked => asked.Days == "01-06+1") * Server.Requests.Count;
        }

        // One day at a time, so that only other replies can show that an area is missing.
        Array.ForEach(["2025-01-05", "2025-01-06", "2025-01-07"], day => Fetch(Request(day)));
        dropped = 2;

        Assert.Equal([1, 1, 0], new[] { AskedAgain(), AskedAgain(), AskedAgain() });
    }

    [Fact]
    public void The_empty_end_of_a_list_of_adjustments_is_unknown_until_a_later_run_gets_it_too()
    {
        var request = Request() with { Reports = ["LOAD_ADJUSTMENT"] };
        Server.Answers = asked => Answer.Table(
            asked,
            "INTERVALSTARTTIME_GMT,INTERVALENDTIME_GMT,BAA_GRP_ID,MARKET_RUN_ID,ADJUSTMENT_MW",
            asked.Market == "RTPD" ? [$"{Noon.AddMinutes(-15):s}-00:00,{Noon:s}-00:00,AVA,RTPD,50"] : []);
        long Known()
        {
            Fetch(request);
            return WarehouseFile.Use(Folder["warehouse.duckdb"], Log, warehouse =>
            {
                Ingestor.Run(warehouse, new(Data), Log);
                return warehouse.Database.Scalar<long>("select count(conformance_mw) from markets");
            });
        }

        Assert.Equal([48, 96], new[] { Known(), Known() });
        Assert.Equal(6, Server.Requests.Count);
        Assert.Equal(new FetchResult(0, 3, 0), Fetch(request));
    }

    [Fact]
    public void No_data_for_several_days_is_asked_again_day_by_day()
    {
        Server.Answers = asked => asked.Days.EndsWith("+1") ? Answer.Rows(asked) : Answer.NoData;

        Assert.Equal(new FetchResult(3, 0, 0), Fetch(Request("2025-01-05..2025-01-07")));
        Assert.Equal(["01-05+3", "01-05+1", "01-06+1", "01-07+1"], AskedDays);
    }
}
