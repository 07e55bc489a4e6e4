using System.Net.Sockets;
using Microsoft.Extensions.Http.Resilience;
using Polly;
using Polly.Timeout;

namespace RseReports.Pipeline.Oasis;

/// <summary>Asks for one chunk at a time, and again while the fault may pass.</summary>
internal sealed class OasisClient : IDisposable
{
    public const int Attempts = 4;

    private readonly FetchRequest request;
    private readonly HttpClient http;

    public OasisClient(FetchRequest request, DownloadFolder folder, IRunLog log)
    {
        this.request = request;
        var pacer = new Pacer(request.Pause, folder.LastRequestPath);
        var retries = new HttpRetryStrategyOptions
        {
            MaxRetryAttempts = Attempts - 1,
            Delay = 2 * request.Pause,
            BackoffType = DelayBackoffType.Exponential,
            UseJitter = false,
            ShouldHandle = attempt => ValueTask.FromResult(attempt.Outcome.Result is JudgedResponse judged
                ? judged.Reply is Reply.Throttled or Reply.Failed { MayPass: true }
                : HttpClientResiliencePredicates.IsTransient(attempt.Outcome)),
            OnRetry = attempt =>
            {
                var cause = ReplyOf(attempt.Outcome) is Reply.Failed failed
                    ? $"Failed, as {failed.Cause}"
                    : "Throttled";
                log.Info($"{cause}. Trying again in {attempt.RetryDelay.TotalSeconds:0.#} s.");
                return default;
            },
        };
        var pipeline = new ResiliencePipelineBuilder<HttpResponseMessage>().AddRetry(retries)
            .AddTimeout(request.Pause + request.Timeout).Build();
        var receiver = new ReplyReceiver(folder, pacer, request.MaxReplyBytes) { InnerHandler = Connections(pacer) };
        http = new HttpClient(new ResilienceHandler(pipeline) { InnerHandler = receiver });
        http.Timeout = Timeout.InfiniteTimeSpan;
        http.DefaultRequestHeaders.UserAgent.Add(new("RseReports", ProgramVersion.Number));
        http.DefaultRequestHeaders.ConnectionClose = true;
    }

    /// <summary>The body of a <see cref="Reply.Data"/> waits at <see cref="DownloadFolder.PartialPath"/>.</summary>
    public Reply Get(Chunk chunk)
    {
        try
        {
            using var response = http.GetAsync(chunk.Address(request.BaseAddress)).GetAwaiter().GetResult();
            return ((JudgedResponse)response).Reply;
        }
        catch (Exception fault) when (fault is HttpRequestException or TimeoutRejectedException)
        {
            return ReplyOf(Outcome.FromException<HttpResponseMessage>(fault));
        }
    }

    public void Dispose() => http.Dispose();

    private Reply ReplyOf(Outcome<HttpResponseMessage> outcome) => outcome.Exception switch
    {
        null => ((JudgedResponse)outcome.Result!).Reply,
        TimeoutRejectedException =>
            new Reply.Failed($"no whole reply came within {request.Timeout.TotalSeconds:0.#} s"),
        var fault => new Reply.Failed($"no reply came ({fault.GetBaseException().Message.TrimEnd('.')})"),
    };

    /// <summary>
    /// Every request has a connection of its own, and the pause is kept when connecting. That also covers the
    /// retries that .NET makes by itself when a server hangs up.
    /// </summary>
    private SocketsHttpHandler Connections(Pacer pacer) => new()
    {
        AllowAutoRedirect = false,
        UseProxy = !request.BaseAddress.IsLoopback,
        PooledConnectionLifetime = TimeSpan.Zero,
        ConnectCallback = async (context, cancel) =>
        {
            await pacer.StartAttemptAsync(cancel);
            var socket = new Socket(SocketType.Stream, ProtocolType.Tcp);
            try
            {
                await socket.ConnectAsync(context.DnsEndPoint, cancel);
                return new NetworkStream(socket, ownsSocket: true);
            }
            catch
            {
                socket.Dispose();
                throw;
            }
        },
    };
}
