using RseReports.Pipeline.Ingest.Questions;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>
/// The user's mappings without columns that apply to one file. They state its format, whatever its layout.
/// </summary>
/// <param name="full">The other mappings of the user's that may read the file.</param>
internal sealed class FileSettings(IReadOnlyList<Mapping> applying, IReadOnlyList<Mapping> full, MappingLibrary library)
{
    private static readonly string[] FormatKeys = ["time_zone", "dates", "decimal_mark"];
    private static readonly string[] RowKeys = ["keep", "pass_over", "items", "sum", "vintage"];

    private static readonly Dictionary<string, Func<Mapping, Mapping, Mapping>> Setters = new()
    {
        ["time_zone"] = (mapping, from) => mapping with { Zone = from.Zone, IsZoneOfFolder = from.Files.Count == 0 },
        ["dates"] = (mapping, from) => mapping with { IsDayFirst = from.IsDayFirst },
        ["decimal_mark"] = (mapping, from) => mapping with { DecimalMark = from.DecimalMark },
        ["minutes"] = (mapping, from) => mapping with { Minutes = from.Minutes },
        ["hour_order"] = (mapping, from) => mapping with { IsInClockOrder = from.IsInClockOrder },
        ["unknown"] = (mapping, from) => mapping with { Unknown = from.Unknown },
        ["across"] = (mapping, from) => mapping with { Across = from.Across },
        ["hidden"] = (mapping, from) => mapping with { ReadsHidden = from.ReadsHidden },
        ["unlisted"] = (mapping, from) => mapping with { Unlisted = from.Unlisted, ListedDays = from.ListedDays },
    };

    /// <summary>What <see cref="DatedNames.FileName"/> stands for.</summary>
    public required string DayInName { get; init; }

    /// <summary>Whether a sheet that its workbook hides is left out, whatever it holds.</summary>
    public bool SkipHidden =>
        applying.Where(setting => setting.ReadsHidden is not null).MaxBy(Specificity) is { ReadsHidden: false };

    /// <summary>The tables that a file can belong to. Releases before 2.0 read no exclusions.</summary>
    public IEnumerable<TableDeclaration> Tables =>
        InputTables.All.Where(table => !library.IsRelease1 || table.Name != InputTables.Exclusions);

    /// <summary>The mapping for a file in the table's own layout.</summary>
    public Mapping OwnLayout(TableDeclaration table)
    {
        var nearest = For(table).Where(DescribesLayout).MaxBy(setting =>
            (setting.Folder!.Length, RowKeys.Any(setting.StatedBy.ContainsKey), Specificity(setting)));
        var basis = nearest is null ? new Mapping(null, "") : nearest with
        {
            StatedBy = nearest.StatedBy.RemoveRange(nearest.StatedBy.Keys.Where(IsShared)),
        };
        return ApplyTo(basis with { Table = table });
    }

    /// <summary>Gives a mapping each key that it does not state itself, from the nearest setting that does.</summary>
    public Mapping ApplyTo(Mapping mapping)
    {
        var settings = For(mapping.Table!).ToList();
        var keys = settings.SelectMany(setting => setting.StatedBy.Keys).Where(IsShared)
            .Except(mapping.StatedBy.Keys).Order(StringComparer.Ordinal).ToList();

        // A folder that says how its own files are written takes none of that from the folders above.
        var depth = settings.Where(setting => FormatKeys.Any(setting.StatedBy.ContainsKey))
            .Concat(full.Where(other => other.Name == mapping.Name && !other.Columns.IsEmpty))
            .Select(nearer => nearer.Folder!.Length).DefaultIfEmpty().Max();
        foreach (var key in keys)
        {
            var from = Nearest(settings, key);
            mapping = !FormatKeys.Contains(key) || from.Folder!.Length >= depth || NamesSubfolder(from)
                ? Take(mapping, from, key)
                : key == "time_zone" ? mapping with { ZoneNotTakenFrom = from.Name }
                : mapping;
        }

        return mapping with
        {
            SettingsHash = string.Concat(settings.Select(setting => setting.Hash)) + library.RunHash,
            ZoneOfRun = library.ZoneOfRun,
            Constants = mapping.Constants.GetValueOrDefault("trade_date") is [DatedNames.FileName]
                ? mapping.Constants.SetItem("trade_date", [DayInName])
                : mapping.Constants,
            Paths = [.. mapping.Paths.Union(settings.SelectMany(setting => setting.Paths))],
            Unknown = [.. mapping.Unknown.Union(MoreCodes(settings))],
            Ignored = [.. mapping.Ignored.Union(settings.SelectMany(setting => setting.Ignored))],
            Accepted = [.. mapping.Accepted.Union(settings.SelectMany(setting => setting.Accepted))],
        };
    }

    private static bool DescribesLayout(Mapping setting) =>
        setting.StatedBy.Keys.Except([.. Answers.Keys, "files", "table"]).Any();

    private bool NamesSubfolder(Mapping setting) =>
        !library.IsRelease1 && setting.Files.Any(pattern => pattern.Contains('/'));

    // Each code for no value is a question of its own, so the answers add up.
    private IEnumerable<string> MoreCodes(List<Mapping> settings) => library.IsRelease1 ? [] : settings
        .Where(setting => setting.Files.Count > 0 || setting.Folder == settings.MaxBy(Specificity)!.Folder)
        .SelectMany(setting => setting.Unknown);

    private static bool IsShared(string key) =>
        Setters.ContainsKey(key) || key.StartsWith(Mapping.ConstantKey, StringComparison.Ordinal);

    private static (int, bool, bool) Specificity(Mapping setting) =>
        (setting.Folder!.Length, setting.Files.Count > 0, setting.Table is not null);

    private static Mapping Nearest(List<Mapping> settings, string key)
    {
        var nearest = settings.Where(setting => setting.StatedBy.ContainsKey(key))
            .GroupBy(Specificity).MaxBy(tied => tied.Key)!.ToList();
        return nearest.Find(other => key != "unknown" && other.Written[key] != nearest[0].Written[key]) is { } rival
            ? throw new UnreadableFileException(
                $"{nearest[0].Name} and {rival.Name} both reach it and differ in {key}. "
                + "Say with files which of them is meant for it.")
            : nearest[0];
    }

    private static Mapping Take(Mapping mapping, Mapping from, string key)
    {
        mapping = mapping with { StatedBy = mapping.StatedBy.SetItem(key, from.Name!) };
        return Setters.TryGetValue(key, out var take) ? take(mapping, from)
            : mapping with
            {
                Constants = mapping.Constants.SetItem(
                    key[Mapping.ConstantKey.Length..], from.Constants[key[Mapping.ConstantKey.Length..]]),
            };
    }

    private IEnumerable<Mapping> For(TableDeclaration table) =>
        applying.Where(setting => (setting.Table ?? table) == table);
}
