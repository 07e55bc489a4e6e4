using RseReports.Metrics;
using RseReports.Pipeline.Ingest.Merging;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest;

/// <summary>Makes the input tables hold the data folder, or fails and leaves them as they were.</summary>
internal static class Ingestor
{
    /// <summary>False for a folder that is missing, or holds only a README and system litter.</summary>
    public static bool HasData(string folder) => Directory.Exists(folder) && DataFolder.Paths(folder, _ => false).Any();

    public static IngestResult Run(WarehouseFile warehouse, IngestRequest request, IRunLog log)
    {
        var files = new WarehouseUpdate(warehouse, request, log, stopAtFaults: true).Run();
        var sources = files.SelectMany(file => file.Sources).ToList();
        var gaps = Gaps.Recorded(warehouse.Database);
        IEnumerable<string> WarningsOf(Source source) =>
            source.Warnings.Select(warning => $"{source.Place()}: {warning}");

        List<string> faults = [.. sources.Where(source => source.IsUnrecognised).SelectMany(WarningsOf), .. gaps];
        if (request.Strict && faults.Count > 0)
        {
            throw new InputException(Wording.Listing("With --strict, unrecognised files and gaps are errors:", faults));
        }

        var warnings = sources.SelectMany(WarningsOf).ToList();
        warnings.Take(Limits.ProblemsListed).Concat(gaps).ToList().ForEach(log.Warn);
        if (warnings.Count - Limits.ProblemsListed is > 0 and var more)
        {
            log.Warn($"--target=Inspect shows {Wording.Count(more, "more warning")} about files.");
        }

        if (warehouse.Database.Scalar<long>("select count(*) from main.revisions") is > 0 and var revised)
        {
            log.Info($"A correction or a later download revised {Wording.Count(revised, "value")}.");
        }

        return SourceCatalog.Summarise(files);
    }
}
