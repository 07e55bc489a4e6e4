using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Audit.Diffs;

/// <summary>Compares two versions of a result, row by row and value by value.</summary>
internal static class ResultComparison
{
    public static List<ValueChange> Compare(ResultFile before, ResultFile after, decimal tolerance)
    {
        var (oldValues, newValues) = (before.Values, after.Values);
        var columns = oldValues.Select(at => before.Header[at]).Union(newValues.Select(at => after.Header[at]))
            .Select(name => (
                Name: name,
                Old: Array.IndexOf(before.Header, name),
                New: Array.IndexOf(after.Header, name),
                Size: Size(name, before, after)))
            .ToList();

        // A result or a column that only one side has says nothing about the market, so it is not ranked.
        var rowWeight = before.Header.Length == 0 || after.Header.Length == 0 ? 0
            : 1.0 / (1 + Math.Max(before.Rows.Count, after.Rows.Count));
        var unmatched = after.Rows.ToDictionary(after.KeyOf);
        var changes = new List<ValueChange>();
        foreach (var row in before.Rows)
        {
            var key = before.KeyOf(row);
            if (!unmatched.Remove(key, out var twin))
            {
                changes.Add(new(
                    before.Name, ValueChange.Removed, key, null, before.Describe(row, oldValues), null, null,
                    rowWeight));
                continue;
            }

            foreach (var column in columns)
            {
                var (was, now) = (column.Old < 0 ? null : row[column.Old], column.New < 0 ? null : twin[column.New]);
                var difference = was == now ? 0 : ResultFile.Number(now) - ResultFile.Number(was);
                if (difference is null || Math.Abs(difference.Value) > tolerance)
                {
                    var weight = was is null || now is null ? 0
                        : difference is { } amount ? (double)Math.Abs(amount) / column.Size
                        : rowWeight;
                    changes.Add(new(before.Name, ValueChange.Changed, key, column.Name, was, now, difference, weight));
                }
            }
        }

        changes.AddRange(
            from row in after.Rows
            let key = after.KeyOf(row)
            where unmatched.ContainsKey(key)
            select new ValueChange(
                after.Name, ValueChange.Added, key, null, null, after.Describe(row, newValues), null, rowWeight));
        return changes;
    }

    /// <summary>
    /// The root of a column's sum of squares. A change as a share of it has no unit, and counts for more in a short
    /// summary than in a long listing. A few units are added, so that noise around zero never looks large.
    /// </summary>
    private static double Size(string column, params ResultFile[] sides) =>
        (column.Split(' ', '_').Contains("mw") ? 25 : 1)
        + sides.Max(side => Math.Sqrt(
            side.Cells(column).Sum(cell => Math.Pow((double)(ResultFile.Number(cell) ?? 0), 2))));
}
