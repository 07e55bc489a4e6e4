using System.Text;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>An explanation's detail as plain text: shortened for the console, or whole for a file.</summary>
internal static class ExplanationText
{
    public const string Opening = "Explanation of ";
    private const string Precedence =
        "Where two rows of one key differ, the one under corrections/ counts, or else the later OASIS download.";

    private const int ShortWorkingRows = 40;
    private const int ShortOtherRows = 12;

    public static string Detail(Explanation explanation, bool whole)
    {
        var result = explanation.Row.Result;
        var text = new StringBuilder(PlainText.Section("Definition", result.Definition));
        var rest = whole ? ". Explain a narrower row to see them." : ", in the file named below.";
        string Table(TracedRows rows, int shortRows)
        {
            var shown = Math.Min(rows.First.Rows.Count, whole ? int.MaxValue : shortRows);
            var isInFile = whole || rows.First.Rows.Count == rows.Count;
            return PlainText.Table(rows.First, shown)
                + (shown == rows.Count ? "" : $"\n... and {rows.Count - shown:N0} more{(isInFile ? rest : ".")}");
        }

        if (explanation.Working is { } working)
        {
            text.Append(PlainText.Section(
                $"Working ({Wording.Count(working.Count, "row")} of {working.Table})", Table(working, ShortWorkingRows)));
        }

        if (explanation.Totals is { } totals)
        {
            text.Append(PlainText.Section("Sum of the working", PlainText.Table(totals, 1)));
        }

        text.Append(PlainText.Section($"SQL ({result.Name}.sql)", Query(result)));
        var shownSteps = explanation.Steps.Reverse().Skip(1).Where(step => whole
            || result.Mentions.Intersect(step.Outputs).Any()
            || step.Outputs.Contains(explanation.Working?.Table));
        foreach (var step in shownSteps)
        {
            IEnumerable<string> parts =
            [
                step.Definition,
                .. whole && step is SqlMetric query ? [Query(query)] : Array.Empty<string>(),
                .. explanation.Between.Where(rows => step.Outputs.Contains(rows.Table) && rows != explanation.Working)
                    .Select(rows => Table(rows, ShortOtherRows)),
            ];
            text.Append(PlainText.Section($"Built on {step.Name}", string.Join("\n\n", parts)));
        }

        foreach (var rows in explanation.Inputs)
        {
            var precedence = RepeatsAKey(InputTables.Find(rows.Table)!, rows.First) ? $"\n{Precedence}" : "";
            text.Append(PlainText.Section(
                $"Input rows of {rows.Table} ({Wording.Count(rows.Count, "row")})",
                $"From {string.Join(", ", rows.Files)}{precedence}\n\n{Table(rows, ShortOtherRows)}"));
        }

        return text.ToString();
    }

    private static bool RepeatsAKey(TableDeclaration table, ResultTable rows)
    {
        var keys = table.Keys.Select(key => rows.IndexOf(key.Name)).ToList();
        return rows.Rows.DistinctBy(row => string.Join('\0', keys.Select(key => row[key]))).Count() < rows.Rows.Count;
    }

    private static string Query(SqlMetric metric) =>
        string.Join('\n', metric.Sql.Split('\n').SkipWhile(line => line.StartsWith("--"))).TrimEnd();
}
