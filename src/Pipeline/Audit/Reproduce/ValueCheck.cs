using RseReports.Pipeline.Audit.Diffs;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Runs;

namespace RseReports.Pipeline.Audit.Reproduce;

/// <summary>
/// Computes each result that a report holds, whether or not today's report would draw it, and compares the values.
/// </summary>
internal static class ValueCheck
{
    public const string AllAgree = "Every value in the result files that are there is reproduced.";

    private const int ShownOfEachResult = 10;

    /// <param name="otherProgram">How this program differs from the report's; null if it does not.</param>
    public static Verdict Run(ReportFolder report, RunOptions rebuild, string? otherProgram, IRunLog log)
    {
        var held = report.Manifest.Outputs.Keys
            .Where(file => ReportFolder.ResultName(file) is not null && File.Exists(report[file]))
            .ToList();
        var hasNumbers = report.Manifest.Outputs.ContainsKey(NumbersFile.Name) && File.Exists(report[NumbersFile.Name]);
        var (results, checks) = LoadedMarket.Use(rebuild, log, market =>
        {
            var session = market.OpenSession(
                report.Manifest.Report == ReportKind.Area.Name ? ReportKind.Area : ReportKind.Metrics);
            var results = held.ConvertAll(file => FileComparison.OfResult(report, file, session));
            return (results, hasNumbers ? [.. results, FileComparison.OfNumbers(report, session)] : results);
        });
        string[] program = otherProgram is null ? [] : [otherProgram];
        string[] notChecked = checks.SelectMany(check => check.Unchecked).ToList() is [_, ..] names
            ? [$"Not checked, because this program has no such table or column: {string.Join(", ", names)}."]
            : [];
        var failed = checks.FindAll(check => check.Fault is not null || check.Differences.Count > 0);
        var compared = results.Count(check => check.IsCompared);
        if (failed.Count == 0)
        {
            // The report's own program has every table that it wrote, so there an unknown one is a fault.
            return compared == 0 && !NumbersFile.WorkingCells(report).Any()
                    ? Verdict.Failed(["The report holds no result that can be checked.", .. notChecked])
                : notChecked is not [] && otherProgram is null ? Verdict.Failed(notChecked)
                : Passed(compared, results.Count, notChecked, program);
        }

        string[] cause = failed.All(check => check.WasEdited) ? []
            : otherProgram is null
                ? ["This is the program that made the report, so a file that matches the manifest yet differs "
                    + "was edited together with the manifest, or was made from other data."]
            :
            [
                "Where a file matches the manifest, the likely cause is a number that one of the two programs "
                    + "corrects. To rule out an edited manifest, reproduce the report with its own program.",
                Reproduction.HowToFindSource,
            ];
        return Verdict.Failed([.. failed.SelectMany(Describe), .. notChecked, .. program, .. cause]) with
        {
            Differences = [.. failed.SelectMany(check => check.Differences)],
        };
    }

    private static Verdict Passed(int compared, int held, string[] notChecked, string[] program)
    {
        const string rest = "Its text and figures were not rebuilt. They match the manifest.";
        var files = $"the report's {Wording.Count(held, "result file")}";
        return notChecked is []
            ? new(true, $"Reproduced: every value of {files}.", [.. program, rest])
            : new(true, $"Reproduced: every value that can still be checked, in {compared} of {files}.",
                [.. notChecked, .. program, rest, Reproduction.HowToFindSource]);
    }

    private static IEnumerable<string> Describe(FileComparison check)
    {
        var state = check.WasEdited ? "was edited after the run" : "matches the manifest";
        var count = check.Differences.Count;
        yield return $"{check.File} {state}; {check.Fault ?? Wording.Count(count, "difference")}"
            + (count == 0 ? "." : ":");
        foreach (var change in check.Differences.Take(ShownOfEachResult))
        {
            yield return $"  {change.Result} [{change.Key}]" + change.Change switch
            {
                ValueChange.Added => $": the report lacks this row ({change.New})",
                ValueChange.Removed => $": only the report has this row ({change.Old})",
                _ => $" {change.Column}: {ValueChange.Shown(change.Old)} in the report, "
                    + $"{ValueChange.Shown(change.New)} recomputed",
            };
        }

        if (count > ShownOfEachResult)
        {
            yield return $"  and {count - ShownOfEachResult:N0} more";
        }
    }
}
