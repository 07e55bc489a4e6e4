using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace RseReports.Pipeline;

internal static class Workers
{
    // Each worker may hold buffers in DuckDB, whose memory is limited.
    private const int MostWorkers = 4;

    /// <summary>As <see cref="Each"/>, with results in the items' order.</summary>
    public static List<TResult> Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work)
    {
        var results = new TResult[items.Count];
        Each(Enumerable.Range(0, items.Count), index => results[index] = work(items[index]));
        return [.. results];
    }

    /// <summary>Works on items in parallel. The first exception is rethrown once all work has stopped.</summary>
    public static void Each<T>(IEnumerable<T> items, Action<T> work)
    {
        var workers = Math.Min(Environment.ProcessorCount, MostWorkers);
        var options = new ParallelOptions { MaxDegreeOfParallelism = workers };
        try
        {
            Parallel.ForEach(Partitioner.Create(items, EnumerablePartitionerOptions.NoBuffering), options, work);
        }
        catch (AggregateException faults)
        {
            ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }
    }
}
