using System.Text.RegularExpressions;
using Fastenshtein;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>Finds the section that a link or a note names. Letter case and punctuation do not count.</summary>
/// <param name="possible">The template's headings, with … for the words that the data decides.</param>
internal sealed partial class SectionNames(IReadOnlyList<Heading> present, IReadOnlyList<string> possible)
{
    /// <summary>
    /// Those of that name, the highest first. A number settles a tie, and a wrong one is passed over.
    /// </summary>
    public List<Heading> Named(string written) =>
        present.Where(heading => Key(heading.FullText) == Key(written)).ToList() is [_, ..] exact
            && exact.Any(heading => heading.Number != "") ? exact
            : [.. present.Where(heading => Keys(written).Contains(Key(heading.Text)))
                .OrderBy(heading => heading.Level)];

    public bool IsLeftOut(string written) => possible.Any(name => Fits(name, written));

    /// <summary>Whether a user may mean this heading of a template.</summary>
    public static bool Fits(string heading, string written) =>
        $"^{string.Join(".+", heading.Split('…').Select(part => Regex.Escape(Key(part))))}$" is var pattern
        && Keys(written).Any(key => Regex.IsMatch(key, pattern, RegexOptions.NonBacktracking));

    /// <summary>The name of which this may be a slip, a part, or a form with one more word; else null.</summary>
    public string? Nearest(string written)
    {
        var key = Keys(written)[^1];
        var words = key.Split(' ');
        return present.Select(heading => heading.Text).Concat(possible.Where(name => !name.Contains('…')))
            .Select(name => (Name: name, Words: Key(name).Split(' '), Edits: Levenshtein.Distance(key, Key(name))))
            .Where(other => other.Edits <= Math.Max(2, key.Length / 4)
                || words.All(other.Words.Contains)
                || (other.Words.All(words.Contains) && words.Length == other.Words.Length + 1))
            .OrderBy(other => other.Edits)
            .Select(other => other.Name)
            .FirstOrDefault();
    }

    private static string[] Keys(string written) => [Key(written), Key(LeadingNumber().Replace(written, ""))];

    private static string Key(string text) => Separators().Replace(text, " ").Trim().ToLowerInvariant();

    [GeneratedRegex(@"[^\p{L}\p{N}]+")]
    private static partial Regex Separators();

    [GeneratedRegex(@"^(\d{1,2}(\.\d+)?|[A-Z]\.\d+|Appendix( [A-Z])?)[.:)]?\s+", RegexOptions.IgnoreCase)]
    private static partial Regex LeadingNumber();
}
