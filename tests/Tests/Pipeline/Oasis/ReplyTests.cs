using RseReports.Pipeline.Oasis;
using RseReports.Tests.Support;

namespace RseReports.Tests.Pipeline.Oasis;

public sealed class ReplyTests : FetchTestBase
{
    private const int All = 4;

    private static readonly Dictionary<string, (Func<Asked, Answer> Reply, int Attempts, string Message)> Faults = new()
    {
        ["refusal with status 200"] = (_ => Answer.Refusal, All, "throttled"),
        ["refusal with status 403"] = (_ => Answer.Refusal with { Status = 403 }, All, "throttled"),
        ["bare status 429"] = (_ => new([], 429), All, "throttled"),
        ["status 500"] = (_ => new([], 500), All, "failed, as the server answered with status 500"),
        ["status 404"] = (_ => new([], 404), 1, "failed, as the server answered with status 404"),
        ["redirect"] =
            (_ => new([], 302) { Headers = "Location: /moved?a=b\r\n" }, 1, "status 302 and points to \"/moved?a=b\""),
        ["still being built"] = (_ => Answer.Error(1015), All, "failed, as OASIS replied with error 1015, \"Reason\""),
        ["unknown report"] = (_ => Answer.Error(1005), 1, "failed, as OASIS replied with error 1005"),
        ["other page"] = (_ => Answer.Text("<html>Maintenance</html>"), All, "it is no zip file"),
        ["empty body"] = (_ => new([]), All, "it is no zip file"),
        ["empty member"] = (_ => Answer.Zip("a.csv", ""), All, "it holds no table"),
        ["less than the stated length"] =
            (asked => Answer.Rows(asked) with { StatedLength = 99_999 }, All, "cut short after"),
        ["half a zip"] =
            (asked => new(Answer.Rows(asked).Body[..900]) { StatedLength = null }, All, "damaged or cut short"),
        ["changed byte"] = (asked =>
            new([.. Answer.Rows(asked).Body.Select((one, at) => at == 500 ? (byte)'#' : one)]), All, "checksum"),
        ["half a row"] = (asked => Answer.Zip("a.csv", Answer.Csv(asked)[..^12]), All, "its last row stops short"),
        ["half an XML report"] =
            (_ => Answer.Zip("a.xml", "<OASISReport><REPORT_DATA><VALUE>1"), All, "damaged or cut short"),
        ["another day"] =
            (asked => Answer.Zip("a.csv", Answer.Csv(asked).Replace("2025-", "2024-")), 1, "only rows of other days"),
        ["stated as too large"] = (_ => new([]) { StatedLength = 1L << 40 }, 1, "larger than 100,000 bytes"),
        ["too large"] = (_ => new(new byte[300_000]) { StatedLength = null }, 1, "larger than 100,000 bytes"),
    };

    public static TheoryData<string> FaultNames => [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(FaultNames))]
    public void A_fault_is_named_is_retried_only_if_it_may_pass_and_leaves_no_file(string name)
    {
        var (answer, attempts, message) = Faults[name];
        Server.Answers = answer;

        Assert.Contains(message, Failure(Request() with { MaxReplyBytes = 100_000 }));
        Assert.Equal(attempts, Server.Requests.Count);
        Assert.Empty(Files);
    }

    [Fact]
    public void Faults_that_pass_leave_only_the_good_reply()
    {
        Server.Answers = asked => asked.Number switch
        {
            1 => Answer.Refusal,
            2 => Answer.Rows(asked) with { StatedLength = 99_999 },
            3 => Answer.Error(1015),
            _ => Answer.Rows(asked),
        };

        Assert.Equal(new FetchResult(1, 0, 0), Fetch(Request()));
        Assert.EndsWith("_10_00_04_v1.zip", Assert.Single(Files));
    }

    [Fact]
    public void A_body_that_stalls_times_out()
    {
        Server.Answers = _ => new([1]) { StatedLength = 2, Stalls = true };

        Assert.Contains(
            "no whole reply came within 0.1 s", Failure(Request() with { Timeout = TimeSpan.FromMilliseconds(100) }));
    }

    [Theory]
    [InlineData("zipped")]
    [InlineData("bare")]
    [InlineData("header only")]
    public void No_data_is_a_warning_and_is_asked_for_again(string form)
    {
        Server.Answers = asked => asked.Number > 1 ? Answer.Rows(asked) : form switch
        {
            "zipped" => Answer.Error(1000),
            "bare" => Answer.Text(Answer.ErrorXml(1000)),
            _ => Answer.Rows(asked, keep: _ => false),
        };

        Assert.Equal(new FetchResult(0, 0, 1), Fetch(Request()));
        Assert.Equal(["SLD_FCST_RTM 2025-01-06: no data. The next run asks again."], Log.Warnings);
        Assert.Empty(Files);
        Assert.Equal(new FetchResult(1, 0, 0), Fetch(Request()));
    }

    [Fact]
    public void A_reply_cut_to_a_day_and_a_half_is_completed_day_by_day()
    {
        Server.Answers = asked => Answer.Rows(asked, keep: hour => hour < asked.Start.AddHours(36));

        Assert.Equal(new FetchResult(4, 0, 0), Fetch(Request("2024-11-02..2024-11-05")));
        Assert.Equal(new FetchResult(0, 4, 0), Fetch(Request("2024-11-02..2024-11-05")));
        Assert.Equal(["11-02+4", "11-03+1", "11-04+1", "11-05+1"], AskedDays);
    }

    [Fact]
    public void A_range_that_is_too_wide_is_asked_for_day_by_day()
    {
        Server.Answers = asked => asked.Number == 1 ? Answer.Error(1004) : Answer.Rows(asked);

        Assert.Equal(new FetchResult(2, 0, 0), Fetch(Request("2025-01-06..2025-01-07")));
        Assert.Equal(["01-06+2", "01-06+1", "01-07+1"], AskedDays);
    }

    [Fact]
    public void A_day_with_a_gap_is_final_only_after_a_week()
    {
        Server.Answers = asked => Answer.Rows(asked, keep: hour => hour.Hour != 12);

        Assert.Equal(1, Fetch(Request() with { Clock = At("2025-01-09T00:00Z") }).Downloaded);
        Assert.Equal(1, Fetch(Request()).Downloaded);
        Assert.Equal(1, Fetch(Request()).AlreadyComplete);
        Assert.StartsWith("SLD_FCST_RTM 2025-01-06: OASIS lacks hours", Assert.Single(Log.Warnings.Distinct()));
    }

    [Fact]
    public void Rows_with_only_an_end_time_belong_to_the_hour_that_they_end()
    {
        Server.Answers = asked => Answer.Zip("a.csv", "INTERVAL_END_GMT,VALUE\n"
            + string.Concat(Enumerable.Range(1, 48).Select(hour => $"{asked.Start.AddHours(hour):s}-00:00,1\n")));
        Fetch(Request("2025-01-06..2025-01-07"));

        Assert.Equal(["01-06+2"], AskedDays);
        Assert.Empty(Log.Warnings);
    }

    [Fact]
    public void A_reply_whose_times_cannot_be_told_is_kept_but_never_taken_as_complete()
    {
        Server.Answers = _ => Answer.Zip("a.csv", "WHEN,MW\nnoon,1\n");
        Fetch(Request());

        Assert.Single(Files);
        Assert.Contains("no column of GMT interval times", Assert.Single(Log.Warnings));
        Assert.Equal(0, Fetch(Request()).AlreadyComplete);
    }

    [ReferenceFact]
    public void Real_replies_are_understood()
    {
        byte[] Real(string file) => File.ReadAllBytes(ReferenceData.At($"oasis/{file}"));
        Server.Answers = _ => new(Real("input/20240316_20240406_SLD_REN_FCST_N_20240405_16_14_51_v1.zip"));
        Assert.Equal(
            new FetchResult(16, 0, 0), Fetch(Request("2024-03-16..2024-03-31") with { Reports = ["SLD_REN_FCST"] }));
        Assert.Equal(["oasis/SLD_REN_FCST/20240316_20240331_SLD_REN_FCST_20240405_16_14_51_v1.zip"], Files);

        Server.Answers = _ => new(Real("other/SLD_FCST.zip"));
        Assert.Equal(new FetchResult(1, 0, 0), Fetch(Request("2016-05-20")));

        Server.Answers = _ => new(Real("other/empty_response_error.xml"));
        Assert.Equal(new FetchResult(0, 0, 1), Fetch(Request()));
    }
}
