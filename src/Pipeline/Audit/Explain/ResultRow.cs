using RseReports.Metrics;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Results;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>The one row of a result that a user named.</summary>
internal sealed record ResultRow(SqlMetric Result, IReadOnlyList<string> Columns, object?[] Cells)
{
    private static readonly Dictionary<string, string> CalendarKeys = new()
    {
        ["month"] = "month",
        ["trade_date"] = "trade_date",
        ["hour_ending"] = "clock_hour + 1",
        ["interval_of_hour"] = "interval_of_hour",
    };

    /// <param name="key">The keys in order, comma separated. The first few will do if only one row has them.</param>
    public static ResultRow Find(MetricSession session, string resultName, string key)
    {
        var name = Path.GetFileNameWithoutExtension(resultName).Replace('_', '-').ToLowerInvariant();
        var results = session.Catalog.Results;
        var result = results.FirstOrDefault(known => known.ResultName == name)
            ?? throw new InputException(
                $"There is no result {resultName}.{Spelling.Suggest(name, results.Select(known => known.ResultName))}");
        if (session.Needs.Unmet(result.Name) is [_, ..] missing)
        {
            throw new InputException(
                $"{session.Settings.Period} has no result {name}. It needs {string.Join(" and ", missing)}.");
        }

        var table = session.Read(result);
        string KeyOf(object?[] row) => string.Join(',', row.Take(result.Keys.Count).Select(ResultCsv.Format));
        var wanted = Comparable(key);
        var rows = table.Rows
            .Where(row => Comparable(KeyOf(row)).StartsWith(wanted, StringComparison.Ordinal))
            .ToList();
        rows = rows.FindAll(row => KeyOf(row) == key) is [_] exact ? exact : rows;
        if (rows is [var only])
        {
            return new ResultRow(result, table.Columns, only);
        }

        var examples = (rows.Count > 0 ? rows : table.Rows).Take(8).Select(KeyOf);
        throw new InputException(
            $"{rows.Count} rows of {name} have the key '{key}' in {session.Settings.Period}. "
            + $"Give {string.Join(',', result.Keys)}"
            + (table.Rows.Count == 0 ? "; the result is empty." : $", such as:\n  {string.Join("\n  ", examples)}"));
    }

    /// <summary>
    /// A condition that keeps those rows of a table with these columns that agree with this row's keys.
    /// </summary>
    public string SharedKeys(IReadOnlyCollection<string> columns) => string.Join(" and ", Result.Keys
        .Select((key, at) =>
            (Name: key, Value: SqlText.Literal(Cells[at] is null ? null : ResultCsv.Format(Cells[at]))))
        .Select(key => columns.Contains(key.Name) ? $"{SqlText.Identifier(key.Name)} is not distinct from {key.Value}"
            : columns.Contains("interval_start") && CalendarKeys.TryGetValue(key.Name, out var expression)
                ? $"interval_start in (select interval_start from calendar where {expression} = {key.Value})"
                : "true"));

    private static string Comparable(string key) =>
        string.Concat(key.Split(',', StringSplitOptions.TrimEntries).Select(part => $"{part.ToUpperInvariant()},"));
}
