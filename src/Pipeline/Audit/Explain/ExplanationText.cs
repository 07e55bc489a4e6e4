using System.Text;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Results;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>An explanation as plain text: shortened for the console, or whole for a file.</summary>
internal static class ExplanationText
{
    public const string Opening = "Explanation of ";
    private const string Precedence =
        "Where two rows of one key differ, the one under corrections/ counts, or else the later OASIS download.";

    private const int ShortWorkingRows = 300;
    private const int ShortInputRows = 40;

    public static string Write(Explanation explanation, bool whole)
    {
        var (row, result) = (explanation.Row, explanation.Row.Result);
        var text = new StringBuilder(
            $"{Opening}results/{result.ResultName}.csv for {explanation.Settings.Summary()}\n\n");
        var width = row.Columns.Max(column => column.Length);
        foreach (var (column, cell) in row.Columns.Zip(row.Cells))
        {
            text.Append($"  {column.PadRight(width)}  {(cell is null ? "(undefined)" : ResultCsv.Format(cell))}\n");
        }

        Section(text, "Definition", result.Definition);
        Section(text, $"SQL ({result.Name}.sql)", Query(result));
        var shownSteps = explanation.Steps.Reverse().Skip(1)
            .Where(step => whole || result.Mentions.Intersect(step.Outputs).Any());
        foreach (var step in shownSteps)
        {
            var body = whole && step is SqlMetric query ? $"{step.Definition}\n\n{Query(query)}" : step.Definition;
            Section(text, $"Built on {step.Name}", body);
        }

        if (explanation.Working is { } working)
        {
            Section(text, $"Working ({Count(working)})", Table(working, whole ? int.MaxValue : ShortWorkingRows));
        }

        if (explanation.Totals is { } totals && explanation.Working?.Rows.Count > 0)
        {
            Section(text, "Sum of the working", Table(totals, 1));
        }

        foreach (var (table, rows) in explanation.Inputs)
        {
            var scope = explanation.IsTraced ? "" : ", all of the period that share the row's keys";
            var files = rows.Rows.Select(input => (string)input[0]!).Distinct().Order(StringComparer.Ordinal);
            var precedence = RepeatsAKey(InputTables.Find(table)!, rows) ? $"\n{Precedence}" : "";
            Section(
                text,
                $"Input rows of {table} ({Count(rows)}{scope})",
                $"From {string.Join(", ", files)}{precedence}\n\n"
                + Table(rows, whole ? int.MaxValue : ShortInputRows));
        }

        return text.ToString();
    }

    private static bool RepeatsAKey(TableDeclaration table, ResultTable rows)
    {
        var keys = table.Keys.Select(key => rows.IndexOf(key.Name)).ToList();
        return rows.Rows.Zip(rows.Rows.Skip(1))
            .Any(pair => keys.TrueForAll(key => Equals(pair.First[key], pair.Second[key])));
    }

    private static string Query(SqlMetric metric) =>
        string.Join('\n', metric.Sql.Split('\n').SkipWhile(line => line.StartsWith("--"))).TrimEnd();

    private static string Count(ResultTable table) => table.Rows.Count == 1 ? "1 row" : $"{table.Rows.Count} rows";

    private static void Section(StringBuilder text, string heading, string body) =>
        text.Append($"\n{heading}\n{new string('-', heading.Length)}\n{body}\n");

    private static string Table(ResultTable table, int limit)
    {
        var filled = Enumerable.Range(0, table.Columns.Count)
            .Where(column => table.Rows.Count == 0 || table.Rows.Any(row => row[column] is not null))
            .ToList();
        List<string[]> lines =
        [
            [.. filled.Select(column => table.Columns[column])],
            .. table.Rows.Take(limit).Select(row =>
                filled.Select(column => ResultCsv.Format(row[column]).ReplaceLineEndings(" ")).ToArray()),
        ];
        var widths = filled.Select((_, column) => lines.Max(line => line[column].Length)).ToList();
        string Aligned(string[] line) =>
            string.Join("  ", line.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd();
        return string.Join('\n', lines.Select(Aligned))
            + (table.Rows.Count > limit ? $"\n... and {table.Rows.Count - limit} more, in the file named below." : "");
    }
}
