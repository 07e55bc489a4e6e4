using System.Text;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Ingest.Checks;
using RseReports.Pipeline.Ingest.Drafting;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Merging;
using RseReports.Pipeline.Ingest.Questions;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest;

/// <param name="Loaded">The files that could be loaded, which the warehouse now holds.</param>
/// <param name="HasFaults">Whether a bad file or a conflict would stop any other target.</param>
internal sealed record Inspection(string Text, IngestResult Loaded, bool HasFaults, QuestionList Questions)
{
    public IReadOnlyList<Draft> Drafts { get; init; } = [];
}

/// <summary>Describes every file of a data folder, the bad ones too.</summary>
internal static class Inspector
{
    /// <param name="table">The table to draft mappings for, if the user named one.</param>
    public static Inspection Run(
        WarehouseFile warehouse, IngestRequest request, IRunLog log, TableDeclaration? table = null)
    {
        var update = new WarehouseUpdate(warehouse, request, log, stopAtFaults: false);
        var files = update.Run();
        var database = warehouse.Database;
        var text = new StringBuilder();
        void Add(string heading, IEnumerable<string> lines) =>
            text.AppendJoin("\n  ", lines.SelectMany(line => line.Split('\n')).Prepend(heading).Select(Wording.OneLine))
                .Append("\n\n");

        var idle = UnusedRules.UnusedKeys(files).ToLookup(mapping => mapping.Path, mapping => mapping.Warning);
        List<Draft> drafts = [];
        foreach (var like in LikeFiles.Of(files.SelectMany(file => file.Sources)))
        {
            var draft = like.First.DraftShape is null ? null : DraftFor(like, files, warehouse, request, table);
            drafts.AddRange(draft is null ? [] : [draft]);
            Add(like.Heading,
            [
                .. Contents(database, like.Sources), .. like.Remarks(), .. idle[like.First.Place()],
                .. Indented("Its first rows load as:", like.First.FirstRows), .. Drafted(draft),
            ]);
        }

        foreach (var file in files.Where(file => file.Problems.Count > 0))
        {
            Add(file.File.Path, [Wording.Listing("It cannot be loaded:", file.Problems)]);
        }

        if (Gaps.Recorded(database) is [_, ..] gaps)
        {
            Add("Gaps, with all files together", gaps);
        }

        var contradictions = Finding.Contradictions(database);
        text.Append(Finding.Listing("Doubtful values", Finding.Doubts(database)))
            .Append(Finding.Listing(Finding.ContradictionHeading, contradictions));

        var conflicts = Conflicts.First(database);
        if (conflicts.Count > 0)
        {
            text.Append(Wording.Listing(Conflicts.Heading, conflicts)).Append("\n\n");
        }

        var questions = update.Questions(files);
        text.Append(questions.Count > 0 ? $"{questions}\n\n" : "");
        var read = files.Count(file => file.Sources.Any(source => source.RowsLoaded > 0));
        var bad = files.Count(file => file.Problems.Count > 0);
        var setAside = files.SelectMany(file => file.Sources).Count(source => source.SetAside is not null);
        var revised = database.Scalar<long>("select count(*) from main.revisions");
        text.Append($"{Wording.Count(files.Count, "file")}: ")
            .Append($"{read:N0} with data, {files.Count - read - bad:N0} without, ")
            .Append($"{bad:N0} with faults. {Wording.Count(revised, "value")} revised.")
            .Append(setAside > 0 ? $" {Wording.Count(setAside, "download")} set aside.\n" : "\n");
        var hasFaults = bad + conflicts.Count + contradictions.Count > 0;
        return new Inspection(text.ToString(), SourceCatalog.Summarise(files), hasFaults, questions)
        {
            Drafts = drafts,
        };
    }

    // The largest file shows most, such as the order of its dates.
    private static Draft? DraftFor(
        LikeFiles like, IReadOnlyList<LoadedFile> files, WarehouseFile warehouse, IngestRequest request,
        TableDeclaration? table)
    {
        var members = like.Sources.ToLookup(source => source.Path, source => source.Member);
        var raw = files.Select(loaded => loaded.File).ToList();
        var file = raw.Where(one => members.Contains(one.Path)).MaxBy(one => one.Bytes)!;
        var library = new MappingLibrary(request, raw);
        return new SheetReader(warehouse.Database, warehouse.ScratchFolder, file.Bytes, isRelease1: false)
            .Read(Path.GetFullPath(Path.Combine(request.DataFolder, file.Path)))
            .Where(sheet => members[file.Path].Contains(sheet.Member))
            .Select(sheet => Partitions.AddColumns(sheet, file.Path))
            .Select(sheet => (Sheet: sheet, Recogniser: new Recogniser(sheet, file.Path, library)))
            .Where(one => one.Recogniser.LikeliestHeader is { } header
                && SheetSample.Shape(one.Sheet, header) == like.First.DraftShape)
            .Select(one => new Drafter(
                    one.Sheet, file.Path, one.Recogniser, like.Mapping(files.SelectMany(loaded => loaded.Sources)))
                .Draft(table) with
            { Places = [.. like.Sources.Select(source => source.Place())] })
            .FirstOrDefault();
    }

    private static IEnumerable<string> Contents(Database database, IReadOnlyList<Source> sources)
    {
        var source = sources[0];
        if (source.Table is null || InputTables.Find(source.Table) is not { } table)
        {
            yield break;
        }

        yield return $"Table: {table.Name}, " + (source.Mapping is null ? "in its own layout"
            : $"by the mapping {source.Mapping}{(source.IsConfirmed == false ? " (unconfirmed)" : "")}");
        yield return $"Rows: {sources.Sum(one => one.RowsLoaded):N0}";
        if ((sources.Min(one => one.Stored.First), sources.Max(one => one.Stored.Last)) is ({ } first, { } last))
        {
            yield return $"Trade dates: {PacificTime.TradeDate(first):O} to {PacificTime.TradeDate(last):O}";
        }

        if (sources.SelectMany(one => one.Areas).Distinct().Order(StringComparer.Ordinal).ToList() is [_, ..] areas)
        {
            yield return $"Areas: {Wording.Some(areas, 40)}";
        }

        if (sources.SelectMany(one => one.Unread).DistinctBy(DatedNames.Pattern).ToList() is [_, ..] unread)
        {
            yield return $"Columns that the mapping does not read: {string.Join(", ", unread)}";
        }

        // The gaps of many files are listed once, with all files together.
        if (sources.Count == 1 && new Gaps(database, table).Within(source) is { } gaps)
        {
            yield return $"Gaps: {gaps}";
        }
    }

    private static IEnumerable<string> Drafted(Draft? draft) => draft is null ? [] :
    [
        .. Indented($"A draft of its mapping, which --save-drafts writes to {draft.Path}:", draft.Lines),
        .. Indented("Its first rows would load as:", draft.FirstRows),
    ];

    private static IEnumerable<string> Indented(string heading, IReadOnlyList<string> lines) =>
        lines.Count == 0 ? [] : lines.Select(line => $"  {line}").Prepend(heading);
}
