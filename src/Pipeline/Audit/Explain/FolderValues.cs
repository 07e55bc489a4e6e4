using System.Text;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Audit.Diffs;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Outputs;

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

        var text = Encoding.UTF8.GetString(ResultCsv.Write(ours));
        var explained = ResultFile.Read(result.ResultName, file, () => new StringReader(text), theirs.Header);
        var differences = ResultComparison.Compare(theirs, explained, tolerance: 0).FindAll(change =>
            change.Change == ValueChange.Removed ? isWhole : change.New is not null);
        var added = ours.Columns.Except(theirs.Header).ToList();
        var but = added.Count == 0 ? "" : $", but lacks {Wording.List(added)}";
        return differences.Count == 0
            ? [.. Altered(report, file), $"The folder's {file} has the same values{but}."]
            : [
                .. Altered(report, file),
                $"WARNING: The folder's {file} is not what is explained here. "
                    + $"It has {Wording.Count(differences.Count, "difference")}, from the folder's value to this one:",
                .. differences.Take(NamedDifferences).Select(difference => $"  {difference.Describe()}"),
            ];
    }
}
