using System.Text.RegularExpressions;
using RseReports.Metrics;
using RseReports.Pipeline.Audit.Diffs;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Reports.Writers;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>A line of a report's numbers.csv.</summary>
internal sealed partial record PrintedNumber(
    string Id, string Section, string Text, string Result, string Key, string Column)
{
    private const string File = NumbersWriter.FileName;

    private static readonly string[] Header = ["id", "section", "text", "result", "key", "column"];

    public static PrintedNumber Find(ReportFolder report, string id)
    {
        if (!Path.Exists(report[File]))
        {
            throw new InputException(
                $"The report has no {File}, which came with release 1.1.0. Give --figure, or --result and --key.");
        }

        var lines = DelimitedText.Rows(() => new StreamReader(report[File]), ',').ToList();
        if (lines.Count == 0 || !lines[0].Cells.SequenceEqual(Header))
        {
            throw new InputException($"{File}, row 1: the columns must be {string.Join(',', Header)}.");
        }

        var line = lines.Skip(1).Where(line => line.Cells.FirstOrDefault() == id.Trim()).Take(1).ToList() is [var found]
            ? found
            : throw new InputException(
                $"{File} has no number with the id '{id}'. It lists {lines.Count - 1}, in the order of the text.");
        return line.Cells switch
        {
            [_, _, var text, "", _, _] => throw new InputException(
                $"Number {id}, \"{text}\", is worked out by the report's template, and is no cell of a result."),
            [var own, var section, var text, var result, var key, var column] =>
                new(own, Unguarded(section), text, result, Unguarded(key), column),
            _ => throw new InputException(
                $"{File}, row {line.Number}: it has {line.Cells.Length} values for {Header.Length} columns."),
        };
    }

    /// <summary>Text without the apostrophe that kept a spreadsheet from taking it for a formula.</summary>
    public static string Unguarded(string text) =>
        text is ['\'', '=' or '+' or '-' or '@' or '\t' or '\r', ..] ? text[1..] : text;

    /// <summary>Whether the text shows digits to which a value does not round. Words may stand for its sign.</summary>
    public bool Contradicts(object? value) => value is decimal number && Text is not ['<' or '>', ..]
        && ResultFile.Number(Digits().Match(Text).Value.Replace(",", "")) is { } shown
        && Math.Abs(Math.Abs(number) - shown) > (0.5m / (decimal)Math.Pow(10, shown.Scale)) + 0.0001m;

    [GeneratedRegex(@"\d+(,\d{3})*(\.\d+)?")]
    private static partial Regex Digits();
}
