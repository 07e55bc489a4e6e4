using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>What a whole figure or table shows, and how to go on to one of its values.</summary>
internal static class FigureAnswer
{
    private const int Examples = 2;

    /// <returns>The sheets that follow the answer.</returns>
    public static List<Sheet> Write(
        MetricSession session, ReportFolder report, PrintedFigure figure, List<FigureCell> cells, Answer answer)
    {
        var results = figure.Results().FindAll(session.IsSupported);
        answer.Say("Drawn from", results.Count > 0
            ? $"It is drawn from {Wording.List(results.Select(result => result.ResultName))}."
            : figure.Query is null ? "Its query is in no file that this program has. Give --result and --key."
            : "It is drawn from no result, but from the tables that its query names.");
        foreach (var result in results)
        {
            var table = session.Read(result);
            answer.Add($"Definition of {result.ResultName}", result.Definition.Replace('\n', ' '));
            var named = table.Columns.Except(result.Keys).Intersect(figure.Tables()).ToList();
            foreach (var column in named.Count > 0 ? named : table.Columns)
            {
                var (meaning, unit) = ColumnMeaning.Of(result, column);
                answer.Add(column, unit == "" ? meaning : $"{meaning} ({unit})");
            }

            answer.Say("Check", FolderValues.Compare(report, result, table, isWhole: true));
        }

        answer.Add("Its query", figure.Query);
        if (results.Count > 0 && cells.Count > 0)
        {
            var examples = FigureCell.Choices([.. cells.OrderBy(cell => cell.Value == 0)], figure, Examples);
            answer.Say("Next", $"To prove one value, add its labels and --column or --number, as in:\n{examples}");
        }

        var data = report.Contents.Table(figure.CsvPath);
        var rows = data.Rows.Select(row =>
            Array.ConvertAll(row, object? (cell) => ResultFile.Number(cell) ?? (object)NumbersFile.Unescape(cell)));
        return data.Header.Length == 0 ? []
            : [new Sheet("Data", $"The report's {figure.CsvPath}.", new ResultTable(data.Header, [.. rows]))];
    }
}
