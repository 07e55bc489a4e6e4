using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Metrics;
using RseReports.Pipeline;
using RseReports.Pipeline.Audit.Reconcile;
using RseReports.Pipeline.Oasis;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Runs;

namespace RseReports.Build.Tasks;

[TaskName("Reconcile")]
[TaskDescription("Compares someone else's figures with ours: a statement, or the market monitor's")]
public sealed class ReconcileTask : RseTask
{
    internal override string Example => "--against=statement.csv --result=assistance-intervals";

    internal override IReadOnlyList<Option> Options =>
    [
        Option.Against, Option.Result.Meaning("The result that the file holds, where its header does not settle it"),
        Option.Tolerance.Meaning("A difference that still counts as agreement, beyond rounding"), Option.Data,
        Option.Out, Option.Warehouse, .. Option.OfMetrics, Option.Fetch, .. Option.OfDownloads,
    ];

    internal override string WhenStopped(int reportsWritten) =>
        "Whole downloads are kept, and the same command asks only for the rest.";

    internal override int Run(CommandLine line, ConsoleLog log)
    {
        var file = MonitorFigures.IsNamed(line.Required(Option.Against)) ? null : line.RequiredPath(Option.Against);
        ReconcileRun With(RunOptions options) => new(file, options, log)
        {
            Result = line.Text(Option.Result),
            Tolerance = line.Amount(Option.Tolerance) ?? 0,
        };
        With(line.RunOptions()).Check();
        if (file is not null && line.Switch(Option.Fetch) && !line.IsGiven(Option.Period))
        {
            throw new InputException("With a file, --fetch needs --period to know what to download.");
        }

        var fetched = file is null && line.Switch(Option.Fetch) ? FetchForMonitor(line, log) : [];
        var run = With(file is null ? line.RunOptions() : Fetching.First(line, ReportKind.Metrics, log));
        var found = run.Run(fetched);
        log.Info($"\n{found.Summary}\n{Path.Combine(run.Folder, Reconciliation.CsvFile)}");
        return found.Agrees ? Invocation.Succeeded : Invocation.Different;
    }

    private static List<string> FetchForMonitor(CommandLine line, ConsoleLog log)
    {
        var reports = line.IsGiven(Option.Queries) ? line.List(Option.Queries) : MonitorFigures.OasisReports;
        var request = Fetching.Request(line, MonitorFigures.Period);
        var outcome = Fetching.BeforeRun(
            line, request with { Reports = reports, History = History.None, IsFinalRunOnly = true }, log);
        var days = outcome.Days;
        return
        [
            $"{Wording.List(reports)}.",
            $"Days of all queries: {days.Downloaded:N0} downloaded, {days.AlreadyComplete:N0} already complete, "
                + $"{days.NoData:N0} with no data.",
            .. outcome.Missing.Take(Wording.MostListed).Select(missing => missing.Summary),
        ];
    }
}
