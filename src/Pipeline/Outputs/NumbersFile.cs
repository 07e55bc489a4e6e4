using RseReports.Metrics;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Reports.Writers;

namespace RseReports.Pipeline.Outputs;

/// <summary>A line of numbers.csv. A number that its template worked out has an empty result.</summary>
/// <param name="Value">Null in a report of release 1.1, which has no such column.</param>
internal sealed record ListedNumber(
    string Id, string Section, string Text, string Result, string Key, string Column, string? Value);

internal static class NumbersFile
{
    public const string Name = NumbersWriter.FileName;

    /// <summary>A report's numbers, in the order of its text.</summary>
    public static List<ListedNumber> Parse(string text)
    {
        var lines = DelimitedText.Rows(() => new StringReader(text), ',').ToList();
        if (lines is not [var header, .. var rows])
        {
            return [];
        }

        if (string.Join(',', header.Cells.Union(["value"])) != NumbersWriter.Header)
        {
            throw new InputException($"{Name}, row 1: the columns must be {NumbersWriter.Header}.");
        }

        return rows.ConvertAll(row => row.Cells is var cells && cells.Length == header.Cells.Length
            ? new ListedNumber(
                cells[0], Unescape(cells[1]), cells[2].Replace('−', '-'), cells[3], Unescape(cells[4]),
                cells[5], cells.ElementAtOrDefault(6))
            : throw new InputException(
                $"{Name}, row {row.Number}: it has {cells.Length} values for {header.Cells.Length} columns."));
    }

    /// <summary>Each cell of a working table that the text prints. No other file holds these.</summary>
    public static IEnumerable<ListedNumber> WorkingCells(ReportFolder report) => report.Contents.Numbers
        .Where(number => number is { Result: not "", Value: not null }
            && !report.Manifest.Outputs.ContainsKey($"results/{number.Result}.csv"))
        .DistinctBy(number => (number.Id, number.Value));

    /// <summary>Text without the apostrophe that kept a spreadsheet from taking it for a formula.</summary>
    public static string Unescape(string text) =>
        text is ['\'', '=' or '+' or '-' or '@' or '\t' or '\r', ..] ? text[1..] : text;
}
