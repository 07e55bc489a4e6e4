using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Reports.Templates;
using RseReports.Pipeline.Runs;

namespace RseReports.Pipeline.Publishing;

/// <param name="Folder">Receives the files to publish.</param>
internal sealed record ReleaseRequest(Period Month, RunOptions Options, string Folder)
{
    /// <summary>The reports of the earlier releases, if any were given.</summary>
    public ReportIndex? Earlier { get; init; }

    /// <summary>Whether synthetic data will do.</summary>
    public bool IsPreview { get; init; }

    /// <summary>The areas that get their own report of the month: all, or codes with commas.</summary>
    public string? Areas { get; init; }

    public RawData RawData { get; init; }

    /// <summary>Whether to publish although whole days have no tests.</summary>
    public bool AllowsPartial { get; init; }

    /// <summary>The template and the notes that were given for one kind of report alone.</summary>
    public Dictionary<ReportKind, (string? Template, string? Notes)> Texts { get; init; } = [];

    /// <summary>The monthly report, and the quarterly one when the month ends a quarter.</summary>
    public IReadOnlyList<(ReportKind Kind, Period Period)> ReportsDue => Month != Period.MonthOf(Month.LastDay)
        ? throw new InputException($"A release is for one month, such as 2025-03, and not for {Month}.")
        : Period.QuarterOf(Month.LastDay) is var quarter && quarter.LastDay == Month.LastDay
            ? [(ReportKind.Monthly, Month), (ReportKind.Quarterly, quarter)]
            : [(ReportKind.Monthly, Month)];

    /// <summary>The month before is fetched too, in case its own run failed or its data was revised.</summary>
    public Period PeriodToFetch =>
        new(new[] { ReportsDue[^1].Period.FirstDay, Month.FirstDay.AddMonths(-1) }.Min(), Month.LastDay);

    /// <summary>A report passes over the names in <c>--leave-out</c> that only the others know.</summary>
    public RunOptions OptionsFor(ReportKind kind, Period period) => WithTexts(kind, period) with
    {
        LeaveOut = [.. Options.LeaveOut.SelectMany(name => SectionTag.Find(Sections(kind), name))],
    };

    private IReadOnlyList<SectionTag> Sections(ReportKind kind) => ReportRun.Sections(kind, WithTexts(kind, Month));

    private RunOptions WithTexts(ReportKind kind, Period period) => Options with
    {
        Period = period,
        AllowsSample = IsPreview && Options.AllowsSample,
        OldReport = null,
        TemplateFile = Texts.GetValueOrDefault(kind).Template ?? Options.TemplateFile,
        NotesFile = Texts.GetValueOrDefault(kind).Notes ?? Options.NotesFile,
    };

    public static void RefuseUsed(string folder)
    {
        if (FolderPaths.FilesBelow(folder).Any())
        {
            throw new InputException(
                $"{folder} is not empty, and all that it holds would be published. Give an empty or new --out.");
        }
    }

    /// <summary>Checks the options before any slow work.</summary>
    public void Check()
    {
        if (FolderPaths.Contains(Options.DataFolder, Folder)
            || FolderPaths.Contains(Options.DataFolder, Options.WarehouseFile))
        {
            throw new InputException("--out and --warehouse must lie outside the data folder.");
        }

        RefuseUsed(Folder);
        ReportRun.RefuseBadEdition(Options with { OutFolder = null });
        if (Options.Reason
            is not null && Earlier!.Reports.All(report => report.Manifest.Period.LastDay != Month.LastDay))
        {
            throw new InputException($"--reason says why a new edition is made, but --old has no report for {Month}.");
        }

        var kinds = ReportsDue.Select(due => due.Kind).Concat(Areas is null ? [] : [ReportKind.Area]).ToList();
        var shared = Options.TemplateFile is not null ? "template" : Options.NotesFile is not null ? "notes" : null;
        if (kinds.Count > 1 && shared is not null)
        {
            throw new InputException(
                $"This release has several reports, and --{shared} would put one's text into the others. Give "
                + $"{string.Join(" or ", kinds.Select(kind => $"--{kind.Name}-{shared}"))} instead.");
        }

        // A report that fails is left out of the release, so a mistyped file name is caught here.
        var files = kinds.Select(kind => WithTexts(kind, Month))
            .SelectMany(own => new[] { own.TemplateFile, own.NotesFile });
        if (files.FirstOrDefault(file => file is not null && !File.Exists(file)) is { } missing)
        {
            throw new InputException($"{missing} does not exist.");
        }

        // The quarterly report counts even when it is not due, so that one command serves every month.
        if (Options.LeaveOut.Count > 0)
        {
            SectionTag.Resolve([.. kinds.Union([ReportKind.Quarterly]).SelectMany(Sections)], Options.LeaveOut);
        }
    }
}
