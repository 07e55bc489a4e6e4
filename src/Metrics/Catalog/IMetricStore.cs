using System.Data.Common;

namespace RseReports.Metrics.Catalog;

/// <summary>The tables that a <see cref="ComputedMetric"/> reads and writes. Use it from one thread.</summary>
internal interface IMetricStore
{
    /// <summary>Runs a query and calls back for each row.</summary>
    void Read(string sql, Action<DbDataReader> onRow);

    /// <summary>
    /// Like <see cref="Read"/> without holding all rows in memory. The callback must not use the store.
    /// </summary>
    void Stream(string sql, Action<DbDataReader> onRow);

    /// <summary>Creates an output table from SQL column definitions. Its rows are stored on disposal.</summary>
    ITableWriter Create(string table, string columns);

    /// <summary>Tells the user something about this run that is no part of its results.</summary>
    void Note(string message);

    /// <summary>Shows how far the work is. Any thread may call this.</summary>
    void Progress(int done, int total);
}
