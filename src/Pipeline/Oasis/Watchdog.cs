namespace RseReports.Pipeline.Oasis;

/// <summary>Cancels a request that has heard nothing for too long. Retries that hear nothing share one wait.</summary>
internal sealed class Watchdog(TimeSpan limit) : IDisposable
{
    private readonly CancellationTokenSource source = new();
    private bool isListening;

    public CancellationToken Token => source.Token;

    public void Listen()
    {
        if (!isListening)
        {
            isListening = true;
            source.CancelAfter(limit);
        }
    }

    public void Heard()
    {
        isListening = false;
        source.CancelAfter(Timeout.InfiniteTimeSpan);
    }

    public void Dispose() => source.Dispose();
}
