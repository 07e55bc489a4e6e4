using System.Text.RegularExpressions;
using RseReports.Metrics;
using RseReports.Pipeline.Reports.Notes;

namespace RseReports.Pipeline.Editions;

/// <summary>Stops a new edition whose notes still hold a number that it corrects.</summary>
internal static partial class StaleNotes
{
    public static void Refuse(NotesFile? notes, IReadOnlyList<ChangedNumber> changes)
    {
        // A number that only moved, as to another section, is still right.
        var old = changes.Where(change => change.Old != "" && !char.IsLetter(change.Old[0]))
            .Where(change => change.New != "" || !changes.Any(other => other.Old == "" && other.New == change.Old))
            .ToLookup(change => Numeral().Match(change.Old).Groups["digits"].Value.Replace(",", ""));
        List<string> faults =
        [
            .. from line in (notes?.Lines ?? []).Index()
               from typed in Numeral().Matches(NotCounts().Replace(Citations.Pattern().Replace(line.Item, ""), ""))
               let change = old[typed.Groups["digits"].Value.Replace(",", "")]
                   .FirstOrDefault(change => IsOfOneUnit(typed, Numeral().Match(change.Old)))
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

    // A bare number may be any count or amount, but a small one is hardly a sum of money or a percentage.
    private static bool IsOfOneUnit(Match typed, Match printed) => Unit(typed) == Unit(printed)
        || (Unit(typed) == "" && typed.Groups["digits"].Length > 2);

    private static string Unit(Match number) =>
        string.Concat(number.Groups["unit"].Captures.Select(unit => unit.Value.Replace("percent", "%")));

    [GeneratedRegex(@"(?<unit>\$)?(?<![\w.])(?<digits>\d+(,\d{3})*(\.\d+)?)(\s?(?<unit>%|percent\b|MWh?\b))?")]
    private static partial Regex Numeral();

    /// <summary>Dates, times, markers of lists and footnotes, and small numbers that name something.</summary>
    [GeneratedRegex("""
        \d{4}-(\d\d(-\d\d)?|Q\d) | \d+/\d+(/\d+)? | \d\d?:\d\d | ^\W*\d+[.)]\s | ^\#+\s*[\d.]+ | \[\^\w+\]
        | \b(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|Q\d)[a-z]*\.?(\s(\d\d?\b,?|\d{4}|to|and|through))+
        | \d\d?\s?[ap]\.?m\b | \bT-\d\d
        | \b(?i:hours?\ ending|HE|EEA|level|unit|figure|table|section|edition|page)\s\d\d?(\.\d+)?\b
          (\s(to|and)\s\d\d?\b)?
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex NotCounts();
}
