namespace RseReports.Pipeline.Reports;

/// <summary>
/// Work on other threads. Disposing waits for it, so that no thread is still running after a fault.
/// </summary>
internal sealed class BackgroundTasks : IDisposable
{
    private readonly List<Task> tasks = [];

    public Task<T> Add<T>(Task<T> task)
    {
        tasks.Add(task);
        return task;
    }

    // Unlike WaitAll, this throws no task's fault in place of the one that ended the run.
    public void Dispose() => Task.WaitAny(Task.WhenAll(tasks));
}
