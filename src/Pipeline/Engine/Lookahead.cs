using DuckDB.NET.Data;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Engine;

/// <summary>
/// Orders a report's metrics so that no core waits. Small queries and the template use one core each, so the first long
/// computation runs beside the queries that can do without it, and the last beside the template.
/// </summary>
internal static class Lookahead
{
    /// <param name="results">In the order in which the work will read them.</param>
    public static T During<T>(MetricMaker maker, MetricGraph graph, IEnumerable<Metric> results, Func<T> work)
    {
        try
        {
            Start(maker, graph, results);
            var done = work();
            maker.FinishAside();
            return done;
        }
        finally
        {
            maker.AbandonAside();
        }
    }

    private static void Start(MetricMaker maker, MetricGraph graph, IEnumerable<Metric> results)
    {
        try
        {
            var outdated = maker.Outdated(results);
            List<ComputedMetric> waiting = [.. outdated.OfType<ComputedMetric>().Where(metric => metric.IsLong)];
            if (waiting is [var first, ..])
            {
                maker.StartAside(first);
            }

            for (; waiting is [var next, ..]; waiting.RemoveAt(0))
            {
                maker.Prepare(outdated.Where(metric => !graph.Upstream(metric).Intersect(waiting).Any()));
                maker.StartAside(next);
            }
        }
        catch (DuckDBException fault) when (!WarehouseFaults.IsOfMachine(fault))
        {
            // It comes again where the template reads that metric, and is then told with its place.
        }
    }
}
