using RseReports.Metrics;
using RseReports.Pipeline.Ingest.Checks;
using RseReports.Pipeline.Ingest.Loading;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Merging;
using RseReports.Pipeline.Ingest.Questions;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest;

/// <summary>
/// Loads the files that changed, in parallel and not yet visible, and then publishes them in one transaction.
/// </summary>
/// <param name="stopAtFaults">
/// False leaves bad files out and records conflicts, contradictions and questions, which a later run still stops at.
/// </param>
internal sealed class WarehouseUpdate(WarehouseFile warehouse, IngestRequest request, IRunLog log, bool stopAtFaults)
{
    private readonly Database database = warehouse.Database;
    private Dictionary<string, HashedFile> scanned = [];

    public IReadOnlyList<LoadedFile> Run()
    {
        var before = SourceCatalog.Read(database);
        var hashed = DataFolder.Scan(request, IsExcluded, path => Hash(path, before.GetValueOrDefault(path)));
        scanned = hashed.ToDictionary(one => one.File.Path);
        var files = hashed.ConvertAll(one => one.File);
        var mappings = new MappingLibrary(request, files);
        var reasons = files.ToDictionary(
            file => file.Path, file => ReasonToLoad(file, before.GetValueOrDefault(file.Path), mappings));
        if (reasons.Values.Any(reason => reason is not null) || before.Keys.Except(reasons.Keys).Any())
        {
            foreach (var path in before.Values.Where(file => file.WasInConflict).Select(file => file.File.Path)
                .Where(reasons.ContainsKey))
            {
                reasons[path] ??= "set aside before";
            }
        }

        var changes = reasons.Where(file => file.Value is not null)
            .Select(file => (Path: file.Key, Reason: file.Value!))
            .Concat(before.Keys.Except(reasons.Keys).Order(StringComparer.Ordinal)
                .Select(path => (Path: path, Reason: "removed")))
            .ToList();
        if (changes.Count == 0)
        {
            var loaded = files.ConvertAll(file => before[file.Path]);
            StopAtFaults(loaded);
            return loaded;
        }

        var because = changes.GroupBy(change => change.Reason, change => change.Path)
            .Select(paths => $"{Wording.Some([.. paths], 3)} {paths.Key}");
        log.Stage(
            "Ingest",
            before.Count == 0 ? $"first run, {Wording.Count(files.Count, "file")}" : string.Join("; ", because));
        var lastPublished = LastSource(before.Values);
        var added = Load(files.FindAll(file => reasons[file.Path] is not null), mappings, before.Values, lastPublished);
        List<LoadedFile> after = [.. files.Select(file => added.GetValueOrDefault(file.Path) ?? before[file.Path])];
        var removed = changes.Select(change => before.GetValueOrDefault(change.Path)).OfType<LoadedFile>();

        // The areas table may have given a name to another code, and a file may have shown the order of others' dates.
        var (names, orders) = (new AreaNames(after), Orders(after));
        if (after.FindAll(file => names.IsStale(file) || orders.IsStale(file)) is [_, ..] stale)
        {
            var again = Load(
                stale.ConvertAll(file => file.File), mappings, after, Math.Max(lastPublished, LastSource(after)));
            after = after.ConvertAll(file => again.GetValueOrDefault(file.File.Path, file));
            removed = [.. removed, .. stale, .. again.Values];
        }

        if (stopAtFaults && after.SelectMany(file => file.Problems).ToList() is [_, ..] problems)
        {
            DeleteRows($"source_id > {lastPublished}");
            Stop([Wording.Listing("The data cannot be loaded:", problems)], Questions(after, []));
        }

        warehouse.FitToData();
        var touched = removed.Concat(added.Values).SelectMany(file => file.Sources);
        database.InTransaction(() => after = Publish([.. before.Values], after, [.. touched]));
        return after;
    }

    /// <summary>The open questions of the published files.</summary>
    public QuestionList Questions(IReadOnlyList<LoadedFile> files) => Questions(files, Finding.Questions(database));

    private QuestionList Questions(IReadOnlyList<LoadedFile> files, List<Finding> findings)
    {
        var orders = Orders(files);
        var sources = files.SelectMany(file => file.Sources).ToLookup(source => (source.Path, source.Member));
        var open = files.SelectMany(file => file.Questions).Where(question => !orders.Answers(question))
            .Concat(findings.Select(found => found.Ask(sources[(found.Path, found.Member)].Any(one => one.HasRules))));
        return new QuestionList(request.IsRelease1 ? [] : open, [.. files.Select(file => file.File.Path)]);
    }

    private DateOrders Orders(IEnumerable<LoadedFile> files) => new(request.IsRelease1 ? [] : files);

    private bool IsExcluded(string path) => warehouse.Owns(path) || path == request.IgnoredFolder;

    private HashedFile Hash(string path, LoadedFile? before) =>
        before is not null && new HashedFile(before.File, before.Checksum) is var known
        && DataFolder.IsUnchanged(request.DataFolder, known) ? known : DataFolder.Hashed(request.DataFolder, path);

    private static string? ReasonToLoad(RawFile file, LoadedFile? before, MappingLibrary mappings) =>
        before is null ? "added"
        : before.File != file ? "changed"
        : before.MappingsHash != mappings.HashFor(file.Path) ? "under a changed mapping"
        : before.Problems.Count > 0 ? "not loaded before"
        : null;

    private static int LastSource(IEnumerable<LoadedFile> files) =>
        files.SelectMany(file => file.Sources).Select(source => source.Id).DefaultIfEmpty().Max();

    /// <param name="known">The files that are loaded, which may tell how these are to be read.</param>
    private SortedDictionary<string, LoadedFile> Load(
        List<RawFile> files, MappingLibrary mappings, IReadOnlyCollection<LoadedFile> known, int lastPublished)
    {
        DeleteRows($"source_id > {lastPublished}");
        var (lastSource, done, total) = (lastPublished, 0L, files.Sum(file => file.Bytes));
        var (areas, orders) = (new AreaNames(known), Orders(known));
        LoadedFile LoadFile(RowBatch batch, RawFile file)
        {
            var result = new FileLoader(
                batch, warehouse.ScratchFolder, request, mappings, areas, orders,
                () => Interlocked.Increment(ref lastSource)).Load(file);
            log.Progress(Interlocked.Add(ref done, file.Bytes), total);

            // Rows of other bytes must never be stored under this hash. A copy of every file would cost far more.
            return DataFolder.IsUnchanged(request.DataFolder, scanned[file.Path])
                ? result with { Checksum = scanned[file.Path].Checksum }
                : new LoadedFile(file, result.MappingsHash, [], [DataFolder.Changed(file)]);
        }

        var loaded = database.WithoutOwnThreads(() => Workers.Map(RowBatch.Cut(files), some =>
        {
            using var connection = database.Connect();
            using var batch = new RowBatch(connection);
            var results = some.ConvertAll(file => LoadFile(batch, file));
            batch.Flush();
            return results;
        })).SelectMany(results => results).ToList();
        var hasProblems = loaded.Any(file => file.Problems.Count > 0);
        var sources = loaded.SelectMany(file => file.Sources).ToList();
        if (hasProblems || sources.Exists(source => source.SetAside is not null))
        {
            DeleteRows($"source_id > {lastPublished} and source_id not in ({Ids(sources)})");
        }

        AreaNames.Rename(database, sources);
        return new(loaded.ToDictionary(file => file.File.Path), StringComparer.Ordinal);
    }

    // Setting downloads aside can uncover conflicts among those that they had outranked.
    private List<LoadedFile> Publish(List<LoadedFile> before, List<LoadedFile> files, List<Source> changed)
    {
        var checker = new Checker(database, request.IsRelease1);
        do
        {
            checker.Prepare(files.SelectMany(file => file.Sources));
            Merge(before, files, changed);
            before = files;
            (files, changed) = Downloads.SetAsideConflicting(database, files);
            if (changed.Count == 0)
            {
                checker.Run();
                (files, changed) = Downloads.SetAsideContradictory(database, files);
            }
        }
        while (changed.Count > 0);

        StopAtFaults(files);
        SourceCatalog.Write(database, files);
        return files;
    }

    private void Merge(List<LoadedFile> before, List<LoadedFile> files, List<Source> changed)
    {
        foreach (var table in InputTables.All)
        {
            List<Source> Of(IEnumerable<LoadedFile> some) =>
                [.. some.SelectMany(file => file.Sources).Where(source => source.Table == table.Name)];
            var touched = changed.FindAll(source => source.Table == table.Name);
            if (touched.Count == 0)
            {
                WarehouseSchema.Publish(database, table, LastSource(files));
                continue;
            }

            var sources = Of(files);
            var gone = touched.ExceptBy(sources.Select(source => source.Id), source => source.Id);
            database.Execute($"delete from store.{table.Name} where source_id in ({Ids(gone)})");
            var refilled = ExceptionList.FillZeros(database, Of(before), sources);
            var slices = TimeSlices.Covering(table, touched.UnionBy(refilled, source => source.Id));
            new TableMerge(database, table, sources).Redo(slices);
            WarehouseSchema.Publish(database, table, LastSource(files));
            new Gaps(database, table).Record(slices);
            new Tallies(database, table).Record(slices);
        }
    }

    private void DeleteRows(string condition) =>
        database.Execute(
            string.Concat(InputTables.All.Select(table => $"delete from store.{table.Name} where {condition};")));

    // No source has the id 0, which keeps the list from being empty.
    private static string Ids(IEnumerable<Source> sources) =>
        string.Join(", ", sources.Select(source => source.Id).Prepend(0));

    private void StopAtFaults(List<LoadedFile> files)
    {
        if (stopAtFaults)
        {
            (string Heading, List<string> Faults)[] kinds =
            [
                (Conflicts.Heading, Conflicts.First(database)),
                (Finding.ContradictionHeading, Finding.Contradictions(database).ConvertAll(found => found.Describe())),
            ];
            Stop(
                kinds.Where(kind => kind.Faults.Count > 0).Select(kind => Wording.Listing(kind.Heading, kind.Faults)),
                Questions(files));
        }
    }

    // A wrong guess can be the cause of a fault, so the questions come with it.
    private static void Stop(IEnumerable<string> faults, QuestionList questions)
    {
        if (faults.Concat(questions.Count > 0 ? [$"{questions}"] : []).ToList() is [_, ..] paragraphs)
        {
            throw new InputException(string.Join('\n', paragraphs));
        }
    }
}
