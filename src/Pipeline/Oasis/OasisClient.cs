using System.Net;
using System.Text.RegularExpressions;
using Microsoft.Extensions.Http.Resilience;
using Polly;
using Polly.Timeout;

namespace RseReports.Pipeline.Oasis;

/// <summary>Requests one chunk at a time, and retries after transient faults.</summary>
internal sealed partial class OasisClient : IDisposable
{
    private static readonly string[] SmallReports = ["ENE_EIM_TRANSFER_LIMITS", "SLD_REN_FCST"];

    private readonly FetchRequest request;
    private readonly IRunLog log;
    private readonly Pacer pacer;
    private readonly HttpClient http;
    private readonly HttpClient withoutRetries;
    private readonly HashSet<OasisQuery> slow = [];

    public OasisClient(FetchRequest request, DownloadFolder folder, IRunLog log)
    {
        (this.request, this.log, pacer) = (request, log, new Pacer(request.Pause, folder.LastRequestPath));
        var retries = new HttpRetryStrategyOptions
        {
            MaxRetryAttempts = request.Attempts - 1,
            Delay = 2 * request.Pause,
            BackoffType = DelayBackoffType.Exponential,
            UseJitter = false,
            ShouldHandle = attempt =>
                ValueTask.FromResult(ReplyOf(attempt.Outcome) is Reply.Failed { IsTransient: true }),
            OnRetry = attempt =>
            {
                var cause = ((Reply.Failed)ReplyOf(attempt.Outcome)!).FullCause;
                log.Info($"Failed, as {cause}. Trying again in {attempt.RetryDelay.TotalSeconds:0.#} s.");
                return default;
            },
        };
        var pipeline = new ResiliencePipelineBuilder<HttpResponseMessage>().AddRetry(retries)
            .AddTimeout(request.Pause + request.Timeout).Build();
        var receiver =
            new ReplyReceiver(folder, pacer, request.MaxReplyBytes) { InnerHandler = Connections.For(request, pacer) };
        http = Client(new ResilienceHandler(pipeline) { InnerHandler = receiver });
        withoutRetries = Client(Connections.For(request, pacer));
    }

    /// <summary>The body of a <see cref="Reply.Data"/> waits at <see cref="DownloadFolder.PartialPath"/>.</summary>
    public Reply Get(Chunk chunk)
    {
        var silenceLimit = slow.Contains(chunk.Query) ? request.Timeout : request.Silence;
        var heard = Send(chunk, silenceLimit);
        var reply = heard ?? new Reply.Failed($"nothing came for {silenceLimit.TotalSeconds:0.#} s")
        {
            IsTransient = true,
            IsUnanswered = true,
        };
        if (reply is not Reply.Failed { IsUnanswered: true } failed)
        {
            return reply;
        }

        // A large report can take minutes to build, so only a small request tells a slow service from none.
        if (!AnswersSomethingElse(chunk))
        {
            return failed with { Cause = $"OASIS does not answer: {failed.Cause}", EndsRun = true };
        }

        if (heard is null && silenceLimit < request.Timeout && slow.Add(chunk.Query))
        {
            log.Info($"{chunk}: OASIS is slow. Asking again, and waiting up to {request.Timeout.TotalSeconds:0.#} s.");
            return Get(chunk);
        }

        return failed;
    }

    public void Dispose()
    {
        http.Dispose();
        withoutRetries.Dispose();
    }

    private static HttpClient Client(HttpMessageHandler handler) => new(handler)
    {
        Timeout = Timeout.InfiniteTimeSpan,
        DefaultRequestHeaders = { UserAgent = { new("RseReports", ProgramVersion.Number) } },
    };

    /// <summary>Null if nothing was heard for that long.</summary>
    private Reply? Send(Chunk chunk, TimeSpan silenceLimit)
    {
        using var watchdog = new Watchdog(request.Pause + silenceLimit);
        using var message = new WatchedRequest(chunk.Address(request.BaseAddress), watchdog);
        try
        {
            using var response = http.SendAsync(message, watchdog.Token).GetAwaiter().GetResult();
            return ((ClassifiedResponse)response).Reply;
        }
        catch (Exception fault)
            when (fault is HttpRequestException or TimeoutRejectedException or OperationCanceledException)
        {
            return ReplyOf(Outcome.FromException<HttpResponseMessage>(fault));
        }
    }

    private bool AnswersSomethingElse(Chunk chunk)
    {
        var report = SmallReports.First(name => name != chunk.Query.Report);
        var small = OasisReports.All.First(query => query.Report == report);
        var address = (chunk.Only(chunk.Period.FirstDay) with { Query = small }).Address(request.BaseAddress);
        using var silenceLimit = new CancellationTokenSource(request.Pause + request.CheckSilence);
        try
        {
            using var response = withoutRetries.GetAsync(
                address, HttpCompletionOption.ResponseHeadersRead, silenceLimit.Token)
                .GetAwaiter().GetResult();
            return !ReplyReceiver.IsFromGateway(response.StatusCode);
        }
        catch (Exception fault) when (fault is HttpRequestException or OperationCanceledException)
        {
            return false;
        }
        finally
        {
            pacer.EndAttempt();
        }
    }

    /// <summary>Null for a request that was cancelled, and for a fault of the disk.</summary>
    private Reply? ReplyOf(Outcome<HttpResponseMessage> outcome) => outcome.Exception switch
    {
        null => ((ClassifiedResponse)outcome.Result!).Reply,
        TimeoutRejectedException => new Reply.Failed($"no whole reply came within {request.Timeout.TotalSeconds:0.#} s")
        {
            IsTransient = true,
            IsUnanswered = true,
        },
        HttpRequestException { StatusCode: HttpStatusCode.ProxyAuthenticationRequired } => Reply.ProxyRefusal,
        HttpRequestException fault => new Reply.Failed("no reply came")
        {
            Detail = $" ({Password().Replace(fault.GetBaseException().Message, "").TrimEnd('.')})",
            IsTransient = true,
            IsUnanswered = true,
        },
        _ => null,
    };

    /// <summary>A message may quote the proxy's address as the user gave it.</summary>
    [GeneratedRegex(@"(?<=://)[^/\s]*@")]
    private static partial Regex Password();
}
