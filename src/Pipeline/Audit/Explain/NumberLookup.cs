using System.Text.RegularExpressions;
using RseReports.Metrics;
using RseReports.Pipeline.Audit.Diffs;
using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>Finds the number of a report's text that a user means.</summary>
internal static partial class NumberLookup
{
    private const int MostCandidates = 20;

    /// <param name="wanted">Its id, or the number as printed, with or without its unit and commas.</param>
    public static ListedNumber Find(ReportFolder report, string wanted)
    {
        if (!File.Exists(report[NumbersFile.Name]))
        {
            throw new InputException($"The report has no {NumbersFile.Name}. Give --figure, or --result and --key.");
        }

        var all = report.Contents.Numbers;
        Func<ListedNumber, string>[] spellings =
            [number => number.Id, number => number.Text, number => Digits().Match(number.Text).Value];
        var found = spellings
            .Select(spelling => all.FindAll(number => Comparable(spelling(number)) == Comparable(wanted)))
            .FirstOrDefault(matches => matches.Count > 0, [])
            .DistinctBy(number => (number.Result, number.Key, number.Column))
            .ToList();
        return found switch
        {
            [] => throw new InputException(
                $"{NumbersFile.Name} has no number with the id or the text '{wanted}'. "
                + "For one in a table, give --figure."),
            [{ Result: "" } number] => throw new InputException(
                $"The number \"{number.Text}\" is worked out by the report's template, and is no cell of a result."),
            [var number] => number,
            _ => throw new InputException(
                $"{found.Count} numbers are printed as '{wanted}'. Give one's id as --number:\n" + Wording.Aligned(
                    [.. found.Take(MostCandidates).Select(string[] (number) =>
                        [number.Id, number.Text, number.Section, $"{number.Column} of {number.Result} {number.Key}"])],
                    indent: "  ")),
        };
    }

    /// <summary>Whether the text shows digits to which a value does not round. Words may stand for its sign.</summary>
    public static bool Contradicts(string text, object? value) =>
        value is decimal number && text is not ['<' or '>', ..]
        && ResultFile.Number(Digits().Match(text).Value.Replace(",", "")) is { } shown
        && Math.Abs(Math.Abs(number) - shown) > (0.5m / (decimal)Math.Pow(10, shown.Scale)) + 0.0001m;

    private static string Comparable(string text) =>
        string.Concat(text.Where(letter => letter != ',' && !char.IsWhiteSpace(letter)))
            .Replace('−', '-').ToUpperInvariant();

    [GeneratedRegex(@"\d+(,\d{3})*(\.\d+)?")]
    private static partial Regex Digits();
}
