using CsCheck;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Oasis;
using RseReports.Pipeline.Warehouse;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Oasis;

public sealed class FetchTests : FetchTestBase
{
    [Fact]
    public void A_reply_is_stored_byte_for_byte_under_its_download_stamp()
    {
        byte[] sent = [];
        Server.Answers = asked => new(sent = Answer.Rows(asked).Body);

        Assert.Equal(new FetchResult(2, 0, 0), Fetch(Request("2025-03-08..2025-03-09")));

        Assert.Equal(
            "/oasisapi/SingleZip?queryname=SLD_FCST&version=1"
            + "&startdatetime=20250308T08:00-0000&enddatetime=20250310T07:00-0000"
            + "&resultformat=6&market_run_id=RTM",
            Assert.Single(Server.Requests).Target);
        Assert.Equal(["oasis/SLD_FCST/20250308_20250309_SLD_FCST_RTM_20250601_10_00_01_v1.zip"], Files);
        Assert.Equal(sent, File.ReadAllBytes(Path.Combine(Data, Files[0])));
        Assert.Empty(Log.Warnings);
    }

    [Fact]
    public void Chunks_hold_each_wanted_day_once_and_no_other() =>
        Gen.Select(Gen.Int[0, 120].HashSet[0, 80], Gen.Int[1, 30]).Check(100, drawn =>
        {
            var (offsets, most) = drawn;
            var days = offsets.Order().Select(new DateOnly(2024, 10, 1).AddDays).ToList();
            var chunks = new OasisQuery("ANY", 1, most, "").Split(days).ToList();
            Assert.Equal(days, chunks.SelectMany(chunk => chunk.Period.Days));
            Assert.All(chunks, chunk => Assert.InRange(chunk.Period.Days.Count(), 1, most));
        });

    [Fact]
    public void Complete_days_are_skipped_whatever_period_brought_them()
    {
        Fetch(Request("2025-01-10..2025-01-12"));

        Assert.Equal(new FetchResult(17, 3, 0), Fetch(Request("2025-01-01..2025-01-20")));
        Assert.Equal(new FetchResult(0, 20, 0), Fetch(Request("2025-01-01..2025-01-20")));
        Assert.Equal(["01-10+3", "01-01+7", "01-08+2", "01-13+7", "01-20+1"], AskedDays);
    }

    [Fact]
    public void A_missing_chunk_fails_the_run_after_the_rest_and_is_all_that_the_next_run_asks_for()
    {
        Server.Answers = asked => asked.Number == 2 ? Answer.Error(1001) : Answer.Rows(asked);

        Assert.Contains("SLD_FCST_RTM 2025-01-08..2025-01-14: failed, as OASIS replied with error 1001",
            Failure(Request("2025-01-01..2025-01-21")));
        Assert.Equal(2, Files.Length);

        Assert.Equal(new FetchResult(7, 14, 0), Fetch(Request("2025-01-01..2025-01-21")));
        Assert.Equal(["01-01+7", "01-08+7", "01-15+7", "01-08+7"], AskedDays);
    }

    [Fact]
    public void A_deleted_download_is_fetched_again_and_the_leavings_of_a_killed_run_do_no_harm()
    {
        Fetch(Request("2025-01-01..2025-01-08"));
        File.Delete(Path.Combine(Data, Files[0]));
        File.AppendAllText(Folder["data/.fetch/complete.csv"], "\nSLD_FCST_RTM v1 2025-01-01,oas");
        Folder.Write("data/.fetch/partial/reply", "PK half a reply");

        Assert.Equal(new FetchResult(7, 1, 0), Fetch(Request("2025-01-01..2025-01-08")));
        Assert.Equal(new FetchResult(0, 8, 0), Fetch(Request("2025-01-01..2025-01-08")));
        Assert.False(Directory.Exists(Folder["data/.fetch/partial"]));
    }

    [Fact]
    public void A_revision_lies_beside_the_first_download_and_wins_in_the_warehouse()
    {
        Server.Answers = asked => Answer.Rows(asked, mw: 100 * asked.Number);
        Fetch(Request());
        Fetch(Request() with { Revisions = true });

        using var warehouse = WarehouseFile.Open(Folder["warehouse.duckdb"], Log);
        Assert.Equal(2, Ingestor.Run(warehouse, new IngestRequest(Data), Log).Files.Count);
        Assert.Equal(Enumerable.Repeat(200m, 24),
            warehouse.Database.Query("select load_mw from forecasts", row => row.GetDecimal(0)));
    }

    [Fact]
    public void A_name_from_the_server_is_not_used_and_an_earlier_download_is_not_replaced()
    {
        Server.Answers = asked => Answer.Zip("../up.csv", Answer.Csv(asked, mw: asked.Number)) with
        {
            Headers = "Content-Disposition: attachment; filename=../up.zip\r\n",
        };
        Fetch(Request());
        var first = File.ReadAllBytes(Path.Combine(Data, Files[0]));
        Fetch(Request() with { Revisions = true });

        const string Stem = "oasis/SLD_FCST/20250106_20250106_SLD_FCST_RTM_20250601_10_00_00_v1";
        Assert.Equal([$"{Stem}-2.zip", $"{Stem}.zip"], Files);
        Assert.Equal(first, File.ReadAllBytes(Path.Combine(Data, $"{Stem}.zip")));
        Assert.Empty(Directory.GetFiles(Folder.Root, "up.*", SearchOption.AllDirectories));
    }

    [Fact]
    public void A_day_that_is_not_over_is_fetched_again_and_one_that_has_not_begun_is_not_asked_for()
    {
        var request = Request("2025-01-05..2025-01-09") with { Clock = At("2025-01-06T20:00Z") };
        Fetch(request);
        Fetch(request with { Clock = At("2025-01-07T07:59Z") });

        Assert.Equal(["01-05+2", "01-06+1"], AskedDays);
        Assert.Contains("The days after 2025-01-06 have not begun, and were not asked for.", Log.Warnings);
    }

    [Fact]
    public void The_pause_holds_between_chunks_retries_dropped_connections_and_runs()
    {
        var request = Request("2025-01-01..2025-01-08") with { Pause = TimeSpan.FromMilliseconds(100) };
        Server.Answers = asked => asked.Number switch
        {
            1 => Answer.Refusal,
            3 => Answer.HangUp,
            _ => Answer.Rows(asked),
        };
        Fetch(request);
        Fetch(request with { Revisions = true });

        var times = Server.Requests.Select(asked => asked.At).ToList();
        Assert.Equal(6, times.Count);
        Assert.All(times.Zip(times.Skip(1)), pair => Assert.True(pair.Second - pair.First >= request.Pause, $"{pair}"));
    }

    [Fact]
    public void Retry_after_is_obeyed()
    {
        Server.Answers = asked => asked.Number == 1
            ? new([], 429) { Headers = "Retry-After: 1\r\n" }
            : Answer.Rows(asked);
        Fetch(Request());

        Assert.True(Server.Requests.Last().At - Server.Requests.First().At > TimeSpan.FromSeconds(0.95));
    }

    [Fact]
    public void Bad_requests_are_refused_before_anything_is_sent()
    {
        Assert.Contains("Did you mean SLD_FCST?", Failure(Request() with { Reports = ["sld_fcts"] }));
        Assert.Contains(
            "must start with https://",
            Failure(Request() with { BaseAddress = new Uri("oasisapi", UriKind.Relative) }));
        Assert.Contains("has not begun", Failure(Request("2025-Q3")));
        Assert.Contains("pause", Failure(Request() with { Pause = TimeSpan.FromSeconds(-1) }));
        Assert.Contains("cannot write", Failure(Request() with { DataFolder = Folder.Write("a-file", "") }));
        using (new DownloadFolder(Data))
        {
            Assert.Contains("Another Fetch", Failure(Request()));
        }

        Folder.Write("data/synthetic-areas.csv", "area\n");
        Assert.Contains("holds the synthetic market", Failure(Request()));
        Assert.Empty(Server.Requests);
    }
}
