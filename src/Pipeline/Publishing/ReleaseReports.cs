using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Editions;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Runs;

namespace RseReports.Pipeline.Publishing;

/// <summary>Builds each report of a release, against its own latest edition or issue in the earlier releases.</summary>
internal sealed class ReleaseReports(ReleaseRequest release, ScratchFolder scratch, bool isSynthetic, IRunLog log)
{
    private readonly List<FinishedRun> runs = [];
    private readonly List<(string Stem, Exception Fault)> faults = [];

    public (List<FinishedRun> Runs, List<(string Stem, Exception Fault)> Faults) Build(
        (List<string> Codes, InputException? Fault) areas)
    {
        var due = release.ReportsDue.Select(
            report => (report.Kind, Options: OptionsFor(report.Kind, report.Period, null)))
            .Concat(areas.Codes.Select(area => (ReportKind.Area, OptionsFor(ReportKind.Area, release.Month, area))))
            .ToList();
        foreach (var (kind, options) in due)
        {
            var isLastHope = kind != ReportKind.Area && faults.Count + 1 == release.ReportsDue.Count;
            try
            {
                runs.Add(ReportRun.Run(kind, options, log));
            }
            // Notes and reasons come from an author, who would rather mend them than publish without the report.
            catch (Exception fault) when (options is { Strict: false, NotesFile: null, Reason: null } && !isLastHope)
            {
                faults.Add(
                    ($"{kind.Name}-{(kind == ReportKind.Area ? $"{AreaChooser.InFileName(options.Area!)}-" : "")}"
                    + options.Period, fault));
            }
        }

        faults.AddRange(areas.Fault is null ? [] : [($"area-{release.Month}", areas.Fault)]);
        return (runs, faults);
    }

    private RunOptions OptionsFor(ReportKind kind, Period period, string? area)
    {
        var old = release.Earlier?.Before(kind.Name, period, area);
        using var intact = old is null ? null : Predecessors.Open(old.Path);
        var options = release.OptionsFor(kind, period);
        return old is not null && old.Manifest.Synthetic != isSynthetic
            ? throw new InputException($"--old holds {old.Path}, and only one of it and this release is synthetic.")
            : options with
            {
                Area = area ?? options.Area,
                OutFolder = scratch[$"{kind.Name}-{AreaChooser.InFileName(area ?? "")}"],
                OldReport = old?.Path,
                Reason = old?.Manifest.Period == period ? options.Reason : null,
            };
    }
}
