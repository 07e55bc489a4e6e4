using System.Text.RegularExpressions;
using RseReports.Pipeline.Ingest.Mappings;

namespace RseReports.Pipeline.Ingest.Drafting;

/// <summary>The lines of a draft while they are worked out.</summary>
internal sealed partial class DraftText
{
    private readonly List<(string Question, string Trial)> blanks = [];

    public List<string> Keys { get; } = [];

    public List<string> Constants { get; } = [];

    public List<string> Rules { get; } = [];

    /// <summary>The columns whose values depend on an answer.</summary>
    public HashSet<string> Open { get; } = [];

    /// <summary>A placeholder for an answer, to put in a line. The question becomes that line's comment.</summary>
    /// <param name="trial">Some answer, with which the first rows can be shown.</param>
    public string Ask(string question, string trial = YamlValue.Question)
    {
        blanks.Add((Wording.OneLine(question), trial));
        return $"\0{blanks.Count - 1}\0";
    }

    public IEnumerable<string> Lines(bool isTrial) => Keys
        .Concat(Constants is [] ? [] : [$"constants: {{ {string.Join(", ", Constants)} }}"])
        .Concat(Rules is [] ? [] : ["columns:", .. Rules.Select(rule => $"  {rule}")])
        .Select(line => Placeholder().Replace(line, blank => isTrial ? Blank(blank).Trial : YamlValue.Question)
            + (line.Contains('\0') ? "  # " : "")
            + string.Join(' ', Placeholder().Matches(line).Select(blank => Blank(blank).Question).Distinct()));

    private (string Question, string Trial) Blank(Match placeholder) => blanks[int.Parse(placeholder.Value[1..^1])];

    [GeneratedRegex(@"\x00\d+\x00")]
    private static partial Regex Placeholder();
}
