using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Metrics;
using RseReports.Pipeline;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Runs;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Build.Tasks;

[TaskName("Inspect")]
[TaskDescription("Says what each raw file is, where the gaps are, and which report sections the data can fill")]
public sealed class InspectTask : RseTask
{
    internal override string Example => "--data=my-data --save-drafts";

    internal override IReadOnlyList<Option> Options =>
    [
        Option.Data, Option.SaveDrafts, Option.Table, Option.Warehouse, .. Option.OfMetrics, Option.Fetch,
        .. Option.OfDownloads,
    ];

    internal override string WhenStopped(int reportsWritten) => "The next run loads what the warehouse still lacks.";

    internal override int Run(CommandLine line, ConsoleLog log)
    {
        var names = InputTables.All.Select(known => known.Name).ToList();
        var table = line.Text(Option.Table) is not { } name ? null
            : InputTables.Find(name.Trim().ToLowerInvariant().Replace('-', '_')) ?? throw new InputException(
                $"There is no input table {name}.{Spelling.Suggest(name, names)} They are {Wording.List(names)}.");
        var options = Fetching.First(line, ReportKind.Metrics, log);
        var inspection = DataInspection.Run(options, log, table);
        log.Info($"\n{inspection.Text.TrimEnd()}");
        var savesDrafts = line.Switch(Option.SaveDrafts);
        foreach (var draft in savesDrafts ? inspection.Drafts : [])
        {
            log.Info(draft.Save(options.DataFolder));
        }

        // Finishing a file's draft answers whether to skip it.
        var undrafted = inspection.Questions.Where(question => question.Key != "skip"
            || inspection.Drafts.All(draft => !draft.Places.Contains(Wording.Place(question.Path, question.Member))));
        if (savesDrafts && undrafted.Count > 0)
        {
            log.Info(undrafted.Save(options.DataFolder));
        }

        return inspection.HasFaults ? throw new InputException("The faults listed above would stop a report.")
            : inspection.Questions.Count > 0 && !savesDrafts
                ? throw new InputException("The questions listed above would stop a report.")
            : Invocation.Succeeded;
    }
}
