using RseReports.Pipeline.Ingest.Questions;
using RseReports.Pipeline.Ingest.Reading;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>Names the rules and keys of a user's mappings that can have no effect.</summary>
internal static class UnusedRules
{
    private static readonly string[] KeysUsedByRows = ["time_zone", "minutes", "hour_order", "unlisted", "across"];

    /// <summary>The user's keys that had an effect on one file.</summary>
    /// <param name="byRows">The keys that were used while its rows were read.</param>
    public static List<StatedKey> Used(Layout layout, IEnumerable<string> byRows) =>
    [
        .. layout.Mapping.StatedBy
            .Where(key => byRows.Contains(key.Key) || layout.Reshape.Keys.Contains(key.Key)
                || !(KeysUsedByRows.Contains(key.Key)
                    || key.Key.StartsWith(Mapping.ConstantKey, StringComparison.Ordinal)))
            .OrderBy(key => key.Key, StringComparer.Ordinal).Select(key => new StatedKey(key.Value, key.Key)),
    ];

    /// <summary>The keys of a mapping that some file should make use of.</summary>
    public static List<string> Stated(Mapping mapping) =>
        [.. mapping.StatedBy.Keys.Except([.. Answers.Keys, "files", "table"]).Order(StringComparer.Ordinal)];

    /// <summary>The user's rules that an earlier rule always shadows, and whether that loses data.</summary>
    public static IEnumerable<(string Message, bool LosesData)> Unreachable(Layout layout, Sheet sheet) =>
        from target in layout.Rules
        from later in target.Value.Index()
        where layout.Mapping.StatedBy.ContainsKey($"columns.{target.Key}")
        let earlier = target.Value.Take(later.Index).FirstOrDefault(rule => Covers(rule, later.Item))
        where earlier is not null
        let written = later.Item.Rule.Value is { } value ? $"value: {value}"
            : $"from: {string.Join(", ", later.Item.Rule.From)}"
        select (
            $"In {layout.Mapping.Name}, line {later.Item.Rule.Line}, the rule {Wording.Quote(written)} for "
                + $"{target.Key} can never apply: a row takes the first rule that fits, and an earlier one always "
                + "does. Give each a where, or remove it. Columns such as Cap Up and Flex Up need no rules.",
            earlier.Rule.Scale != later.Item.Rule.Scale || layout.DataRows(sheet).Any(row =>
                later.Item.Text(row) is not "" and var text && text != earlier.Text(row)));

    /// <summary>The warning for each mapping with keys that no file made use of, by the mapping's name.</summary>
    public static IEnumerable<(string Path, string Warning)> UnusedKeys(IReadOnlyList<LoadedFile> files)
    {
        var sources = files.SelectMany(file => file.Sources).ToList();
        var used = sources.SelectMany(source => source.KeysUsed).ToLookup(key => key.Mapping, key => key.Key);
        foreach (var mapping in sources.Where(source => source.KeysStated.Count > 0))
        {
            // A file that could not be loaded may be the one that the keys are for.
            var folder = mapping.Path[..(mapping.Path.LastIndexOf('/') + 1)];
            var idle = mapping.KeysStated.Except(used[mapping.Place()]).ToList();
            if (idle.Count > 0 && !files.Any(file =>
                file.Problems.Count > 0 && file.File.Path.StartsWith(folder, StringComparison.Ordinal)))
            {
                yield return (mapping.Place(), used.Contains(mapping.Place())
                    ? string.Join(' ', idle.Select(key => $"{key} has no effect on any file{Why(key)}."))
                    : $"It has no effect, since no file that is read makes use of {string.Join(", ", idle)}.");
            }
        }
    }

    private static bool Covers(BoundRule earlier, BoundRule later) => earlier.Where.All(wide => later.Where.Any(
        narrow => narrow.Cell == wide.Cell
            && narrow.Patterns.All(text => BoundCondition.Matches(wide.Patterns, text))));

    private static string Why(string key) => key switch
    {
        "time_zone" => ": it is for times without an offset, and a trade date is never in UTC",
        "minutes" => ": it is for rows that do not tell their own length",
        "across" => ": none has columns named as hours or times of day",
        "hour_order" => ": none is read by trade date and hour",
        "unlisted" => ": none lists tests or conformance for a known area",
        _ when key.StartsWith(Mapping.ConstantKey, StringComparison.Ordinal) => ": none lacks that column",
        _ => "",
    };
}
