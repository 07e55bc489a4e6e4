using RseReports.Pipeline.Ingest.Checks;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Merging;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest;

/// <summary>
/// Sets aside the OASIS files that an untried mapping cannot read. The fault is then more likely ours than the
/// user's, and should not cost them the rest of the report.
/// </summary>
internal static class Downloads
{
    public const string UnknownLayout = "Its columns are not the ones expected of this report.";
    public const string FetchAgain = "Delete the file and download it again.";

    /// <summary>The report that a file's names promise, if only untried mappings read it.</summary>
    public static string? UntriedReport(string path, string? member) => IsCorrection(path, member) ? null
        : ReportNames.In(path, member)
            .SelectMany(name => MappingLibrary.BuiltIn.Where(mapping => mapping.Signature!.Reports.Contains(name)))
            .FirstOrDefault() is { IsUntried: true } untried ? untried.Signature!.Reports[0]
        : null;

    /// <summary>A correction is the user's own file, whatever its layout.</summary>
    public static bool IsCorrection(string path, string? member) =>
        Precedence.IsCorrection(path) || Precedence.IsCorrection(member ?? "");

    /// <param name="why">One plain sentence, for readers of a report.</param>
    /// <param name="details">The cause and how to mend it, for whoever runs the program.</param>
    /// <param name="isShared">Whether a mapping of the user's own reads the file too.</param>
    public static Source SetAside(Source source, string why, string details, bool isShared = false) =>
        new(source.Id, source.Path, source.Member)
        {
            Report = source.Report,
            Mapping = source.Mapping,
            MappingHash = source.MappingHash,
            IsConfirmed = source.IsConfirmed,
            DraftShape = source.DraftShape,
            SetAside = why,
            Warnings = [$"Set aside, so {(isShared ? "only your own mapping reads it" : "none of its rows are used")}. "
                + details],
        };

    /// <param name="fault">The first that the layout met, worded to follow the source's place.</param>
    public static Source SetAside(Source source, Layout layout, string fault, bool isShared)
    {
        var text = char.ToUpperInvariant(fault[2]) + fault[3..];
        var advice = text.IndexOf(MappingAdvice.HeaderIs, StringComparison.Ordinal);
        return SetAside(
            source,
            !layout.Match.IsWhole ? UnknownLayout : FirstSentence(advice < 0 ? text : text[..advice]),
            advice < 0 ? MappingAdvice.AfterBadRow(layout, text) : text,
            isShared);
    }

    /// <summary>
    /// Sets aside, in every table, the downloads that contradict themselves or each other. A conflict with any other
    /// file stays one.
    /// </summary>
    /// <returns>The files as they now stand, and the sources whose rows must go.</returns>
    public static (List<LoadedFile> Files, List<Source> Gone) SetAsideConflicting(
        Database database, List<LoadedFile> files)
    {
        var sources = files.SelectMany(file => file.Sources).ToLookup(source => (source.Path, source.Member));
        var conflicts = Conflicts.OfEachPair(database)
            .Where(conflict => conflict.Sides.SelectMany(side => sources[side])
                .All(source => source.IsDownload || source.Table != conflict.Table))
            .SelectMany(conflict => conflict.Sides.Select(side => (Side: side, Conflict: conflict)))
            .DistinctBy(pair => pair.Side)
            .ToDictionary(pair => pair.Side, pair => pair.Conflict);
        return SetAsideAt(files, conflicts, SetAside);
    }

    /// <summary>Sets aside, in every table, the downloads with a value that fails a check as an error.</summary>
    public static (List<LoadedFile> Files, List<Source> Gone) SetAsideContradictory(
        Database database, List<LoadedFile> files) => SetAsideAt(
        files,
        Finding.Contradictions(database).DistinctBy(found => (found.Path, found.Member))
            .ToDictionary(found => (found.Path, found.Member)),
        (source, found) => SetAside(source, FirstSentence(found.Why), $"See {found.Details()}"));

    private static (List<LoadedFile> Files, List<Source> Gone) SetAsideAt<T>(
        List<LoadedFile> files, Dictionary<(string Path, string? Member), T> faults, Func<Source, T, Source> setAside)
    {
        bool Goes(Source source) => source.IsDownload && faults.ContainsKey((source.Path, source.Member));
        LoadedFile Without(LoadedFile file) => !file.Sources.Any(Goes) ? file : file with
        {
            WasInConflict = true,
            Sources =
            [
                .. file.Sources.Where(source => !Goes(source)),
                .. file.Sources.Where(Goes).DistinctBy(source => source.Member)
                    .Select(source => setAside(source, faults[(source.Path, source.Member)])),
            ],
        };

        return (files.ConvertAll(Without), [.. files.SelectMany(file => file.Sources).Where(Goes)]);
    }

    private static Source SetAside(Source source, Conflict conflict) => conflict.Sides[0] == conflict.Sides[1]
        ? SetAside(source, "It gives two different values for one interval.",
            $"{conflict.Description} If another column tells such rows apart, put these lines in a .yaml file "
            + $"beside the data:\n  extends: {source.Mapping}\n  keep: {{ COLUMN: VALUE }}")
        : SetAside(source, "It contradicts another download, and neither is known to be the later.",
            $"{conflict.Description} Remove the wrong file, or put the right one under a corrections/ folder.");

    private static string FirstSentence(string text) =>
        Wording.OneLine(text[..(text.IndexOf(". ", StringComparison.Ordinal) is >= 0 and var end ? end + 1 : ^0)]);
}
