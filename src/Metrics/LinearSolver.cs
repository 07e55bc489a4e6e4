using Google.OrTools.LinearSolver;

namespace RseReports.Metrics;

/// <summary>Whether OR-Tools works here. On Windows it needs a C++ runtime that a bare system lacks.</summary>
internal static class LinearSolver
{
    /// <summary>What a report says that it lacks. It is the same on every system, as it goes into the output.</summary>
    public const string Need = "the OR-Tools solver, which did not load (on Windows, install the Microsoft Visual C++ "
        + "Redistributable for x64)";

    private static readonly Lazy<bool> Loads = new(Try);

    public static bool IsAvailable => Loads.Value;

    /// <summary>Whether a report that lacks these things would gain from the solver.</summary>
    public static bool IsAmong(IEnumerable<string> missing) => missing.Any(need => need.Contains(Need));

    public static bool FailedToLoad(Exception fault) =>
        fault is TypeInitializationException { TypeName: var type } && type.StartsWith("Google.OrTools.");

    private static bool Try()
    {
        try
        {
            using var solver = Solver.CreateSolver("GLOP");
            return true;
        }
        catch (TypeInitializationException)
        {
            return false;
        }
    }
}
