namespace RseReports.Pipeline;

/// <summary>Keeps Ctrl-C from ending the program in the middle of replacing a user's files.</summary>
internal static class Interruption
{
    private static readonly ReaderWriterLockSlim Gate = new();
    private static int reportsWritten;

    /// <summary>Runs a critical section, which an interruption waits for.</summary>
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

    /// <summary>Waits for the critical section, and blocks any other. Returns how many output folders were written.</summary>
    public static int Begin()
    {
        Gate.EnterWriteLock();
        return reportsWritten;
    }
}
