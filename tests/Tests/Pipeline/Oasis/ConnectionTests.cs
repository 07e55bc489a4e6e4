using System.Net;
using System.Net.Sockets;
using RseReports.Pipeline.Oasis;

namespace RseReports.Tests.Pipeline.Oasis;

public sealed class ConnectionTests : FetchTestBase
{
    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(500);

    private static readonly Answer SignIn = new([], 407) { Headers = "Proxy-Authenticate: Basic realm=\"office\"\r\n" };

    private FetchRequest Quarter => Request("2025-Q1") with { Reports = [] };

    [Fact]
    public void The_usual_limits_end_a_run_that_hears_nothing_within_two_minutes() => Assert.InRange(
        (Quarter.Silence + Quarter.CheckSilence + (2 * new FetchRequest(null, "", null).Pause)).TotalSeconds, 60, 115);

    [Theory]
    [InlineData("silent", 2, "nothing came for 0.5 s")]
    [InlineData("gateway", 5, "the server answered with status 503")]
    [InlineData("hanging up", 20, "no reply came")]
    public void The_whole_run_ends_when_a_small_request_is_not_answered_either(string how, int most, string cause)
    {
        Server.Answers = _ => how switch
        {
            "silent" => Answer.Silence,
            "gateway" => new([], 503),
            _ => Answer.HangUp,
        };

        var message = Failure(how == "silent" ? Quarter with { Silence = Moment, CheckSilence = Moment } : Quarter);

        Assert.Contains($"OASIS does not answer: {cause}", message);
        Assert.InRange(Server.Requests.Count, 0, most);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_port_that_refuses_or_swallows_connections_ends_the_run(bool swallows)
    {
        // A socket whose backlog is full leaves further connections without a word.
        using var port = new Socket(SocketType.Stream, ProtocolType.Tcp);
        using var filler = new Socket(SocketType.Stream, ProtocolType.Tcp);
        port.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        if (swallows)
        {
            port.Listen(0);
            filler.Connect(port.LocalEndPoint);
        }

        var address = new Uri($"http://127.0.0.1:{((IPEndPoint)port.LocalEndPoint).Port}/");
        var outcome = OasisFetcher.Run(
            Quarter with { BaseAddress = address, Silence = Moment, CheckSilence = Moment }, Log);

        Assert.Contains("OASIS does not answer", Assert.Single(outcome.Missing).Summary);
    }

    [Fact]
    public void Silence_in_the_middle_of_a_run_ends_it_and_keeps_what_came()
    {
        Fetch(Request());
        Server.Answers = _ => new([1]) { StatedLength = 2, Stalls = true };
        Server.Reports["ENE_EIM_TRANSFER_LIMITS"] = _ => Answer.Silence;

        Assert.Contains(
            "OASIS does not answer", Failure(Request("2025-Q1") with { Silence = Moment, CheckSilence = Moment }));
        Assert.Single(Files);
    }

    [Fact]
    public void A_report_that_is_slow_to_build_is_waited_for_once_the_service_has_answered_another()
    {
        Server.Reports["SLD_FCST"] = asked =>
        {
            Thread.Sleep(2 * Moment);
            return Answer.Rows(asked);
        };

        Assert.Equal(new FetchResult(8, 0, 0), Fetch(Request("2025-01-01..2025-01-08") with { Silence = Moment }));
        Assert.Equal(["01-01+7", "01-01+7", "01-08+1"], DaysOf("SLD_FCST"));
    }

    [Fact]
    public void A_report_that_keeps_failing_is_left_after_three_chunks_and_the_next_is_fetched()
    {
        Server.Reports["SLD_FCST"] = _ => new([], 500);

        Assert.Contains(
            "SLD_FCST_RTM 2025-01-01..2025-03-31: failed, as the server answered with status 500.",
            Failure(Quarter with { Reports = ["SLD_FCST", "SLD_REN_FCST"] }));
        Assert.Equal((3 * 4, 6), (DaysOf("SLD_FCST").Length, Files.Length));
    }

    [Fact]
    public void Dates_that_are_out_of_range_do_not_hide_later_ones()
    {
        Server.Answers = asked => asked.Start.Month < 3 ? Answer.Error(1014) : Answer.Rows(asked);

        Assert.Contains("2025-01-01..2025-03-04: failed", Failure(Request("2025-Q1")));
        Assert.Equal(4, Files.Length);
    }

    [Fact]
    public void Throttling_that_does_not_pass_ends_the_run()
    {
        Server.Answers = _ => Answer.Refusal;

        Assert.Contains("a longer --pause", Failure(Quarter));
        Assert.Equal(3 * 4, Server.Requests.Count);
    }

    [Fact]
    public void A_proxy_is_given_its_credentials_and_otherwise_the_users_own()
    {
        using var proxy = new MockOasis();
        proxy.Answers = asked =>
            asked.Headers.Contains("Proxy-Authorization: Basic YTpi") ? Answer.Rows(asked) : SignIn;
        var office = new WebProxy(proxy.Address) { Credentials = new NetworkCredential("a", "b") };
        var request = Request() with { Proxy = office };

        Assert.Equal(new FetchResult(1, 0, 0), Fetch(request));
        Assert.Empty(Server.Requests);
        using var connections = Connections.For(request, new Pacer(TimeSpan.Zero, Folder["mark"]));
        Assert.Same(CredentialCache.DefaultCredentials, connections.DefaultProxyCredentials);
    }

    [Theory]
    [InlineData("http")]
    [InlineData("https")]
    public void A_proxy_that_refuses_the_user_ends_the_run_at_once_and_says_what_to_do(string scheme)
    {
        using var proxy = new MockOasis { Answers = _ => SignIn };
        var address = new UriBuilder(Server.Address) { Scheme = scheme }.Uri;

        var message = Failure(Quarter with { BaseAddress = address, Proxy = new WebProxy(proxy.Address) });

        Assert.Contains("the proxy did not accept this user's credentials (status 407)", message);
        Assert.Single(proxy.Requests);
    }

    [Fact]
    public void The_password_in_a_proxys_address_is_never_shown()
    {
        using var proxy = new MockOasis { Answers = _ => new([], 403) };
        var message = Failure(Request() with
        {
            BaseAddress = new UriBuilder(Server.Address) { Scheme = "https" }.Uri,
            Proxy = new WebProxy(new UriBuilder(proxy.Address) { UserName = "me", Password = "secret" }.Uri),
        });

        Assert.Contains("403", message);
        Assert.DoesNotContain("secret", message + string.Concat(Log.Lines));
    }
}
