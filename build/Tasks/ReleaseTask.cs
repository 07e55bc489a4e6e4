using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Metrics;
using RseReports.Pipeline.Oasis;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Publishing;
using RseReports.Pipeline.Runs;

namespace RseReports.Build.Tasks;

[TaskName("Release")]
[TaskDescription(
    "Builds a month's reports, as new editions where --old has that month, and stages the files to publish")]
public sealed class ReleaseTask : RseTask
{
    private static readonly ReportKind[] Kinds = [ReportKind.Monthly, ReportKind.Quarterly, ReportKind.Area];

    internal override string Example => "--period=2025-03 --fetch";

    internal override IReadOnlyList<Option> Options =>
    [
        Option.Period.Meaning("The month, such as 2025-03"),
        Option.Old.Meaning("The latest earlier release, or a folder of releases"), Option.Reason, Option.Preview,
        Option.Out.Meaning("An empty or new folder (default: artifacts/release)"), Option.RawData, Option.Partial,
        Option.AreaReports, Option.Data, Option.Warehouse, Option.TimeZone, Option.Area, Option.Days,
        Option.ExcludeDays, Option.Rules, Option.Method, .. Option.OfPages,
        .. Kinds.SelectMany(kind => new[] { Option.Template.Of(kind.Name), Option.Notes.Of(kind.Name) }),
        Option.Fetch, .. Option.OfDownloads,
    ];

    internal override string WhenStopped(int reportsWritten) =>
        "Downloads are kept. The release is not whole: delete any files in --out before you run again.";

    internal override int Run(CommandLine line, ConsoleLog log)
    {
        var folder = line.FullPath(Option.Out) ?? Path.Combine(line.ArtifactsFolder(), "release");
        var (options, isPreview) = (line.RunOptions(), line.Switch(Option.Preview));
        if (isPreview && line.Switch(Option.Fetch))
        {
            throw new InputException("--preview is for synthetic data, and --fetch gets real data. Give one of them.");
        }

        var month = isPreview && !line.IsGiven(Option.Period)
            ? LoadedMarket.Use(options, log, market => market.ChoosePeriod(ReportKind.Monthly).Period)
            : line.FixedPeriod();
        var earlier = options.OldReport;
        if (earlier is not null && !Directory.Exists(earlier))
        {
            throw new InputException($"--old names {earlier}, which is no folder. Leave it out for a first issue.");
        }

        var release = new ReleaseRequest(month, options, folder)
        {
            Earlier = earlier is null ? null : new ReportIndex(earlier),
            IsPreview = isPreview,
            Areas = line.Text(Option.AreaReports),
            RawData = line.Choice<RawData>(Option.RawData),
            AllowsPartial = line.Switch(Option.Partial),
            Texts = Kinds.ToDictionary(kind => kind, kind =>
                (line.FullPath(Option.Template.Of(kind.Name)), line.FullPath(Option.Notes.Of(kind.Name)))),
        };
        release.Check();
        IReadOnlyList<MissingDownload> notDownloaded = [];
        if (line.Switch(Option.Fetch))
        {
            var request = Fetching.Request(line, release.PeriodToFetch);
            request = request with { Revisions = request.Revisions || release.Earlier?.Reports.Count > 0 };
            notDownloaded = Fetching.ForReport(line, release.ReportsDue[^1].Kind, request, log);
        }

        Release.Build(release, notDownloaded, log);
        log.Info(folder);
        return Invocation.Succeeded;
    }
}
