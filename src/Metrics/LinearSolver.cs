using System.Runtime.InteropServices;
using Google.OrTools.LinearSolver;

namespace RseReports.Metrics;

/// <summary>Loads OR-Tools. On Windows it needs a C++ runtime that a bare system lacks.</summary>
internal static class LinearSolver
{
    /// <summary>How a report names the missing solver. It goes into the output, so it is the same everywhere.</summary>
    public const string Need = "the OR-Tools solver, which did not load (on Windows, install the Microsoft Visual C++ "
        + "Redistributable for x64)";

    public const string CauseName = "the solver";

    // Probes the library directly: a failure inside its type initialiser can end the process, and cannot then be caught.
    private static readonly Lazy<bool> Loads =
        new(() => NativeLibrary.TryLoad("google-ortools-native", typeof(Solver).Assembly, null, out _));

    public static bool IsAvailable => Loads.Value;

    /// <summary>Part of cache keys, so that work done without the solver is redone once it loads.</summary>
    public static KeyValuePair<string, string> Cause => new(CauseName, $"{IsAvailable}");

    public static Solver CreateGlop() =>
        IsAvailable ? Solver.CreateSolver("GLOP") : throw new InputException($"This run needs {Need}.");

    /// <summary>Whether the solver is all that is missing, so that the data is not to blame.</summary>
    public static bool IsAllOf(IEnumerable<string> missing) => missing.Distinct().SequenceEqual([Need]);
}
