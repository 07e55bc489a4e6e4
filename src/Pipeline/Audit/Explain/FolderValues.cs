using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Audit.Diffs;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Runs;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>Says whether a report's folder holds the values that are being explained.</summary>
internal static class FolderValues
{
    private const int NamedDifferences = 5;

    /// <summary>A warning for each of these files that departs from the manifest.</summary>
    public static IEnumerable<string> Altered(ReportFolder report, params string[] files) => FileCheck
        .Faults(report.Root, report.Manifest.Outputs.IntersectBy(files, output => output.Key))
        .Select(fault => $"WARNING: {fault} since the report was made.");

    public static IEnumerable<string> Compare(ListedNumber number, object? ours) =>
        NumberLookup.Contradicts(number.Text, ours) ? [$"WARNING: That value does not round to \"{number.Text}\"."]
        : number.Value is { } listed && listed != ResultCsv.Format(ours)
            ? [$"WARNING: The folder's {NumbersFile.Name} has the value {listed}."]
        : [];

    /// <param name="isWhole">Whether these are all of the result's rows, so that the folder may have no other.</param>
    public static IEnumerable<string> Compare(ReportFolder report, SqlMetric result, ResultTable ours, bool isWhole)
    {
        var file = $"results/{result.ResultName}.csv";
        if (!result.IsPublic)
        {
            return [];
        }

        var theirs = ResultFile.Read(result.ResultName, report[file]);
        if (!result.Keys.All(theirs.Header.Contains))
        {
            return [.. Altered(report, file), $"WARNING: The folder has no {file} with these keys to compare with."];
        }

        var differences = Differences(theirs, result.Keys, ours, isWhole).ToList();
        var added = ours.Columns.Except(theirs.Header).ToList();
        var but = added.Count == 0 ? "" : $", but lacks {Wording.List(added)}";
        return differences.Count == 0
            ? [.. Altered(report, file), $"The folder's {file} has the same values{but}."]
            : [
                .. Altered(report, file),
                $"WARNING: The folder's {file} is not what is explained here. "
                    + $"It has {Wording.Count(differences.Count, "difference")}:",
                .. differences.Take(NamedDifferences).Select(difference => $"  {difference}"),
            ];
    }

    private static IEnumerable<string> Differences(
        ResultFile theirs, IReadOnlyList<string> keys, ResultTable ours, bool isWhole)
    {
        static string Shown(string cell) => cell.Length == 0 ? "empty" : cell;

        // The reader of files trims each cell.
        static string Formatted(object? cell) => Ingest.Reading.DelimitedText.Trim(ResultCsv.Format(cell));
        var unmatched = theirs.Rows.Select(row => Array.ConvertAll(row, NumbersFile.Unguarded))
            .GroupBy(row => string.Join(',', theirs.Keys.Select(key => row[key])))
            .ToDictionary(rows => rows.Key, rows => rows.First());
        var shared = ours.Columns.Select((name, at) => (Name: name, Ours: at, Theirs: theirs.Header.IndexOf(name)))
            .Where(column => column.Theirs >= 0)
            .ToList();
        foreach (var row in ours.Rows)
        {
            var key = string.Join(',', row.Take(keys.Count).Select(Formatted));
            if (!unmatched.Remove(key, out var written))
            {
                yield return $"It has no row {key}.";
                continue;
            }

            foreach (
                var (name, at, there) in shared.Where(column => written[column.Theirs] != Formatted(row[column.Ours])))
            {
                yield return
                    $"{name} of {key} is {Shown(written[there])} in the folder, and {Shown(Formatted(row[at]))} here.";
            }
        }

        foreach (var key in isWhole ? unmatched.Keys.ToList() : [])
        {
            yield return $"Only the folder has the row {key}.";
        }
    }
}
