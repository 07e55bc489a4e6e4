using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Engine;

/// <summary>
/// A long metric that is computed and stored on a thread and a connection of its own. It says nothing until it is
/// waited for, so that the log keeps one order.
/// </summary>
internal sealed class SideComputation
{
    private readonly List<string> notes = [];
    private readonly Task<object?> work;
    private volatile IRunLog? waiting;
    private volatile bool isAbandoned;

    public SideComputation(
        ComputedMetric metric, IReadOnlyDictionary<string, string> madeFrom, Database database, MetricSettings settings)
    {
        Metric = metric;
        work = Task.Run(() =>
        {
            using var connection = database.Connect();

            // Its inputs are fresh, and the views of them belong to the other connection.
            connection.Execute($"set search_path = 'main,{MetricStore.Schema}'");
            SettingTables.Install(connection, settings);
            var (store, ledger) = (new MetricStore(connection, notes.Add, Progress), new StageLedger(connection));
            connection.InTransaction(() =>
            {
                metric.Compute(store, settings);
                ledger.Record(metric.Name, madeFrom);
            });
            return store.Leftover;
        });
    }

    public ComputedMetric Metric { get; }

    /// <summary>Waits, and gives its <see cref="IMetricStore.Leftover"/>. A fault is thrown as it is.</summary>
    public object? Finish(IRunLog log)
    {
        waiting = log;
        var leftover = work.GetAwaiter().GetResult();
        notes.ForEach(log.Detail);
        return leftover;
    }

    /// <summary>Stops it at its next report of progress, and waits for that.</summary>
    public void Abandon()
    {
        isAbandoned = true;
        Task.WaitAny(work);
    }

    private void Progress(long done, long total)
    {
        if (isAbandoned)
        {
            throw new OperationCanceledException();
        }

        waiting?.Progress(done, total);
    }
}
