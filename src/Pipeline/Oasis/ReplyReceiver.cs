using System.Net;
using Microsoft.Extensions.Http.Resilience;
using Polly;

namespace RseReports.Pipeline.Oasis;

internal sealed class WatchedRequest(Uri address, Watchdog watchdog) : HttpRequestMessage(HttpMethod.Get, address)
{
    public Watchdog Watchdog => watchdog;
}

internal sealed class ClassifiedResponse(Reply reply) : HttpResponseMessage
{
    public Reply Reply => reply;
}

/// <summary>Saves and classifies a body within its attempt, so that retries and the time-out cover it too.</summary>
internal sealed class ReplyReceiver(DownloadFolder folder, Pacer pacer, long maxBytes) : DelegatingHandler
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(5);

    /// <summary>Whether the status says that a gateway cannot reach OASIS.</summary>
    public static bool IsFromGateway(HttpStatusCode status) =>
        status is HttpStatusCode.BadGateway or HttpStatusCode.ServiceUnavailable or HttpStatusCode.GatewayTimeout;

    protected override async Task<HttpResponseMessage> SendAsync(
        HttpRequestMessage request, CancellationToken cancellationToken)
    {
        var watchdog = ((WatchedRequest)request).Watchdog;
        try
        {
            watchdog.Listen();
            using var response = await base.SendAsync(request, cancellationToken);

            // A gateway error does not reset the watchdog, unless it says when to try again.
            var isHeard = !IsFromGateway(response.StatusCode) || response.Headers.RetryAfter is not null;
            var broken = await SaveAsync(response.Content, isHeard ? watchdog : null, cancellationToken);
            if (isHeard)
            {
                watchdog.Heard();
            }

            var classified = new ClassifiedResponse(broken ?? Classify(response));
            if (response.Headers.RetryAfter is { } asked
                && (asked.Delta ?? asked.Date - DateTimeOffset.UtcNow) is { Ticks: > 0 } wait)
            {
                classified.Headers.RetryAfter = new(wait < LongestWait ? wait : LongestWait);
            }

            return classified;
        }
        finally
        {
            pacer.EndAttempt();
        }
    }

    private Reply Classify(HttpResponseMessage response)
    {
        if (response.StatusCode == HttpStatusCode.OK)
        {
            return ReplyReader.Read(folder.PartialPath);
        }

        if (response.StatusCode == HttpStatusCode.ProxyAuthenticationRequired)
        {
            return Reply.ProxyRefusal;
        }

        // A redirect is not followed: requests go only to the address that the user set.
        var moved = response.Headers.Location is { } place
            ? $" and points to {Wording.Quote(place.OriginalString)}"
            : "";
        return response.StatusCode == HttpStatusCode.TooManyRequests || ReplyReader.IsRefusal(folder.PartialPath)
            ? Reply.Throttled
            : new Reply.Failed($"the server answered with status {(int)response.StatusCode}")
            {
                Detail = moved,
                IsUnanswered = IsFromGateway(response.StatusCode),
                IsTransient = HttpClientResiliencePredicates.IsTransient(Outcome.FromResult(response)),
            };
    }

    /// <summary>Null once the whole body is on disk.</summary>
    private async Task<Reply?> SaveAsync(HttpContent content, Watchdog? watchdog, CancellationToken cancel)
    {
        await using var body = await content.ReadAsStreamAsync(cancel);
        await using var file = folder.NewPartial();
        var buffer = new byte[1 << 16];
        while (Math.Max(file.Position, content.Headers.ContentLength ?? 0) <= maxBytes)
        {
            watchdog?.Heard();
            watchdog?.Listen();
            int read;
            try
            {
                read = await body.ReadAsync(buffer, cancel);
            }
            catch (IOException)
            {
                // Only the network is caught here. A fault of the disk stops the run.
                var cause = $"the reply was cut short after {Wording.Count(file.Position, "byte")}";
                return new Reply.Failed(cause) { IsTransient = true };
            }

            if (read == 0)
            {
                file.Flush(flushToDisk: true);
                return null;
            }

            await file.WriteAsync(buffer.AsMemory(0, read), cancel);
        }

        return new Reply.Failed($"the reply is larger than {maxBytes:N0} bytes, the limit") { IsTooWide = true };
    }
}
