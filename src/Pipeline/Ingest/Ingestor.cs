using System.Text.RegularExpressions;
using RseReports.Metrics;
using RseReports.Pipeline.Ingest.Checks;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Merging;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest;

/// <summary>Makes the input tables hold the data folder, or fails and leaves them as they were.</summary>
internal static partial class Ingestor
{
    /// <summary>False for a folder that is missing, or holds only a README and system litter.</summary>
    public static bool HasData(string folder) => Directory.Exists(folder) && DataFolder.Paths(folder, _ => false).Any();

    public static IngestResult Run(WarehouseFile warehouse, IngestRequest request, IRunLog log)
    {
        var files = new WarehouseUpdate(warehouse, request, log, stopAtFaults: true).Run();
        var sources = files.SelectMany(file => file.Sources).ToList();
        var gaps = Gaps.Recorded(warehouse.Database);
        var unread = sources.Where(source => source.IsUnrecognised || source.SetAside is not null);
        List<string> faults = [.. Warnings(unread), .. gaps];
        if (request.Strict && faults.Count > 0)
        {
            throw new InputException(Wording.Listing(
                sources.Exists(source => source.SetAside is not null)
                    ? "With --strict, downloads that cannot be read, unrecognised files and gaps are errors:"
                    : "With --strict, unrecognised files and gaps are errors:",
                faults));
        }

        // One warning, and the first, so that no list of lesser ones can push a doubt off the screen.
        if (Finding.Summarise(Finding.Doubts(warehouse.Database)) is [_, ..] doubts)
        {
            log.Warn(Wording.Listing("Some values look wrong, and are used as given:", doubts));
        }

        var warnings = Warnings(sources.OrderBy(source => source.SetAside is null));
        warnings.InsertRange(0, UnusedRules.UnusedKeys(files).Select(mapping => $"{mapping.Path}: {mapping.Warning}"));
        warnings.Take(Wording.MostListed).Concat(gaps).ToList().ForEach(log.Warn);
        if (warnings.Count - Wording.MostListed is > 0 and var more)
        {
            log.Warn($"--target=Inspect shows {Wording.Count(more, "more warning")} about files.");
        }

        foreach (var table in sources.Where(source => source.GroupRows.Count > 0).GroupBy(source => source.Table))
        {
            log.Warn($"Groups and pools are no areas, so {table.Key} leaves out: "
                + $"{Wording.Groups(table.SelectMany(source => source.GroupRows))}.");
        }

        if (warehouse.Database.Scalar<long>("select count(*) from main.revisions") is > 0 and var revised)
        {
            log.Info($"A correction or a later download revised {Wording.Count(revised, "value")}.");
        }

        return SourceCatalog.Summarise(files);
    }

    // A quarter can be ninety downloads of one report, whose one warning would crowd out all the others.
    private static List<string> Warnings(IEnumerable<Source> sources) =>
    [
        .. sources.SelectMany(source => source.Warnings.Select(text => (Source: source, Text: text)))
            .GroupBy(warning => warning.Source switch
            {
                { SetAside: { } why } => warning.Source.Report + string.Concat(why.Where(char.IsLetter)),
                _ => RowNumber().Replace(warning.Text, ""),
            })
            .Select(alike => $"{alike.First().Source.Place()}"
                + (alike.Count() > 1 ? $" and {Wording.Count(alike.Count() - 1, "other file")}" : "")
                + $": {alike.First().Text}"),
    ];

    // The row in which a file has its totals, say, makes no other warning.
    [GeneratedRegex(@"(?<=\b([Rr]ow|Line) )\d+")]
    private static partial Regex RowNumber();
}
