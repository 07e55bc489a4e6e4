using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace RseReports.Pipeline;

internal static class Workers
{
    // Each worker may hold buffers in DuckDB, whose memory is limited.
    private const int MostWorkers = 4;

    /// <summary>
    /// Works on several items at once. Results keep the items' order, and a fault is thrown as it is.
    /// </summary>
    public static List<TResult> Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work, int spareCores = 0)
    {
        var workers = Math.Clamp(Environment.ProcessorCount - spareCores, 1, MostWorkers);
        var options = new ParallelOptions { MaxDegreeOfParallelism = workers };
        var results = new TResult[items.Count];
        try
        {
            var oneAtATime =
                Partitioner.Create(Enumerable.Range(0, items.Count), EnumerablePartitionerOptions.NoBuffering);
            Parallel.ForEach(oneAtATime, options, index => results[index] = work(items[index]));
        }
        catch (AggregateException faults)
        {
            ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }

        return [.. results];
    }
}
