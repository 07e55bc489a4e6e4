using RseReports.Metrics;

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
            return areas.Count == 0
                ? throw new InputException(
                    $"No area has tests, forecasts or market results in {lookups.Settings.Period}.")
                : (folder, areas.ConvertAll(area => ReportRun.ForArea(area, folder, options, market, publisher, log)));
        });
}
