using System.Data.Common;

namespace RseReports.Metrics.Base.Catalog;

/// <summary>The tables that a <see cref="ComputedMetric"/> reads and writes. Use it from one thread.</summary>
internal interface IMetricStore
{
    /// <summary>A cache in memory that a computation may fill for a later one in the same run.</summary>
    object? RunCache { get; set; }

    /// <summary>Runs a query and calls back for each row.</summary>
    void Read(string sql, Action<DbDataReader> onRow);

    /// <summary>
    /// The same for several queries over the input tables. The callback is called from several threads, and must not
    /// use the store.
    /// </summary>
    void ReadInParallel(IEnumerable<string> queries, Action<DbDataReader> onRow);

    /// <summary>Creates an output table from SQL column definitions. Its rows are stored on disposal.</summary>
    ITableWriter Create(string table, string columns);

    /// <summary>Tells the user something about this run that is no part of its results.</summary>
    void Note(string message);

    /// <summary>Shows how far the work is.</summary>
    void Progress(int done, int total);
}
