using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>What a whole figure or table shows, and how to go on to one of its values.</summary>
internal static class FigureAnswer
{
    private const int ShownKeys = 3;
    private const int ShortLines = 21;

    public static IEnumerable<string> Opening(MetricSession session, ReportFolder report, PrintedFigure figure)
    {
        var results = figure.Results().FindAll(session.IsSupported);
        var names = Wording.List(results.Select(result => result.ResultName));
        yield return results.Count > 0 ? $"It is drawn from {names}."
            : figure.Query is null ? "Its query is in no file that this program has. Give --result and --key."
            : "It is drawn from no result, but from the tables that its query names.";
        foreach (var result in results)
        {
            var table = session.Read(result);
            yield return $"\n{result.ResultName}: {result.Definition}";
            var named = table.Columns.Except(result.Keys).Intersect(figure.Tables()).ToList();
            List<string[]> meanings =
            [
                .. (named.Count > 0 ? named : table.Columns).Select(column =>
                    ColumnMeaning.Of(result, column) is var (text, unit) ? new[] { column, unit, text } : []),
            ];
            yield return Wording.Aligned(meanings, indent: "  ");
            var inputs = new Lineage(session).Behind(result.Name).Where(name => InputTables.Find(name) is not null);
            yield return $"It can rest on raw rows of {Wording.List(inputs.Order(StringComparer.Ordinal))}.";
            foreach (var line in FolderValues.Compare(report, result, table, isWhole: true))
            {
                yield return line;
            }

            if (table.Rows.Count > 0)
            {
                yield return $"To follow one value to its raw rows, add {string.Join(',', result.Keys)} as in:";
                yield return string.Join('\n', Examples(report, figure, result, table)
                    .Select(key => $"  --result={result.ResultName} --key=\"{key}\""));
            }
        }
    }

    public static string Detail(ReportFolder report, PrintedFigure figure, bool whole)
    {
        string[] lines = File.Exists(report[figure.CsvPath]) ? File.ReadAllLines(report[figure.CsvPath]) : [];
        var rest = whole || lines.Length <= ShortLines ? "" : $"\n... and {lines.Length - ShortLines:N0} more.";
        return (figure.Query is null ? "" : PlainText.Section("Its query", figure.Query))
            + PlainText.Section(
                $"Its data ({figure.CsvPath})", string.Join('\n', whole ? lines : lines.Take(ShortLines)) + rest);
    }

    /// <summary>The keys whose parts the figure's data and file name mention most, the fullest rows first.</summary>
    private static IEnumerable<string> Examples(
        ReportFolder report, PrintedFigure figure, SqlMetric result, ResultTable table)
    {
        var data = File.Exists(report[figure.CsvPath]) ? File.ReadAllText(report[figure.CsvPath]) : "";
        var words = data.Split(',', '\n').Concat(figure.CsvPath.Split('-', '.', '/'))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        return table.Rows.OrderBy(row => row.Count(cell => cell is null))
            .Select(row => row.Take(result.Keys.Count).Select(ResultCsv.Format).ToList())
            .OrderByDescending(key => key.Count(words.Contains))
            .Take(ShownKeys)
            .Select(key => string.Join(',', key));
    }
}
