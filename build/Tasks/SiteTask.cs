using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Pipeline.Publishing.Site;
using RseReports.Pipeline.Runs;

namespace RseReports.Build.Tasks;

[TaskName("Site")]
[TaskDescription("Makes a static site of every release in --releases: findings, trends, editions, data and a feed")]
public sealed class SiteTask : RseTask
{
    internal override string Example => "--releases=releases --out=site";

    internal override IReadOnlyList<Option> Options =>
        [Option.Releases, Option.Out.Meaning("The site's folder (default: artifacts/site)")];

    internal override string WhenStopped(int reportsWritten) =>
        reportsWritten == 0 ? "Any earlier site is as it was." : "The site was written in full.";

    internal override int Run(CommandLine line, ConsoleLog log)
    {
        var folder = line.FullPath(Option.Out) ?? Path.Combine(line.ArtifactsFolder(), "site");
        DataSource.RefuseWritingInside(line.RunOptions(), folder, "--out");
        SiteBuilder.Build(line.RequiredPath(Option.Releases), folder, log);
        log.Info(Path.Combine(folder, SitePage.Address));
        return Invocation.Succeeded;
    }
}
