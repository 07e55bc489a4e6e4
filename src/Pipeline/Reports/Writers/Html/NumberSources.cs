using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Reports.Documents;
using static RseReports.Pipeline.Reports.Writers.Html.Markup;

namespace RseReports.Pipeline.Reports.Writers.Html;

/// <summary>
/// What each number in the text stands for, for numbers.js. A number is null, or its result's name, the position of its
/// row among those given for that result, and the position of its column.
/// </summary>
internal static class NumberSources
{
    public static string Of(ReportDocument document, IReadOnlyList<PublishedResult> results)
    {
        var cited = document.Numbers.Select(number => number.Source).OfType<ResultAddress>()
            .ToLookup(source => source.Result);
        var (described, places) = (new List<string>(), new Dictionary<ResultAddress, string>());
        foreach (var result in results.Where(result => cited.Contains(result.Metric.ResultName)))
        {
            var (name, table) = (result.Metric.ResultName, result.Table);
            var rows = Rows(result, [.. cited[name].Select(source => source.Key)]);
            foreach (var source in cited[name].Where(source => rows.ContainsKey(source.Key)))
            {
                places[source] = Items(Quoted(name), $"{rows.IndexOf(source.Key)}", $"{table.IndexOf(source.Column)}");
            }

            var columns = table.Columns.Select(column => cited[name].Any(source => source.Column == column)
                && ColumnMeaning.Of(result.Metric, column) is var (meaning, unit)
                    ? Items(Quoted(column), Quoted(meaning), Quoted(unit))
                    : Items(Quoted(column)));
            var cells = rows.Values.Select(row => Items(row.Select(cell => Quoted(ResultCsv.Format(cell)))));
            described.Add($"{Quoted(name)}:{{\"definition\":{Quoted(result.Metric.Definition.Replace('\n', ' '))},"
                + $"\"columns\":{Items(columns)},\"rows\":{Items(cells)}}}");
        }

        var numbers = document.Numbers
            .Select(number => number.Source is null ? "null" : places.GetValueOrDefault(number.Source, "null"));
        return $"{{\"results\":{{{string.Join(",\n", described)}}},\n\"numbers\":{Items(numbers)}}}";
    }

    private static OrderedDictionary<string, object?[]> Rows(PublishedResult result, HashSet<string> keys)
    {
        var (table, found) = (result.Table, new OrderedDictionary<string, object?[]>());
        var keyColumns = result.Metric.Keys.Select(table.IndexOf).ToList();
        for (var row = 0; row < table.Rows.Count && found.Count < keys.Count; row++)
        {
            var key = string.Join(',', keyColumns.Select(column => ResultCsv.Format(table.Cell(row, column).Value)));
            if (keys.Contains(key))
            {
                found.TryAdd(key, table.Rows[row]);
            }
        }

        return found;
    }
}
