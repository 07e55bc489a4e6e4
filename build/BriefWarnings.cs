using RseReports.Metrics;

namespace RseReports.Build;

/// <summary>A run's warnings in a few lines.</summary>
internal static class BriefWarnings
{
    private const string Missing = "Missing data: ";
    private const string HowToSee = "--verbosity=verbose shows every warning.";
    private const int MostWarnings = 8, MostMissing = 3;

    public static IEnumerable<string> Of(IEnumerable<string> warnings)
    {
        // The warning about a missing solver says what to install, so it is always shown.
        var all = warnings.Distinct().ToList();
        var solver = all.FindAll(warning => warning.Contains(LinearSolver.Need));

        // Missing tables are joined into one list. A whole sentence, such as one about gaps, stands alone.
        var missing = all.Except(solver).Where(warning => warning.StartsWith(Missing) && !warning.EndsWith('.'))
            .ToList();
        var others = all.Except(solver).Except(missing).ToList();
        var named = missing.Take(MostMissing).Select(warning => warning[Missing.Length..]).ToList();
        var unsaid = Math.Max(0, others.Count - MostWarnings) + missing.Count - named.Count;
        return
        [
            .. others.Take(MostWarnings),
            .. named.Count == 0 ? [] : new[] { Missing + string.Join("\n  and ", named) },
            .. solver.Take(1).Select(_ => $"The reruns of the market are left out. They need {LinearSolver.Need}."),
            .. unsaid == 0 ? [] : new[] { $"There {(unsaid == 1 ? "is" : "are")} {unsaid} more. {HowToSee}" },
        ];
    }
}
