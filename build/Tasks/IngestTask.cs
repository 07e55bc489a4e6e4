using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Pipeline;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Runs;

namespace RseReports.Build.Tasks;

[TaskName("Ingest")]
[TaskDescription("Loads the data folder into the warehouse")]
public sealed class IngestTask : RseTask
{
    internal override string Example => "--data=my-data";

    internal override IReadOnlyList<Option> Options =>
    [
        Option.Data, Option.Warehouse, Option.TimeZone, Option.Fetch, Option.Period.Meaning("The period for --fetch"),
        .. Option.OfDownloads, Option.Rules, Option.Method,
    ];

    internal override string WhenStopped(int reportsWritten) => "The next run loads what the warehouse still lacks.";

    internal override int Run(CommandLine line, ConsoleLog log)
    {
        var options = Fetching.First(line, ReportKind.Metrics, log);
        var files = LoadedMarket.Use(options, log, market => market.Ingested.Files.Count);
        log.Info($"The warehouse matches the data folder ({Wording.Count(files, "file")}).");
        log.Info(options.WarehouseFile);
        return Invocation.Succeeded;
    }
}
