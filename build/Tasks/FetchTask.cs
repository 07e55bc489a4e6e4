using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Metrics.Market;
using RseReports.Pipeline.Oasis;

namespace RseReports.Build.Tasks;

[TaskName("Fetch")]
[TaskDescription("Downloads --period from OASIS into the data folder")]
public sealed class FetchTask : RseTask
{
    internal static FetchRequest Request(CommandLine line, Period period) =>
        new(period, line.RequiredPath(Option.Data), line.WebAddress(Option.OasisUrl))
        {
            Revisions = line.Switch(Option.Revisions),
            Pause = TimeSpan.FromSeconds((double)line.Amount(Option.Pause)!),
            Reports = line.List(Option.Queries),
        };

    internal override int Run(CommandLine line, ConsoleLog log)
    {
        OasisFetcher.Run(Request(line, Period.Parse(line.Required(Option.Period))), log);
        return Invocation.Succeeded;
    }
}
