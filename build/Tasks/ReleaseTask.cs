using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Metrics;
using RseReports.Pipeline;
using RseReports.Pipeline.Oasis;
using RseReports.Pipeline.Publishing;
using RseReports.Pipeline.Runs;

namespace RseReports.Build.Tasks;

[TaskName("Release")]
[TaskDescription("Builds a month's reports, compares them with an earlier issue and stages the files to publish")]
public sealed class ReleaseTask : RseTask
{
    private static readonly ReportKind[] Kinds = [ReportKind.Monthly, ReportKind.Quarterly, ReportKind.Area];

    internal override string Example => "--period=2025-03 --fetch";

    internal override IReadOnlyList<Option> Options =>
    [
        Option.Period.Meaning("The month, such as 2025-03"), Option.Old.Meaning("The files of an earlier issue"),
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
        var (month, earlier) = (line.FixedPeriod(), line.FullPath(Option.Old));
        if (earlier is not null && !Directory.Exists(earlier))
        {
            throw new InputException($"--old names {earlier}, which is no folder. Leave it out for a first issue.");
        }

        var release = new ReleaseRequest(month, line.RunOptions(), folder)
        {
            EarlierFolder = earlier,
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
            var (kind, period) = release.ReportsDue[^1];
            var request = Fetching.Request(line, period);
            var isReissue = earlier is not null && FolderPaths.FilesBelow(earlier).Any();
            notDownloaded =
                Fetching.ForReport(line, kind, request with { Revisions = request.Revisions || isReissue }, log);
        }

        Release.Build(release, notDownloaded, log);
        log.Info(folder);
        return Invocation.Succeeded;
    }
}
