using RseReports.Metrics;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Engine;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>The one row of a result that a user named.</summary>
internal sealed record ResultRow(SqlMetric Result, IReadOnlyList<string> Columns, object?[] Cells)
{
    /// <summary>Picks this row from its result. A number among the keys is known to four decimals.</summary>
    public string Condition => string.Join(" and ", Result.Keys.Select(SqlText.Identifier).Zip(Cells, (key, cell) =>
        cell switch
        {
            null => $"{key} is null",
            decimal number => $"abs({key} - ({ResultCsv.Format(number)})) <= 0.00005",
            _ => $"{key} = {SqlText.Literal(ResultCsv.Format(cell))}",
        }));

    /// <summary>A result that the data supports, by its name or that of its file.</summary>
    public static SqlMetric ResultNamed(MetricSession session, string resultName)
    {
        var result = ResultNames.Find(resultName);
        return session.Needs.Unmet(result.Name) is [_, ..] missing
            ? throw new InputException(
                $"{session.Settings.Period} has no result {result.ResultName}. "
                + $"It needs {string.Join(" and ", missing)}.")
            : result;
    }

    /// <param name="key">
    /// The keys in order, comma separated. The first few, or none, will do if only one row has them. An area may be
    /// given by its name, and an instant in Pacific time as an explanation prints it.
    /// </param>
    public static List<ResultRow> Matching(MetricSession session, SqlMetric result, string? key)
    {
        var table = session.Read(result);
        var names = PlainText.AreaNames(session);
        string KeyOf(object?[] row) => SourceCell.KeyOf(result, row);
        IEnumerable<string> Spellings(string column, object? cell) => cell switch
        {
            string code when column == "area" => [code, .. names[code]],
            DateTime instant => [ResultCsv.Format(cell), PlainText.Pacific(instant), PlainText.Pacific(instant)[..^4]],
            _ => [ResultCsv.Format(cell)],
        };
        bool Matches(object?[] row, string rest, int at) => rest.Length == 0 || (at < result.Keys.Count
            && Spellings(result.Keys[at], row[at]).Select(Comparable).Any(start =>
                rest.StartsWith(start, StringComparison.Ordinal) && Matches(row, rest[start.Length..], at + 1)));

        var wanted = key is null ? "" : Comparable(key);
        var rows = table.Rows.Where(row => Matches(row, wanted, 0)).ToList();

        // A code goes before another area's name, and before a code that differs in case.
        rows = rows.FindAll(row => KeyOf(row) == key) is [_] exact ? exact : rows;
        return rows.ConvertAll(row => new ResultRow(result, table.Columns, row));
    }

    /// <summary>The only row that is <see cref="Matching"/>.</summary>
    public static ResultRow Find(MetricSession session, SqlMetric result, string? key)
    {
        var rows = Matching(session, result, key);
        if (rows is [var only])
        {
            return only;
        }

        var table = session.Read(result);
        var examples = (rows.Count > 0 ? rows.Select(row => row.Cells) : table.Rows).Take(8)
            .Select(row => SourceCell.KeyOf(result, row));
        throw new InputException(
            (key is null
                ? $"{result.ResultName} has {rows.Count} rows in {session.Settings.Period}. "
                : $"{rows.Count} rows of {result.ResultName} have the key '{key}' in {session.Settings.Period}. ")
            + $"Give {string.Join(',', result.Keys)} as --key"
            + (table.Rows.Count == 0 ? "; the result is empty." : $", such as:\n  {string.Join("\n  ", examples)}"));
    }

    private static string Comparable(string key) =>
        string.Concat(key.Split(',', StringSplitOptions.TrimEntries).Select(part => $"{part.ToUpperInvariant()},"));
}
