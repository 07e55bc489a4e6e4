using System.Collections.Immutable;
using System.IO.Enumeration;
using RseReports.Metrics;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Runs;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Audit.Reconcile;

/// <summary>The mapping beside someone else's file. Its table is a result, and not an input table.</summary>
internal sealed class TheirMapping
{
    private readonly RunOptions options;
    private readonly YamlValue? yaml;

    public TheirMapping(string file, RunOptions options)
    {
        this.options = options;
        var beside = Directory.GetFiles(Path.GetDirectoryName(file)!).Order(StringComparer.Ordinal)
            .ToLookup(path => Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml");
        var found = beside[true].SelectMany(path => Meant(path, file, beside[false])).ToList();
        yaml = found.Count < 2 ? found.SingleOrDefault() : throw new InputException(
            $"{Wording.List(found.Select(one => one.File))} are all mappings for {Path.GetFileName(file)}. "
            + "Say with files which one is meant for it.");
        Name = yaml?.File ?? $"{Path.GetFileNameWithoutExtension(file)}.yaml";
    }

    /// <summary>The name of its file, or the name to give one.</summary>
    public string Name { get; }

    public string? Result => yaml?["table"]?.Text;

    /// <summary>The columns that it has rules for.</summary>
    public IEnumerable<string> Targets => yaml?["columns"]?.Entries.Select(entry => entry.Key.Text) ?? [];

    public Mapping For(TableDeclaration table)
    {
        // Rows are compared one by one, so nothing that merges or supplies rows can apply.
        yaml?.Only(
            "table", "files", "columns", "aliases", "constants", "items", "keep", "pass_over", "time_zone", "dates",
            "decimal_mark", "hour_order", "minutes", "unknown", "hidden", "ignore", "accept", "note");
        var mapping = yaml is null
            ? new Mapping(null, "") { Table = table }
            : MappingFile.Parse(Name, "", yaml, name => throw name.Fault("It can extend no other."), table);
        return mapping with
        {
            StatedBy = mapping.Written.ToImmutableDictionary(key => key.Key, _ => Name),
            ZoneOfRun = options.TimeZone,
            Constants = options.Area is { } area && !mapping.Constants.ContainsKey("area")
                ? mapping.Constants.Add("area", [area])
                : mapping.Constants,
        };
    }

    // The folder may be anybody's, so only a mapping with the file's own name has to be valid YAML.
    private static List<YamlValue> Meant(string path, string file, IEnumerable<string> neighbours)
    {
        bool IsNamedFor(string other) => new[] { Path.GetFileName(other), Path.GetFileNameWithoutExtension(other) }
            .Contains(Path.GetFileNameWithoutExtension(path), StringComparer.OrdinalIgnoreCase);
        bool IsMeant(YamlValue yaml) => yaml["files"] is { } files
            ? files.Texts.Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, Path.GetFileName(file)))
            : IsNamedFor(file) || (!neighbours.Any(IsNamedFor) && yaml["columns"] is not null
                && yaml["extends"] is null && InputTables.Find(yaml["table"]?.Text ?? "") is null);
        try
        {
            return new FileInfo(path).Length is 0 or > Limits.MappingBytes ? []
                : YamlValue.Parse(Path.GetFileName(path), TextEncoding.Decode(File.ReadAllBytes(path)))
                    .FindAll(IsMeant);
        }
        catch (Exception fault) when (fault is InputException or UnauthorizedAccessException && !IsNamedFor(file))
        {
            return [];
        }
    }
}
