namespace RseReports.Sample;

/// <summary>The planted cause of an <see cref="Episode"/>. No file of the market names it.</summary>
internal enum Cause
{
    /// <summary>The peaker is derated, and then the combined cycle.</summary>
    Outage,

    /// <summary>Hydro must run, and then the combined cycle: the mirror of an outage.</summary>
    MustRun,
    WindDrop,
    WindSurge,
    LoadSurge,
    LoadDrop,

    /// <summary>Supply trips late in the hour before, after that hour's test, and the FMM cannot replace it.</summary>
    Undersupply,
}
