using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Metrics.Market;
using RseReports.Pipeline.Publishing;

namespace RseReports.Build.Tasks;

[TaskName("Release")]
[TaskDescription("Builds a month's reports, compares them with an earlier issue and stages the files to publish")]
public sealed class ReleaseTask : RseTask
{
    internal override int Run(CommandLine line, ConsoleLog log)
    {
        var folder = line.FullPath(Option.Out) ?? Path.Combine(line.ArtifactsFolder(), "release");
        Release.Build(Period.Parse(line.Required(Option.Period)), line.RunOptions(), line.FullPath(Option.Old), folder, log);
        log.Info(folder);
        return Invocation.Succeeded;
    }
}
