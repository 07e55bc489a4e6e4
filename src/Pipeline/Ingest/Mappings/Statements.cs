using RseReports.Pipeline.Ingest.Questions;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>
/// The user's mappings without columns that reach one file. They state how it is written, whatever its layout.
/// </summary>
/// <param name="full">The other mappings of the user's that may read the file.</param>
internal sealed class Statements(IReadOnlyList<Mapping> reaching, IReadOnlyList<Mapping> full, MappingLibrary library)
{
    private static readonly string[] OfWriting = ["time_zone", "dates", "decimal_mark"];
    private static readonly string[] OfRows = ["keep", "pass_over", "items", "sum", "vintage"];

    private static readonly Dictionary<string, Func<Mapping, Mapping, Mapping>> Takers = new()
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

    /// <summary>Whether a sheet that its workbook hides is left out, whatever it holds.</summary>
    public bool SkipHidden =>
        reaching.Where(statement => statement.ReadsHidden is not null).MaxBy(Nearness) is { ReadsHidden: false };

    /// <summary>The mapping for a file in the table's own layout.</summary>
    public Mapping OwnLayout(TableDeclaration table)
    {
        var nearest = For(table).Where(DescribesLayout).MaxBy(statement =>
            (statement.Folder!.Length, OfRows.Any(statement.StatedBy.ContainsKey), Nearness(statement)));
        var basis = nearest is null ? new Mapping(null, "") : nearest with
        {
            StatedBy = nearest.StatedBy.RemoveRange(nearest.StatedBy.Keys.Where(IsShared)),
        };
        return Onto(basis with { Table = table });
    }

    /// <summary>Gives a mapping each key that it does not state itself, from the nearest statement that does.</summary>
    public Mapping Onto(Mapping mapping)
    {
        var statements = For(mapping.Table!).ToList();
        var keys = statements.SelectMany(statement => statement.StatedBy.Keys).Where(IsShared)
            .Except(mapping.StatedBy.Keys).Order(StringComparer.Ordinal).ToList();

        // A folder that says how its own files are written takes none of that from the folders above.
        var depth = statements.Where(statement => OfWriting.Any(statement.StatedBy.ContainsKey))
            .Concat(full.Where(other => other.Name == mapping.Name && !other.Columns.IsEmpty))
            .Select(nearer => nearer.Folder!.Length).DefaultIfEmpty().Max();
        foreach (var key in keys)
        {
            var from = Nearest(statements, key);
            mapping = !OfWriting.Contains(key) || from.Folder!.Length >= depth || NamesSubfolder(from)
                ? Take(mapping, from, key)
                : key == "time_zone" ? mapping with { ZoneNotTakenFrom = from.Name }
                : mapping;
        }

        return mapping with
        {
            StatementsHash = string.Concat(statements.Select(statement => statement.Hash)) + library.RunHash,
            ZoneOfRun = library.ZoneOfRun,
            Paths = [.. mapping.Paths.Union(statements.SelectMany(statement => statement.Paths))],
            Unknown = [.. mapping.Unknown.Union(MoreCodes(statements))],
            Ignored = [.. mapping.Ignored.Union(statements.SelectMany(statement => statement.Ignored))],
            Accepted = [.. mapping.Accepted.Union(statements.SelectMany(statement => statement.Accepted))],
        };
    }

    private static bool DescribesLayout(Mapping statement) =>
        statement.StatedBy.Keys.Except([.. Answers.Keys, "files", "table"]).Any();

    private bool NamesSubfolder(Mapping statement) =>
        !library.IsRelease1 && statement.Files.Any(pattern => pattern.Contains('/'));

    // Each code for no value is a question of its own, so the answers add up.
    private IEnumerable<string> MoreCodes(List<Mapping> statements) => library.IsRelease1 ? [] : statements
        .Where(statement => statement.Files.Count > 0 || statement.Folder == statements.MaxBy(Nearness)!.Folder)
        .SelectMany(statement => statement.Unknown);

    private static bool IsShared(string key) =>
        Takers.ContainsKey(key) || key.StartsWith(Mapping.ConstantKey, StringComparison.Ordinal);

    private static (int, bool, bool) Nearness(Mapping statement) =>
        (statement.Folder!.Length, statement.Files.Count > 0, statement.Table is not null);

    private static Mapping Nearest(List<Mapping> statements, string key)
    {
        var nearest = statements.Where(statement => statement.StatedBy.ContainsKey(key))
            .GroupBy(Nearness).MaxBy(tied => tied.Key)!.ToList();
        return nearest.Find(other => key != "unknown" && other.Written[key] != nearest[0].Written[key]) is { } rival
            ? throw new UnreadableFileException(
                $"{nearest[0].Name} and {rival.Name} both reach it and differ in {key}. "
                + "Say with files which of them is meant for it.")
            : nearest[0];
    }

    private static Mapping Take(Mapping mapping, Mapping from, string key)
    {
        mapping = mapping with { StatedBy = mapping.StatedBy.SetItem(key, from.Name!) };
        return Takers.TryGetValue(key, out var take) ? take(mapping, from)
            : mapping with
            {
                Constants = mapping.Constants.SetItem(
                    key[Mapping.ConstantKey.Length..], from.Constants[key[Mapping.ConstantKey.Length..]]),
            };
    }

    private IEnumerable<Mapping> For(TableDeclaration table) =>
        reaching.Where(statement => (statement.Table ?? table) == table);
}
