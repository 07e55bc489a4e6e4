using System.Data.Common;

namespace RseReports.Metrics.Base.Catalog;

/// <summary>The tables that a <see cref="ComputedMetric"/> reads and writes. Use it from one thread.</summary>
internal interface IMetricStore
{
    /// <summary>Work that one computation leaves for a later one on the same inputs, which may find none.</summary>
    object? Leftover { get; set; }

    /// <summary>Runs a query and calls back for each row.</summary>
    void Read(string sql, Action<DbDataReader> onRow);

    /// <summary>
    /// The same for several queries over the input tables. The callback is called from several threads, and must not
    /// use the store.
    /// </summary>
    void ReadSideBySide(IEnumerable<string> queries, Action<DbDataReader> onRow);

    /// <summary>Creates an output table from SQL column definitions. Its rows are stored on disposal.</summary>
    ITableWriter Create(string table, string columns);

    /// <summary>Tells the user something about this run that is no part of its results.</summary>
    void Note(string message);

    /// <summary>Shows how far the work is. It throws if the work is no longer wanted.</summary>
    void Progress(int done, int total);
}
