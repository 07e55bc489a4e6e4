using RseReports.Metrics;
using RseReports.Pipeline.Ingest.Checks;
using RseReports.Pipeline.Ingest.Loading;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Merging;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest;

/// <summary>
/// Loads the files that changed, out of sight and several at once, and then publishes them in one transaction.
/// </summary>
/// <param name="stopAtFaults">
/// False leaves bad files out and records conflicts and contradictions, which a later run still stops at.
/// </param>
internal sealed class WarehouseUpdate(WarehouseFile warehouse, IngestRequest request, IRunLog log, bool stopAtFaults)
{
    private readonly Database database = warehouse.Database;

    public IReadOnlyList<LoadedFile> Run()
    {
        var before = SourceCatalog.Read(database);
        if (GuessUnchanged([.. before.Values.OrderBy(file => file.File.Path, StringComparer.Ordinal)]) is { } unchanged)
        {
            StopAtContradictions();
            return unchanged;
        }

        var files = DataFolder.Scan(request, IsExcluded);
        var mappings = new MappingLibrary(request.DataFolder, files);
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
            StopAtContradictions();
            return [.. files.Select(file => before[file.Path])];
        }

        var because = changes.GroupBy(change => change.Reason, change => change.Path)
            .Select(paths => $"{Wording.Some([.. paths], 3)} {paths.Key}");
        log.Stage(
            "Ingest",
            before.Count == 0 ? $"first run, {Wording.Count(files.Count, "file")}" : string.Join("; ", because));
        var lastPublished = LastSource(before.Values);
        var added = Load(
            [.. files.Where(file => reasons[file.Path] is not null)], mappings, new(before.Values), lastPublished);
        StopAt("The data cannot be loaded:", [.. added.Values.SelectMany(file => file.Problems)]);

        List<LoadedFile> after = [.. files.Select(file => added.GetValueOrDefault(file.Path) ?? before[file.Path])];
        var removed = changes.Select(change => before.GetValueOrDefault(change.Path)).OfType<LoadedFile>();

        // The areas table may have given a name to another code.
        var names = new AreaNames(after);
        if (after.FindAll(names.Outdate) is [_, ..] outdated)
        {
            var again = Load(
                outdated.ConvertAll(file => file.File), mappings, names, Math.Max(lastPublished, LastSource(after)));
            after = after.ConvertAll(file => again.GetValueOrDefault(file.File.Path, file));
            removed = [.. removed, .. outdated, .. again.Values];
        }

        warehouse.FitMemory();
        var touched = removed.Concat(added.Values).SelectMany(file => file.Sources);
        database.InTransaction(() => after = Publish([.. before.Values], after, [.. touched]));
        return after;
    }

    private bool IsExcluded(string path) => warehouse.Owns(path) || path == request.IgnoredFolder;

    private List<LoadedFile>? GuessUnchanged(List<LoadedFile> loaded)
    {
        var (folder, files) = (request.DataFolder, loaded.ConvertAll(file => file.File));
        if (request.Guess is null || request.OnlyFiles is not null || !Directory.Exists(folder)
            || !UnchangedGuess.IsLikely(folder, DataFolder.Paths(folder, IsExcluded), files, warehouse.LastWritten))
        {
            return null;
        }

        var mappings = new MappingLibrary(folder, files);
        if (loaded.Exists(file => ReasonToLoad(file.File, file, mappings) is not null))
        {
            return null;
        }

        request.Guess.Check(files, () => DataFolder.Scan(request, IsExcluded, spareCores: 1));
        return loaded;
    }

    private static string? ReasonToLoad(RawFile file, LoadedFile? before, MappingLibrary mappings) =>
        before is null ? "added"
        : before.File != file ? "changed"
        : before.MappingsHash != mappings.HashFor(file.Path) ? "under a changed mapping"
        : before.Problems.Count > 0 ? "not loaded before"
        : null;

    private static int LastSource(IEnumerable<LoadedFile> files) =>
        files.SelectMany(file => file.Sources).Select(source => source.Id).DefaultIfEmpty().Max();

    private SortedDictionary<string, LoadedFile> Load(
        List<RawFile> files, MappingLibrary mappings, AreaNames areas, int lastPublished)
    {
        DeleteRows($"source_id > {lastPublished}");
        var (lastSource, done, total) = (lastPublished, 0L, files.Sum(file => file.Bytes));
        var loader = new FileLoader(
            warehouse, request.DataFolder, mappings, areas, () => Interlocked.Increment(ref lastSource));
        var largestFirst = files.OrderByDescending(file => file.Bytes).ToList();
        var loaded = database.WithoutOwnThreads(() => Workers.Map(largestFirst, file =>
        {
            var result = loader.Load(file);
            log.Progress(Interlocked.Add(ref done, file.Bytes), total);
            return result;
        }));
        var hasProblems = loaded.Any(file => file.Problems.Count > 0);
        var sources = loaded.SelectMany(file => file.Sources).ToList();
        if (hasProblems || sources.Exists(source => source.SetAside is not null))
        {
            var kept = hasProblems && stopAtFaults ? [] : sources;
            DeleteRows($"source_id > {lastPublished} and source_id not in ({Ids(kept)})");
        }

        return new(loaded.ToDictionary(file => file.File.Path), StringComparer.Ordinal);
    }

    // Setting downloads aside can uncover conflicts among those that they had outranked.
    private List<LoadedFile> Publish(List<LoadedFile> before, List<LoadedFile> files, List<Source> changed)
    {
        var checker = new Checker(database);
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

        StopAtContradictions();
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

    private void StopAtContradictions()
    {
        StopAt(Conflicts.Heading, Conflicts.First(database));
        StopAt(Finding.ContradictionHeading, Finding.Contradictions(database).ConvertAll(found => found.Describe()));
    }

    private void StopAt(string heading, List<string> faults)
    {
        if (stopAtFaults && faults.Count > 0)
        {
            throw new InputException(Wording.Listing(heading, faults));
        }
    }
}
