using System.Globalization;
using RseReports.Metrics;
using RseReports.Metrics.Catalog;
using RseReports.Pipeline.Ingest.Reading;

namespace RseReports.Pipeline.Audit.Diffs;

/// <summary>A changed value, or (with no column) a row that only one side has.</summary>
/// <param name="Key">The row's keys, as <c>area=NWMT; month=2025-01</c>.</param>
internal sealed record ValueChange(
    string Result, string Change, string Key, string? Column, string? Old, string? New, decimal? Difference);

/// <summary>Compares two versions of a result file, row by row and value by value.</summary>
internal static class ResultComparison
{
    public static List<ValueChange> Compare(string result, string oldFile, string newFile, decimal tolerance)
    {
        var (before, after) = (Read(oldFile, result), Read(newFile, result));
        var changes = new List<ValueChange>();
        foreach (var key in before.Keys.Union(after.Keys))
        {
            if (!before.TryGetValue(key, out var was))
            {
                changes.Add(new(result, "added", key, null, null, after[key].ToString(), null));
            }
            else if (!after.TryGetValue(key, out var now))
            {
                changes.Add(new(result, "removed", key, null, was.ToString(), null, null));
            }
            else if (!was.Columns.SequenceEqual(now.Columns) || !was.Values.SequenceEqual(now.Values))
            {
                changes.AddRange(was.Columns.Union(now.Columns)
                    .Select(column => new ValueChange(
                        result, "changed", key, column, was[column], now[column],
                        Difference: Number(now[column]) - Number(was[column])))
                    .Where(change => change.Difference is { } difference
                        ? Math.Abs(difference) > tolerance
                        : change.Old != change.New));
            }
        }

        return changes;
    }

    public static decimal? Number(string? text)
    {
        const NumberStyles plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        return decimal.TryParse(text, plain, CultureInfo.InvariantCulture, out var number)
            && Math.Abs(number) < decimal.MaxValue / 2 ? number : null;
    }

    private static OrderedDictionary<string, Row> Read(string file, string result)
    {
        var rows = new OrderedDictionary<string, Row>();
        if (!File.Exists(file) || Lines(file).Select(line => line.Cells).FirstOrDefault() is not { } header)
        {
            return rows;
        }

        // A result of another release may be unknown here; its rows can then only be added or removed.
        var declared = MetricCatalog.BuiltIn.Results.FirstOrDefault(known => known.ResultName == result)?.Keys;
        var keys = (declared?.All(header.Contains) == true ? declared : header)
            .Select(key => Array.IndexOf(header, key))
            .ToArray();
        var others = Enumerable.Range(0, header.Length).Except(keys).ToArray();
        var columns = Array.ConvertAll(others, column => header[column]);
        foreach (var line in Lines(file).Skip(1))
        {
            if (line.Cells.Length != header.Length)
            {
                throw new InputException(
                    $"{file}, row {line.Number}: it has {line.Cells.Length} values for {header.Length} columns.");
            }

            var key = string.Join("; ", keys.Select(column => $"{header[column]}={line.Cells[column]}"));
            if (!rows.TryAdd(key, new Row(columns, Array.ConvertAll(others, column => line.Cells[column]))))
            {
                throw new InputException($"{file}, row {line.Number}: the key {key} is there twice.");
            }
        }

        return rows;
    }

    private static IEnumerable<RawRow> Lines(string file) => DelimitedText.Rows(() => File.OpenText(file), ',');

    private sealed record Row(string[] Columns, string[] Values)
    {
        public string? this[string column] => Array.IndexOf(Columns, column) is >= 0 and var at ? Values[at] : null;

        public override string ToString() =>
            string.Join("; ", Columns.Zip(Values, (column, value) => $"{column}={value}"));
    }
}
