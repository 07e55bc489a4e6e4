using RseReports.Metrics;
using RseReports.Pipeline.Editions;
using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Runs;

/// <summary>A report for each area. Their metrics hold every area, so the first computes for them all.</summary>
internal static class AreaReports
{
    public static bool AreAskedFor(RunOptions options) =>
        "all".Equals(options.Area, StringComparison.OrdinalIgnoreCase);

    public static (string Folder, List<FinishedRun> Runs) Run(RunOptions options, IRunLog log) =>
        ReportRun.WithMarket(ReportKind.Area, options, log, (market, publisher) =>
        {
            var lookups = market.Lookups(ReportKind.Area);
            var folder = options.OutFolder
                ?? Path.Combine(options.ArtifactsFolder, "reports", ReportRun.Stem("areas", lookups, market));
            var areas = AreaChooser.WithData(lookups);
            var earlier = options.OldReport is null ? null : new ReportIndex(options.OldReport);
            if (earlier?.Reports.Any(report => report.Manifest.Report == ReportKind.Area.Name) == false)
            {
                throw new InputException($"--old names {options.OldReport}, which holds no area's report.");
            }

            RunOptions For(string area) =>
                options with { OldReport = earlier?.Before(ReportKind.Area.Name, lookups.Settings.Period, area)?.Path };
            earlier?.Reports.ToList().ForEach(report => Predecessors.Open(report.Path).Dispose());
            return areas.Count == 0
                ? throw new InputException(
                    $"No area has tests, forecasts or market results in {lookups.Settings.Period}.")
                : (folder, areas.ConvertAll(
                    area => ReportRun.ForArea(area, folder, For(area), market, publisher, log)));
        });
}
