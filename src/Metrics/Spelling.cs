using Fastenshtein;

namespace RseReports.Metrics;

internal static class Spelling
{
    /// <summary>How many letters must be added, removed or changed to make one text of the other.</summary>
    public static int Distance(string one, string other) => Levenshtein.Distance(one, other);

    /// <summary>
    /// A sentence that offers the closest known name, with a leading space; empty when none is close.
    /// </summary>
    public static string Suggest(string written, IEnumerable<string> known, string prefix = "")
    {
        var distance = new Levenshtein(written.ToLowerInvariant());
        var nearest = known
            .Select(name => (Name: name, Edits: distance.DistanceFrom(name.ToLowerInvariant())))
            .Where(match => match.Edits <= Math.Max(2, Math.Max(written.Length, match.Name.Length) / 2))
            .OrderBy(match => match.Edits)
            .ThenBy(match => match.Name, StringComparer.Ordinal)
            .Select(match => match.Name)
            .FirstOrDefault();
        return nearest is null ? "" : $" Did you mean {prefix}{nearest}?";
    }
}
