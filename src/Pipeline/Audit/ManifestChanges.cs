using RseReports.Pipeline.Runs;

namespace RseReports.Pipeline.Audit;

internal static class ManifestChanges
{
    /// <summary>Which input files, mappings, templates, settings, rules and program differ between two runs.</summary>
    public static List<string> Between(Manifest older, Manifest newer)
    {
        var (before, after) = (older.Causes(), newer.Causes());
        return
        [
            .. before.Keys.Union(after.Keys).Order(StringComparer.Ordinal)
                .Select(cause => (before.GetValueOrDefault(cause), after.GetValueOrDefault(cause)) switch
                {
                    // Which template files a run reads follows from the data and from the other templates.
                    (null, _) or (_, null) when cause.StartsWith("template ", StringComparison.Ordinal) => null,
                    (null, _) => $"{cause} was added",
                    (_, null) => $"{cause} was removed",
                    var (was, now) when was == now => null,
                    var (was, now) => IsHash(was) ? $"{cause} changed" : $"{cause} changed from {was} to {now}",
                })
                .OfType<string>(),
        ];
    }

    private static bool IsHash(string value) => value.Length == 64 && value.All(char.IsAsciiHexDigit);
}
