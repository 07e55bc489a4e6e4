using System.Text.Json;
using System.Text.Json.Serialization;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest;

/// <summary>The warehouse's record of the files that it holds.</summary>
internal static partial class SourceCatalog
{
    public static Dictionary<string, LoadedFile> Read(Database database) => database
        .Query("select loaded from store.files", row =>
            JsonSerializer.Deserialize(row.GetString(0), Json.Default.LoadedFile)!)
        .ToDictionary(loaded => loaded.File.Path);

    public static void Write(Database database, IReadOnlyList<LoadedFile> files)
    {
        database.Execute("""
            delete from store.files; delete from main.source_files; delete from main.group_rows;
            delete from main.answers
            """);
        using (var writer = database.Append("store", "files"))
        {
            foreach (var loaded in files)
            {
                writer.Row().Add(loaded.File.Path).Add(JsonSerializer.Serialize(loaded, Json.Default.LoadedFile)).End();
            }
        }

        using var listing = database.Append("main", "source_files");
        using var groups = database.Append("main", "group_rows");
        using var answers = database.Append("main", "answers");
        foreach (var source in files.SelectMany(loaded => loaded.Sources))
        {
            var note = string.Join(' ', source.Remarks());
            listing.Row().Add(source.Id).Add(source.Path).Add(source.Member).Add(source.Table).Add(source.Mapping)
                .Add(source.IsConfirmed).Add((int)source.RowsLoaded).Add((int)source.PassedOver.Values.Sum())
                .Add(note is "" ? null : note).Add(source.Report).Add(source.SetAside).Add(source.UnknownValues).End();
            foreach (var answer in source.Answers)
            {
                answers.Row().Add(source.Path).Add(answer).End();
            }

            foreach (var (group, rows) in source.GroupRows.OrderBy(group => group.Key, StringComparer.Ordinal))
            {
                groups.Row().Add(group).Add(source.Table).Add(source.Path).Add(source.Member).Add((int)rows).End();
            }
        }
    }

    public static IngestResult Summarise(IReadOnlyList<LoadedFile> files)
    {
        var sources = files
            .SelectMany(loaded => loaded.Sources.Select(source => (loaded.File, Source: source)))
            .ToList();
        string Fingerprint(Func<Source, bool> counts) => Hashes.Of(ProgramVersion.SourceHash + string.Concat(sources
            .Where(pair => counts(pair.Source))
            .Select(pair =>
                $"\0{pair.Source.Place()}\0{pair.File.Sha256}\0{pair.Source.Mapping}\0{pair.Source.MappingHash}"
                + $"\0{pair.Source.SettingsHash}\0{pair.Source.Dates?.Assumed}"
                + $"\0{string.Join('\0', pair.Source.AreaCodes.Values)}")));

        var fingerprints = InputTables.All
            .ToDictionary(table => table.Name, table => Fingerprint(source => source.Table == table.Name));
        fingerprints["revisions"] = Fingerprint(source => source.Table is not null);
        fingerprints["doubts"] = fingerprints["doubted_days"] = fingerprints["revisions"];
        fingerprints["group_rows"] = Fingerprint(source => source.GroupRows.Count > 0);
        fingerprints["source_files"] = fingerprints["answers"] =
            Hashes.Of(Fingerprint(_ => true) + string.Concat(sources.SelectMany(pair => pair.Source.Remarks())));
        return new IngestResult(files, fingerprints);
    }

    [JsonSerializable(typeof(LoadedFile))]
    private sealed partial class Json : JsonSerializerContext;
}
