
namespace RseReports.Pipeline.Outputs;

internal static class ManifestChanges
{
    /// <summary>Which input files, mappings, templates, settings, rules and program differ between two runs.</summary>
    public static List<string> Between(Manifest older, Manifest newer)
    {
        var (before, after) = (older.Causes(), newer.Causes());
        var moves = Moves(before, after);
        return
        [
            .. before.Keys.Union(after.Keys).Except(moves.Values).Order(StringComparer.Ordinal)
                .Select(cause => (before.GetValueOrDefault(cause), after.GetValueOrDefault(cause)) switch
                {
                    // Which template files a run reads follows from the data and from the other templates.
                    (null, _) or (_, null) when cause.StartsWith("template ", StringComparison.Ordinal) => null,
                    (null, _) => $"{cause} was added",
                    (_, null) when moves.TryGetValue(cause, out var to) =>
                        $"{cause} was moved to {to[Kind(to)!.Length..]}",
                    (_, null) => $"{cause} was removed",
                    var (was, now) when was == now => null,
                    var (was, now) => IsHash(was) ? $"{cause} changed" : $"{cause} changed from {was} to {now}",
                })
                .OfType<string>(),
        ];
    }

    /// <summary>Pairs each file that is gone with a new one of the same content.</summary>
    private static Dictionary<string, string> Moves(Dictionary<string, string> before, Dictionary<string, string> after)
    {
        static ILookup<string, string> Only(Dictionary<string, string> side, Dictionary<string, string> other) => side
            .Where(cause => Kind(cause.Key) is not null && !other.ContainsKey(cause.Key))
            .ToLookup(cause => Kind(cause.Key) + cause.Value, cause => cause.Key);

        var added = Only(after, before);
        return Only(before, after).SelectMany(gone => gone.Zip(added[gone.Key])).ToDictionary();
    }

    private static string? Kind(string cause) => Array.Find(["input file ", "mapping "], cause.StartsWith);

    private static bool IsHash(string value) => value.Length == 64 && value.All(char.IsAsciiHexDigit);
}
