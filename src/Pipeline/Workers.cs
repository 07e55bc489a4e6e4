using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace RseReports.Pipeline;

internal static class Workers
{
    // Each worker may hold buffers in DuckDB, whose memory is limited.
    private static readonly ParallelOptions Options =
        new() { MaxDegreeOfParallelism = Math.Min(Environment.ProcessorCount, 4) };

    /// <summary>
    /// Works on several items at once. Results keep the items' order, and a fault is thrown as it is.
    /// </summary>
    public static List<TResult> Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work)
    {
        var results = new TResult[items.Count];
        try
        {
            var oneAtATime =
                Partitioner.Create(Enumerable.Range(0, items.Count), EnumerablePartitionerOptions.NoBuffering);
            Parallel.ForEach(oneAtATime, Options, index => results[index] = work(items[index]));
        }
        catch (AggregateException faults)
        {
            ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }

        return [.. results];
    }
}
