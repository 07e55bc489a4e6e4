namespace RseReports.Metrics.Base.Catalog;

/// <summary>Where a query's rows are kept.</summary>
internal enum Storage
{
    /// <summary>The default: a table that later runs reuse.</summary>
    Warehouse,

    /// <summary>
    /// <c>stored: for the run</c>. For a large step that several metrics read and that is slower to save than to make.
    /// </summary>
    Run,

    /// <summary><c>stored: no</c>. For a large step that each reader narrows down.</summary>
    View,
}
