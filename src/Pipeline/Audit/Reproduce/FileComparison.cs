using RseReports.Metrics;
using RseReports.Pipeline.Audit.Diffs;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Audit.Reproduce;

/// <summary>One file of a report, held against what this program computes.</summary>
internal sealed record FileComparison(string File, bool WasEdited)
{
    public string? Fault { get; private init; }

    public List<ValueChange> Differences { get; private init; } = [];

    /// <summary>The tables and columns in it that this program does not have.</summary>
    public List<string> Unchecked { get; private init; } = [];

    /// <summary>Whether any of its values could be compared.</summary>
    public bool IsCompared { get; private init; } = true;

    public static FileComparison OfResult(ReportFolder report, string file, MetricSession session) =>
        Of(report, file, start =>
        {
            var name = ReportFolder.ResultName(file)!;
            var table = session.Catalog.Result(name);
            var computed = table is null ? [] : ResultCsv.Write(session.Read(table));
            if (table is not null && Hashes.Of(computed) == Hashes.OfFile(report[file]))
            {
                return start;
            }

            var held = ResultFile.Read(name, report[file]);
            if (held.Header.Length == 0)
            {
                return start with { Fault = "it is empty" };
            }

            if (table is null || !(table.IsPublic || table.Keys.SequenceEqual(held.Header.Take(table.Keys.Count))))
            {
                return start with { Unchecked = [name], IsCompared = false };
            }

            // Only shared columns are compared. A working table may also have gained rows, such as totals.
            var ours = ResultFile.Read(name, file, () => new StreamReader(new MemoryStream(computed)), held.Header);
            var shared = ResultFile.Read(name, report[file], () => System.IO.File.OpenText(report[file]), ours.Header);
            if (!table.IsPublic)
            {
                int[] keys = [.. Enumerable.Range(0, table.Keys.Count)];
                (shared, ours) = (shared with { Keys = keys }, ours with { Keys = keys });
            }

            return start with
            {
                Differences = ResultComparison.Compare(shared, ours, tolerance: 0)
                    .FindAll(change => table.IsPublic || change.Change != ValueChange.Added),
                Unchecked = [.. held.Header.Except(ours.Header).Select(column => $"{column} of {name}")],
            };
        });

    public static FileComparison OfNumbers(ReportFolder report, MetricSession session) =>
        Of(report, NumbersFile.Name, found =>
        {
            foreach (var numbers in NumbersFile.WorkingCells(report).GroupBy(number => (number.Result, number.Column)))
            {
                var (name, column) = numbers.Key;
                var result = session.Catalog.Result(name);
                if (result is null || session.Read(result) is var table && table.IndexOf(column) < 0)
                {
                    found.Unchecked.Add($"{column} of {name}");
                    continue;
                }

                var ours = table.Rows.ToLookup(row => SourceCell.KeyOf(result, row), row => row[table.IndexOf(column)]);
                found.Differences.AddRange(numbers
                    .Select(number => ValueChange.Of(number, ResultCsv.Format(ours[number.Key].FirstOrDefault())))
                    .Where(change => change.Old != change.New));
            }

            return found;
        });

    private static FileComparison Of(ReportFolder report, string file, Func<FileComparison, FileComparison> compare)
    {
        var start = new FileComparison(file, Hashes.OfFile(report[file]) != report.Manifest.Outputs[file]);
        try
        {
            return compare(start);
        }
        catch (InputException fault)
        {
            return start with { Fault = fault.Message.Replace($"{report[file]}, ", "").TrimEnd('.') };
        }
    }
}
