using RseReports.Metrics;
using RseReports.Pipeline.Audit.Diffs;
using RseReports.Pipeline.Engine;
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
        var files = report.Manifest.Outputs.Keys
            .Where(file => ReportFolder.ResultName(file) is not null && File.Exists(report[file]))
            .ToList();
        if (files.Count == 0)
        {
            return Verdict.Failed(["The report holds no result, so there is no value to check."]);
        }

        var checks = LoadedMarket.Use(rebuild, log, market =>
        {
            var session = market.OpenSession(
                report.Manifest.Report == ReportKind.Area.Name ? ReportKind.Area : ReportKind.Metrics);
            return files.ConvertAll(file => Check(report, file, session));
        });
        string[] program = otherProgram is null ? [] : [otherProgram];
        var failed = checks.FindAll(check => check.Fault is not null || check.Differences.Count > 0);
        if (failed.Count == 0)
        {
            return new Verdict(
                true,
                $"Reproduced: every value of the report's {files.Count} result file{(files.Count == 1 ? "" : "s")}.",
                [.. program, "Its text and figures were not rebuilt. They match the manifest."]);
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
        return Verdict.Failed([.. failed.SelectMany(Describe), .. program, .. cause]) with
        {
            Differences = [.. failed.SelectMany(check => check.Differences)],
        };
    }

    private static ResultCheck Check(ReportFolder report, string file, MetricSession session)
    {
        var (name, hash) = (ReportFolder.ResultName(file)!, Hashes.OfFile(report[file]));
        var check = new ResultCheck(file, WasEdited: hash != report.Manifest.Outputs[file]);
        if (session.Catalog.Results.FirstOrDefault(result => result.ResultName == name) is not { } known)
        {
            return check with { Fault = "this program has no such result, so it cannot be checked" };
        }

        var computed = ResultCsv.Write(session.Read(known));
        try
        {
            if (Hashes.Of(computed) == hash)
            {
                return check;
            }

            // Columns that a later release added are no difference.
            var held = ResultFile.Read(name, report[file]);
            var ours = ResultFile.Read(name, file, () => new StreamReader(new MemoryStream(computed)), held.Header);
            return held.Header.Length == 0
                ? check with { Fault = "it is empty" }
                : check with { Differences = ResultComparison.Compare(held, ours, tolerance: 0) };
        }
        catch (InputException fault)
        {
            return check with { Fault = fault.Message.Replace($"{report[file]}, ", "").TrimEnd('.') };
        }
    }

    private static IEnumerable<string> Describe(ResultCheck check)
    {
        var state = check.WasEdited ? "was edited after the run" : "matches the manifest";
        var count = check.Differences.Count;
        yield return $"{check.File} {state}; {check.Fault ?? $"{count:N0} difference{(count == 1 ? "" : "s")}"}"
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

    private sealed record ResultCheck(string File, bool WasEdited)
    {
        public string? Fault { get; init; }

        public List<ValueChange> Differences { get; init; } = [];
    }
}
