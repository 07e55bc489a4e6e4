using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Pipeline.Publishing;
using RseReports.Pipeline.Runs;

namespace RseReports.Build.Tasks;

[TaskName("PackDownloads")]
[TaskDescription("Stages the downloads alone, for a scheduled job whose Release failed")]
public sealed class PackDownloadsTask : RseTask
{
    internal override string Example => "--out=artifacts/downloads";

    internal override IReadOnlyList<Option> Options => [Option.Data, Option.Out.Meaning("An empty or new folder")];

    internal override int Run(CommandLine line, ConsoleLog log)
    {
        var (options, folder) = (line.RunOptions(), line.RequiredPath(Option.Out));
        DataSource.RefuseWritingInside(options, folder, "--out");
        log.Info(Release.KeepDownloads(options.DataFolder, folder) ? folder : "Nothing was downloaded.");
        return Invocation.Succeeded;
    }
}
