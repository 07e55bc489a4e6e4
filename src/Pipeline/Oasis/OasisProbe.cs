using System.Text;
using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Oasis;

/// <summary>Tries one day of each report in a temporary folder, and says what came of it.</summary>
internal static class OasisProbe
{
    public const string FileName = "oasis-probe.txt";

    private const string Opening = "RseReports: probe of OASIS\n";

    /// <summary>Over and published, and still within the week that one report is kept.</summary>
    public static Period UsualDay(DateOnly today) => new(today.AddDays(-3), today.AddDays(-3));

    /// <summary>Tries the first day of the request's period, and leaves its data folder alone.</summary>
    /// <exception cref="InputException">No report answered. The file has been written.</exception>
    public static void Run(FetchRequest request, string file, IRunLog log)
    {
        var day = request.Period.FirstDay;
        var chunks = OasisReports.All.Where(new OasisReports(request.Reports).Allows).DistinctBy(query => query.Report)
            .Select(query => new Chunk(query, new Period(day, day))).ToList();
        request.Check();
        log.Stage("Probe", $"{day:O}, {FetchPlan.Cost(chunks.Count, request.Pause)}");

        using var scratch = new ScratchFolder();
        using var folder = new DownloadFolder(scratch["data"]);
        var quick = request with { Attempts = 2, Timeout = new[] { request.Timeout, request.Silence }.Min() };
        using var client = new OasisClient(quick, folder, log);
        var text = new StringBuilder($"{Opening}Version {ProgramVersion.Number}, trade date {day:O}\n");
        var (answered, loaded) = (0, 0);
        foreach (var chunk in chunks)
        {
            var reply = client.Get(chunk);
            var trial = reply is Reply.Data data
                ? TrialLoad.Of(scratch["data"], folder.Keep(chunk, data.Stamp ?? $"{day:yyyyMMdd}_00_00_00"))
                : null;
            var failed = reply as Reply.Failed;
            var title = $"{chunk.Query.Report}, version {chunk.Query.Version}";
            var verdict = trial is not null ? $"answered, and {(trial.Loads ? "loads" : "does not load")}"
                : failed is not null ? $"failed, as {failed.Cause}"
                : $"answered with no rows{(chunk.Query.IsSparse ? ", which is normal for this report" : "")}";
            log.Info(Entry($"{title}: {verdict}{failed?.Detail}.", trial?.Findings ?? []));
            string[] lines = [chunk.Target, .. trial?.Findings ?? [], .. trial?.Columns ?? []];
            text.Append($"\n{Entry($"{title}: {verdict}.", lines)}\n");
            answered += failed is null ? 1 : 0;
            loaded += trial is { Loads: true } ? 1 : 0;
            if (failed is { EndsRun: true })
            {
                break;
            }
        }

        var summary = $"Reports: {chunks.Count}. Answered: {answered}. Loaded: {loaded}.";
        AtomicFile.Replace(file, Encoding.UTF8.GetBytes($"{text}\n{summary}\n"), Opening);
        log.Info($"{summary} No data was stored. This file names no host, user or folder, and suits a bug report:");
        log.Info(file);
        if (answered == 0)
        {
            throw new InputException("No report answered.");
        }
    }

    private static string Entry(string heading, IEnumerable<string> lines) =>
        string.Join("\n  ", lines.Prepend(heading));
}
