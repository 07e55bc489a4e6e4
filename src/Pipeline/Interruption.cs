namespace RseReports.Pipeline;

/// <summary>Keeps Ctrl-C from ending the program in the middle of replacing a user's files.</summary>
internal static class Interruption
{
    private static readonly ReaderWriterLockSlim Gate = new();
    private static int reportsWritten;

    /// <summary>Does work that an interruption must wait for.</summary>
    public static void Await(Action work)
    {
        Gate.EnterReadLock();
        try
        {
            work();
        }
        finally
        {
            Gate.ExitReadLock();
        }
    }

    public static void CountReport() => Interlocked.Increment(ref reportsWritten);

    /// <summary>Waits for such work, and lets no more start. Returns how many output folders were written.</summary>
    public static int Begin()
    {
        Gate.EnterWriteLock();
        return reportsWritten;
    }
}
