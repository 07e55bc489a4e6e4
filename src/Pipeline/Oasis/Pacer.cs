using System.Diagnostics;

namespace RseReports.Pipeline.Oasis;

/// <summary>Keeps the pause between attempts. A marker file's time carries it over from one run to the next.</summary>
internal sealed class Pacer(TimeSpan pause, string markerPath)
{
    private readonly Stopwatch sinceMark = Stopwatch.StartNew();
    private TimeSpan owed = pause - TimeSpan.FromTicks(
        Math.Clamp((DateTime.UtcNow - File.GetLastWriteTimeUtc(markerPath)).Ticks, 0, pause.Ticks));

    public bool IsAttemptOpen { get; private set; }

    public async Task StartAttemptAsync(CancellationToken cancel)
    {
        // An attempt that was never ended is one that .NET has just given up by itself.
        if (IsAttemptOpen)
        {
            Mark();
        }

        // A timer may fire a little early.
        while (owed - sinceMark.Elapsed is { Ticks: > 0 } left)
        {
            await Task.Delay(left + TimeSpan.FromMilliseconds(1), cancel);
        }

        Mark();
        IsAttemptOpen = true;
    }

    public void EndAttempt()
    {
        IsAttemptOpen = false;
        Mark();
    }

    private void Mark()
    {
        File.WriteAllBytes(markerPath, []);
        File.SetLastWriteTimeUtc(markerPath, DateTime.UtcNow);
        owed = pause;
        sinceMark.Restart();
    }
}
