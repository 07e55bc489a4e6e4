using System.Text.RegularExpressions;
using RseReports.Metrics;
using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>Finds the number of a report's text that a user means.</summary>
internal static class NumberLookup
{
    private const int MostCandidates = 20;

    /// <param name="wanted">Its id, or the number as printed, with or without its unit and commas.</param>
    /// <param name="section">The number or title of the section that prints it, if given.</param>
    public static ListedNumber Find(ReportFolder report, string wanted, string? section)
    {
        if (!File.Exists(report[NumbersFile.Name]))
        {
            throw new InputException($"The report has no {NumbersFile.Name}. Give --figure, or --result and --key.");
        }

        var all = report.Contents.Numbers.FindAll(number => section is null
            || new[] { number.Section, number.Section.Split(' ')[0], ReportText.Unnumbered(number.Section) }
                .Any(name => Comparable(name) == Comparable(section)));
        var given = PrintedValue.Parse(wanted);
        bool Is(ListedNumber number, Func<PrintedValue, PrintedValue, bool> alike) =>
            given is not null && PrintedValue.Parse(number.Text) is { } printed && alike(given, printed)
            && (printed.IsNegative || !given.IsNegative);

        // The closest reading that finds any goes first. The words around a number may be given, or left out.
        Predicate<ListedNumber>[] readings =
        [
            number => Comparable(number.Id) == Comparable(wanted),
            number => Comparable(number.Text) == Comparable(wanted),
            number => !IsId(wanted) && Is(number, (one, other) => one.Size == other.Size),
            number => !IsId(wanted) && Is(number, (one, other) => one.Unit == 1 && one.Digits == other.Digits),
        ];
        var found = readings.Select(all.FindAll)
            .FirstOrDefault(matches => matches.Count > 0, [])
            .DistinctBy(number => (number.Result, number.Key, number.Column))
            .ToList();
        return found switch
        {
            [] => throw new InputException(
                $"{NumbersFile.Name} has no number with the id or the text '{wanted}'"
                + (section is null ? "" : $" in the section {section}")
                + ". For one in a table or a chart, add --figure."),
            [{ Result: "" } number] => throw new InputException(
                $"The number \"{number.Text}\" is worked out by the report's template, and is no cell of a result."),
            [var number] => number,
            _ => throw new InputException(
                $"{found.Count} numbers are printed as '{wanted}'. Add --section, or give one's id as --number:\n"
                + Wording.Aligned(
                    [.. found.Take(MostCandidates).Select(string[] (number) =>
                        [number.Id, number.Text, number.Section, $"{number.Column} of {number.Result} {number.Key}"])],
                    indent: "  ")),
        };
    }

    /// <summary>Whether the text shows digits to which a value does not round. Words may stand for its sign.</summary>
    public static bool Contradicts(string text, object? value) =>
        value is decimal number && PrintedValue.Parse(text) is { IsBound: false } shown
        && shown.DecimalsFor(number) is null;

    private static bool IsId(string text) => Regex.IsMatch(text, "^n[0-9a-f]+$", RegexOptions.IgnoreCase);

    private static string Comparable(string text) =>
        string.Concat(text.Where(letter => letter != ',' && !char.IsWhiteSpace(letter)))
            .Replace('−', '-').ToUpperInvariant();
}
