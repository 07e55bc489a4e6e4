using RseReports.Metrics;
using RseReports.Pipeline.Runs;

namespace RseReports.Pipeline.Audit.Explain;

internal static class ExplainRun
{
    /// <param name="reportPath">
    /// An output folder, or its zip, whose settings and raw files replace those of the options.
    /// </param>
    public static Explanation Run(string result, string key, RunOptions options, string? reportPath, IRunLog log)
    {
        using var report = reportPath is null ? null : ReportFolder.Open(reportPath);
        if (report is not null && ProgramCheck.Difference(report.Manifest) is { } otherProgram)
        {
            log.Warn(otherProgram);
        }

        return WithMarket(options, report, log, market =>
        {
            var session = market.OpenSession(ReportKind.Metrics);
            return Explanation.Of(session, ResultRow.Find(session, result, key));
        });
    }

    /// <summary>Loads the report's own raw files, or with no report all of the data. The data may be a zip.</summary>
    private static T WithMarket<T>(RunOptions options, ReportFolder? report, IRunLog log, Func<LoadedMarket, T> work)
    {
        DataSource.RefuseWritingInside(options, options.WarehouseFile, "--warehouse");
        if (report is null)
        {
            using var data = GivenFolder.Open(options.DataFolder);
            return LoadedMarket.Use(options with { DataFolder = data.Root }, log, work);
        }

        using var raw = RawFiles.Find(report, options, log);
        return raw.Faults is [var fault, ..]
            ? throw new InputException($"{options.DataFolder} lacks the report's raw files (see --data). {fault}")
            : LoadedMarket.Use(raw.Repeat(options), log, work);
    }
}
