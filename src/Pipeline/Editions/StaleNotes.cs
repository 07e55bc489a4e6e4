using System.Text.RegularExpressions;
using RseReports.Metrics;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Reports.Notes;

namespace RseReports.Pipeline.Editions;

/// <summary>Stops a new edition whose notes still hold a number that it corrects.</summary>
internal static partial class StaleNotes
{
    // "One" is left out, since it is seldom a count.
    private static readonly Dictionary<string, int> Words = SpelledOut();

    public static void Refuse(NotesFile? notes, IReadOnlyList<ChangedNumber> changes)
    {
        // A number that only moved, as to another section, is still right.
        var old = changes.Where(change => change.Old != "" && !char.IsLetter(change.Old[0]))
            .Where(change => change.New != "" || !changes.Any(other => other.Old == "" && other.New == change.Old))
            .ToList();
        List<string> faults =
        [
            .. from line in (notes?.Lines ?? []).Index()
               let text = NotCounts().Replace(Citations.Pattern().Replace(line.Item, ""), "")
               from typed in Numeral().Matches(Word().Replace(text, InDigits))
               let change = old.Find(change => IsStale(typed, change))
               where change is not null
               select $"Line {line.Index + 1} has {typed.Value}, which " + (change.New == ""
                   ? $"the section {change.Section} no longer prints."
                   : $"is now {change.New} in the section {change.Section}."
                       + (change.Id == "" ? "" : $" [[{change.Id}]] prints the current number.")),
        ];
        if (faults.Count > 0)
        {
            throw new InputException(
                Wording.Listing($"The notes {notes!.Name} hold numbers that this edition corrects:", faults)
                + "\nNothing was written. If you mean the old number, or another thing, write it as in [[=12]].");
        }
    }

    // A rounded number is stale only if the new one no longer rounds to it. One digit would fit too many.
    private static bool IsStale(Match typed, ChangedNumber change) =>
        PrintedValue.Parse(typed.Value) is { } value && PrintedValue.Parse(change.Old) is { } old
        && IsOfOneUnit(typed, Numeral().Match(change.Old))
        && (value.Size == old.Size
            || (typed.Groups["scaled"].Success && value.Digits == old.Digits)
            || (typed.Groups["digits"].Length > 1 && value.DecimalsFor(old.Size) is not null
                && (PrintedValue.Parse(change.New) is not { } now || value.DecimalsFor(now.Size) is null)));

    // A bare number may be any count or amount, but a small one is hardly a sum of money or a percentage.
    private static bool IsOfOneUnit(Match typed, Match printed) => Unit(typed) == Unit(printed)
        || (Unit(typed) == "" && typed.Groups["digits"].Length > 2);

    private static string Unit(Match number) =>
        string.Concat(number.Groups["unit"].Captures.Select(unit => unit.Value.Replace("percent", "%")));

    private static string InDigits(Match word) =>
        Words.TryGetValue(word.Value, out var number) ? $"{number}" : word.Value;

    private static Dictionary<string, int> SpelledOut()
    {
        var small = ("one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen "
            + "seventeen eighteen nineteen").Split();
        var large = "twenty thirty forty fifty sixty seventy eighty ninety".Split()
            .SelectMany(tens => small[..9].Select(ones => $"{tens}-{ones}").Prepend(tens));
        return small.Concat(large).Index().Skip(1)
            .ToDictionary(word => word.Item, word => word.Index + 1, StringComparer.OrdinalIgnoreCase);
    }

    [GeneratedRegex(@"\p{L}+(-\p{L}+)*")]
    private static partial Regex Word();

    /// <summary>A number is <c>scaled</c> if a word for its size follows, as in $2.1M or $2.1 to $3 million.</summary>
    [GeneratedRegex("""
        (?<unit>\$)?(?<![\w.])(?<digits>\d+(,\d{3})*(\.\d+)?)
        (?=(?<scaled>(\s?(to|and|[-–])\s?\$?[\d.]+)?[\s-]?(?i:[mb]illion|mil|mm?|mn|bn?)\b)?)
        (\s(thousand|[mb]illion))?(\s?(?<unit>%|percent\b|MWh?\b))?
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Numeral();

    /// <summary>Dates, times, markers of lists and footnotes, and small numbers that name something.</summary>
    [GeneratedRegex("""
        \d{4}-(\d\d(-\d\d)?|Q\d) | \d+/\d+(/\d+)? | \d\d?:\d\d | ^\W*\d+[.)]\s | ^\#+\s*[\d.]+ | \[\^\w+\]
        | \b(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|Q\d)[a-z]*\.?
          (\s(\d\d?\b,?|\d{4}(?!-\d\d-)|to|and|through))+
        | \d\d?\s?[ap]\.?m\b | \bT-\d\d | \b1?5-minute
        | \b(?i:hours?\ ending|HE|EEA|level|unit|figure|table|section|edition|page)\s\d\d?(\.\d+)?\b
          (\s(to|and)\s\d\d?\b)?
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex NotCounts();
}
