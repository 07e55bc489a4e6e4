using RseReports.Metrics;
using RseReports.Pipeline.Runs;

namespace RseReports.Pipeline.Audit.Explain;

internal static class ExplainRun
{
    /// <param name="reportFolder">An output folder whose settings and raw files replace those of the options.</param>
    public static Explanation Run(string result, string key, RunOptions options, string? reportFolder, IRunLog log)
    {
        var manifest = reportFolder is null ? null : Manifest.Read(reportFolder);
        return LoadedMarket.Use(manifest?.Repeat(options, reportFolder!) ?? options, log, market =>
        {
            if (manifest?.Inputs.Except(market.Ingested.Files).FirstOrDefault() is { } changed)
            {
                throw new InputException(
                    $"The report's raw file {changed.Path} is missing from the data folder, or was altered.");
            }

            var session = market.OpenSession(ReportKind.Metrics);
            return Explanation.Of(session, ResultRow.Find(session, result, key));
        });
    }
}
