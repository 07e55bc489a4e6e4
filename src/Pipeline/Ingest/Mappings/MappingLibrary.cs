using System.Collections.Immutable;
using System.Text;
using System.Text.RegularExpressions;
using NodaTime;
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

    public MappingLibrary(IngestRequest request, IEnumerable<RawFile> files)
    {
        (ZoneOfRun, IsRelease1) = (request.TimeZone, request.IsRelease1);
        static bool IsYaml(RawFile file) => Path.GetExtension(file.Path).ToLowerInvariant() is ".yaml" or ".yml";
        foreach (var file in files.Where(file => file.Bytes > 0 && IsYaml(file)))
        {
            try
            {
                Add(file, Path.Combine(request.DataFolder, file.Path));
            }
            catch (InputException fault)
            {
                faults[file.Path] = fault.Message;
            }
        }
    }

    public static IReadOnlyList<Mapping> BuiltIn => Parsed.Value;

    public DateTimeZone? ZoneOfRun { get; }

    /// <summary>Changes with the run's options that affect how any file is read.</summary>
    public string RunHash => $"{ZoneOfRun?.Id} {IsRelease1}";

    public bool IsRelease1 { get; }

    /// <summary>Whether a file is a user's mapping, and what is wrong with it if anything.</summary>
    public bool IsMapping(string path, out string? fault) => faults.TryGetValue(path, out fault);

    /// <summary>Reads a user's .yaml file. Of several mappings in it, each is named by its number.</summary>
    public static List<Mapping> Parse(string path, string text)
    {
        var documents = YamlValue.Parse(path, text);
        return [.. documents.Select((yaml, index) =>
        {
            var name = Wording.Place(path, documents.Count == 1 ? null : $"{index + 1}");
            var mapping = MappingFile.Parse(name, text, yaml, Extended);
            return mapping is { Table: null, IsOwnLayout: false }
                ? throw new InputException($"{name} must name its table, such as table: forecasts.")
                : mapping with
                {
                    Folder = path[..(path.LastIndexOf('/') + 1)],
                    Paths = [path],
                    StatedBy = mapping.Written.ToImmutableDictionary(key => key.Key, _ => name),
                };
        })];
    }

    /// <summary>
    /// Whether the user said to leave out a file, or a member or sheet of it. Skipping all of the data folder would
    /// leave nothing, so a <c>skip</c> at its top with no <c>files</c> is for the files that nothing reads.
    /// </summary>
    public bool Skips(string path, string? member, bool isUnread = false) => OwnFor(path)
        .Where(mapping => mapping.Skips is not null && (mapping.Files.Count > 0
            ? mapping.Names(path, member)
            : mapping.IsOwnLayout && (isUnread || mapping.Folder != "")))
        .MaxBy(mapping => (mapping.Folder!.Length, mapping.Files.Count > 0))?.Skips == true;

    /// <summary>The user's mappings that may apply to a file.</summary>
    public IEnumerable<Mapping> OwnFor(string path) =>
        own.Where(mapping => path.StartsWith(mapping.Folder!, StringComparison.Ordinal));

    /// <summary>Changes when any mapping that may apply to the file does.</summary>
    public string HashFor(string path) =>
        Hashes.Of(BuiltInHash + RunHash + string.Concat(OwnFor(path).Select(mapping => mapping.Name + mapping.Hash)));

    private void Add(RawFile file, string fullPath)
    {
        var bytes = file.Bytes <= Limits.MappingBytes ? File.ReadAllBytes(fullPath)
            : throw new InputException(
                $"{file.Path} is larger than {Limits.MappingBytes >> 10} KiB, the limit for a mapping.");
        if (Hashes.Of(bytes) != file.Sha256)
        {
            throw new IOException(DataFolder.Changed(file));
        }

        using var reader = new StreamReader(new MemoryStream(bytes), Encoding.UTF8);
        var text = reader.ReadToEnd();
        if (MappingKey().IsMatch(text) || (!IsRelease1 && AnswerKey().IsMatch(text)))
        {
            own.AddRange(Parse(file.Path, text));
            faults[file.Path] = null;
        }
    }

    private static Mapping ParseBuiltIn(string name) =>
        MappingFile.Parse(name, BuiltInTexts[name], YamlValue.Parse(name, BuiltInTexts[name])[0], Extended);

    private static Mapping Extended(YamlValue name) => ParseBuiltIn(name.OneOf([.. BuiltInTexts.Keys]));

    [GeneratedRegex(
        """(^|[\s{,"'])(table|extends|columns|time.?zone|dates|decimal_mark)["']?\s*:"""
        + @"|^(constants?|across|minutes|unlisted|unknown|hour.?order)\s*:",
        RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex MappingKey();

    [GeneratedRegex(@"^(\{.*)?(skip|ignore|accept|hidden)\s*:", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex AnswerKey();
}
