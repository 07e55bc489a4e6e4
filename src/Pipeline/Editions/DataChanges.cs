using RseReports.Metrics.Base;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Warehouse;
using Row = System.Collections.Generic.Dictionary<string, string>;

namespace RseReports.Pipeline.Editions;

/// <summary>How the data behind two reports differs, in sentences for readers. It reads only their results.</summary>
/// <param name="nameOf">Gives an area's name for its code.</param>
internal sealed class DataChanges(ReportContents older, ReportContents newer, Func<string, string> nameOf)
{
    private const string Exclusions = "exclusions-by-month", Revisions = "revisions-by-day";
    private const string Days = "failures-by-day", Excluded = "excluded-failures", Completeness = "data-completeness";
    private const string Tests = "rse_tests", Marked = "Marked invalid in the data";
    private const int MostAreas = 5, MostRanges = 3;

    private static readonly Dictionary<string, string> Subjects = new()
    {
        [Tests] = "test results",
        ["rse_inputs"] = "test inputs",
        ["markets"] = "market results",
        ["intertie_schedules"] = "intertie schedules",
        ["resource_states"] = "resource limits",
    };

    private readonly List<RawFile> newFiles =
        [.. newer.Manifest.Inputs.ExceptBy(older.Manifest.Inputs.Select(file => file.Sha256), file => file.Sha256)];

    /// <summary>The results that it reads, which cover earlier months too.</summary>
    public static IReadOnlyList<string> MonthlyResults { get; } = [Exclusions, Revisions];

    /// <summary>Those that it also reads of two reports for one period.</summary>
    public static IReadOnlyList<string> PeriodResults { get; } = [Days, Excluded, Completeness];

    private bool IsSamePeriod => older.Manifest.Period == newer.Manifest.Period;

    /// <summary>Of two periods, only for the months that both reports cover.</summary>
    public List<string> Sentences()
    {
        var revisions = NewRevisions();
        List<string> found = [.. ChangedExclusions(), .. Revised(revisions), .. IsSamePeriod ? Completed() : []];
        return IsSamePeriod ? [.. found, .. Files(revisions, isExplained: found.Count > 0)] : found;
    }

    private static string MonthName(string month) => Period.Parse(month).Label;

    private static string Describe(List<DateOnly> days) => Period.Ranges(days) is { Count: <= MostRanges } ranges
        ? string.Join("; ", ranges.Select(range => range.Label))
        : $"between {ValueFormat.Default.Write(days.Min())} and {ValueFormat.Default.Write(days.Max())}";

    private bool IsCovered(string monthOrDay) => Period.Parse(monthOrDay).FirstDay is var day
        && day <= older.Manifest.Period.LastDay && day >= SettingTables.TrendStart(newer.Manifest.Period);

    private IEnumerable<string> ChangedExclusions()
    {
        Dictionary<(string Area, string Month, string Reason), int> Counts(List<Row>? rows) => (rows ?? [])
            .Where(row => IsCovered(row["month"]))
            .ToDictionary(row => (row["area"], row["month"], row["reason"]), row => int.Parse(row["failures"]));
        var (oldRows, newRows) = (older.Rows(Exclusions), newer.Rows(Exclusions));
        var (was, now) = (Counts(oldRows), Counts(newRows));
        // If the old report does not list its exclusions, only a new file of them shows that any are new.
        var changes = was.Keys.Union(now.Keys)
            .Where(key => oldRows is not null || (newFiles.Exists(IsOfExclusions) && key.Reason != Marked))
            .Select(key =>
                (key.Area, key.Month, key.Reason, More: now.GetValueOrDefault(key) - was.GetValueOrDefault(key)))
            .Where(change => change.More != 0 && newRows is not null);
        return
            from change in changes
            group change by (change.Area, change.Month) into month
            from change in month
            let isReworded = month.Sum(each => each.More) == 0
            where !isReworded || change.More > 0
            let count = Math.Abs(change.More)
            let tests = $"{Wording.Count(count, "failed test")} of {nameOf(change.Area)} in {MonthName(change.Month)}"
            let reason = $"“{change.Reason.TrimEnd('.')}.”"
            select isReworded ? $"The reason for excluding {tests} is now: {reason}"
                : change.More > 0 ? $"{tests} {(count == 1 ? "is" : "are")} now excluded as invalid: {reason}"
                : $"{tests} {(count == 1 ? "is" : "are")} no longer excluded. The reason had been: {reason}";
    }

    private List<Row> NewRevisions()
    {
        static string Whole(Row row) => string.Join('\n', row.Values);
        return
        [
            .. (newer.Rows(Revisions) ?? []).ExceptBy((older.Rows(Revisions) ?? []).Select(Whole), Whole)
                .Where(row => IsCovered(row["trade_date"]) && newFiles.Exists(file => file.Path == row["file"])),
        ];
    }

    private IEnumerable<string> Revised(List<Row> revisions) =>
        from day in revisions.Select(row => (Table: row["table_name"], Area: row["area"], Day: row["trade_date"]))
            .Union(DaysWithOtherFailures().Select(day => (Table: Tests, day.Area, day.Day)))
        orderby day.Table != Tests
        group day by day.Table into table
        let isMany = table.DistinctBy(day => day.Area).Count() > MostAreas
        from areas in table.GroupBy(day => isMany ? "" : day.Area)
        let days = areas.Select(day => Period.Parse(day.Day).FirstDay).Distinct().ToList()
        let owner = isMany ? $"{areas.DistinctBy(day => day.Area).Count()} areas" : nameOf(areas.Key)
        select $"The {Subjects.GetValueOrDefault(table.Key, table.Key)} of {owner} were revised for "
            + $"{Wording.Count(days.Count, "day")} ({Describe(days)}).";

    /// <summary>A file that was edited in place leaves no record of revisions, but its failures tell.</summary>
    private IEnumerable<(string Area, string Day)> DaysWithOtherFailures()
    {
        static Dictionary<(string Area, string Day), int> Reported(ReportContents report) => (report.Rows(Days) ?? [])
            .Select(row => (Day: (row["area"], row["trade_date"]), Failures: int.Parse(row["failures"])))
            .Concat((report.Rows(Excluded) ?? [])
                .Select(row => ((row["area"], $"{ResultFile.TradeDate(row["interval_start"]):O}"), 1)))
            .AggregateBy(entry => entry.Item1, 0, (sum, entry) => sum + entry.Item2).ToDictionary();
        if (!IsSamePeriod || older.Rows(Excluded) is null || !newFiles.Exists(IsReplacement)
            || older.Manifest.Settings.Summary() != newer.Manifest.Settings.Summary())
        {
            return [];
        }

        var was = Reported(older);
        return Reported(newer).Where(day => was.GetValueOrDefault(day.Key, day.Value) != day.Value)
            .Select(day => day.Key);
    }

    private IEnumerable<string> Completed()
    {
        static IEnumerable<(string Table, string Area, int Intervals)> Counts(List<Row>? rows, int sign) =>
            (rows ?? []).Select(row => (row["table_name"], row["area"], sign * int.Parse(row["intervals"])));
        var (was, now) = (older.Rows(Completeness), newer.Rows(Completeness));
        return
            from count in was is null || now is null ? [] : Counts(now, 1).Concat(Counts(was, -1))
            group count.Intervals by (count.Table, count.Area) into area
            where area.Sum() != 0
            group nameOf(area.Key.Area) by (area.Key.Table, IsMore: area.Sum() > 0) into areas
            select $"{(areas.Key.IsMore ? "More" : "Fewer")} of the period's "
                + $"{Subjects.GetValueOrDefault(areas.Key.Table, areas.Key.Table)} are in the data, for "
                + $"{(areas.Count() > MostAreas ? $"{areas.Count()} areas" : Wording.List(areas))}.";
    }

    private IEnumerable<string> Files(List<Row> revisions, bool isExplained)
    {
        var unexplained = newFiles.Where(file => !(isExplained && IsOfExclusions(file))
            && !revisions.Exists(row => row["file"] == file.Path)).ToLookup(IsReplacement, file => file.Path);
        var removed = older.Manifest.Inputs.ExceptBy(
            newer.Manifest.Inputs.Select(file => file.Sha256), file => file.Sha256)
            .Select(file => file.Path).Except(newer.Manifest.Inputs.Select(file => file.Path));
        (string What, List<string> Paths)[] kinds =
        [
            ("replaced by a new version", [.. unexplained[true]]), ("withdrawn", [.. removed]),
            // A repeated download is a new file too, so these are named only if nothing else is.
            ("added", isExplained ? [] : [.. unexplained[false]]),
        ];
        return kinds.Where(kind => kind.Paths.Count > 0).Select(kind =>
            $"{Wording.Count(kind.Paths.Count, "data file")} {(kind.Paths.Count == 1 ? "was" : "were")} {kind.What}: "
            + $"{Wording.Some(kind.Paths, 3)}.");
    }

    private bool IsReplacement(RawFile file) => older.Manifest.Inputs.Any(old => old.Path == file.Path);

    private static bool IsOfExclusions(RawFile file) =>
        file.Path.Contains(InputTables.Exclusions, StringComparison.OrdinalIgnoreCase);
}
