using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Oasis;
using RseReports.Pipeline.Runs;

namespace RseReports.Build.Tasks;

[TaskName("Fetch")]
[TaskDescription("Downloads --period from OASIS into the data folder")]
public sealed class FetchTask : RseTask
{
    internal override int Run(CommandLine line, ConsoleLog log)
    {
        if (line.Switch(Option.Probe))
        {
            var options = line.RunOptions();
            var folder = options.OutFolder ?? options.ArtifactsFolder;
            DataSource.RefuseWritingInside(options, folder, "--out");
            var request = Fetching.Request(line, options.Period ?? OasisProbe.UsualDay(Fetching.Today));
            OasisProbe.Run(request, Path.Combine(folder, OasisProbe.FileName), log);
        }
        else
        {
            OasisFetcher.Run(Fetching.Request(line, Period.Parse(line.Required(Option.Period))), log).Whole();
        }

        return Invocation.Succeeded;
    }
}
