using System.Collections.Immutable;
using System.Text.RegularExpressions;
using RseReports.Metrics;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>The built-in mappings, and a user's own from the data folder.</summary>
internal sealed partial class MappingLibrary
{
    private static readonly SortedDictionary<string, string> BuiltInTexts = new(
        Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "mappings"), "*.yaml")
            .ToDictionary(path => Path.GetFileNameWithoutExtension(path), File.ReadAllText),
        StringComparer.Ordinal);

    private static readonly string BuiltInHash = Hashes.Of(BuiltInTexts);

    // Parsed only when a file must be read.
    private static readonly Lazy<List<Mapping>> Parsed =
        new(() => [.. BuiltInTexts.Keys.Select(ParseBuiltIn).Where(mapping => mapping.Signature is not null)]);

    private readonly List<Mapping> own = [];
    private readonly Dictionary<string, string?> faults = [];

    public MappingLibrary(string dataFolder, IEnumerable<RawFile> files)
    {
        static bool IsYaml(RawFile file) => Path.GetExtension(file.Path).ToLowerInvariant() is ".yaml" or ".yml";
        foreach (var file in files.Where(file => file.Bytes > 0 && IsYaml(file)))
        {
            try
            {
                Add(file, Path.Combine(dataFolder, file.Path));
            }
            catch (InputException fault)
            {
                faults[file.Path] = fault.Message;
            }
        }
    }

    public static IReadOnlyList<Mapping> BuiltIn => Parsed.Value;

    /// <summary>Whether a file is a user's mapping, and what is wrong with it if anything.</summary>
    public bool IsMapping(string path, out string? fault) => faults.TryGetValue(path, out fault);

    /// <summary>Reads the text of a user's mapping.</summary>
    public static Mapping Parse(string path, string text)
    {
        var mapping = MappingFile.Parse(path, text, Extended);
        return mapping is { Table: null, IsOwnLayout: false }
            ? throw new InputException($"{path} must name its table, such as table: forecasts.")
            : mapping with
            {
                Folder = path[..(path.LastIndexOf('/') + 1)],
                StatedBy = mapping.Written.ToImmutableDictionary(key => key.Key, _ => path),
            };
    }

    /// <summary>The user's mappings that may apply to a file.</summary>
    public IEnumerable<Mapping> OwnFor(string path) =>
        own.Where(mapping => path.StartsWith(mapping.Folder!, StringComparison.Ordinal));

    /// <summary>Changes when any mapping that may apply to the file does.</summary>
    public string HashFor(string path) =>
        Hashes.Of(BuiltInHash + string.Concat(OwnFor(path).Select(mapping => mapping.Name + mapping.Hash)));

    private void Add(RawFile file, string fullPath)
    {
        var text = file.Bytes <= Limits.MappingBytes ? File.ReadAllText(fullPath)
            : throw new InputException(
                $"{file.Path} is larger than {Limits.MappingBytes >> 10} KiB, the limit for a mapping.");
        if (MappingKey().IsMatch(text))
        {
            own.Add(Parse(file.Path, text));
            faults[file.Path] = null;
        }
    }

    private static Mapping ParseBuiltIn(string name) => MappingFile.Parse(name, BuiltInTexts[name], Extended);

    private static Mapping Extended(YamlValue name) => ParseBuiltIn(name.OneOf([.. BuiltInTexts.Keys]));

    [GeneratedRegex(
        """(^|[\s{,"'])(table|extends|columns|time.?zone|dates|decimal_mark)["']?\s*:"""
        + @"|^(constants?|across|minutes|unlisted|unknown|hour.?order)\s*:",
        RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex MappingKey();
}
