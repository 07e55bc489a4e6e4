using RseReports.Metrics.Base;
using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Audit.Diffs;

/// <summary>The results of two different periods, compared like with like.</summary>
internal sealed class PeriodComparison(Period oldPeriod, Period newPeriod, decimal tolerance)
{
    // Other results sum a listing up better than its own means can, so those come first.
    private const double ListingWeight = 0.1;

    private readonly List<ValueChange> revisions = [];
    private readonly List<ValueChange> changes = [];
    private readonly List<string> notCompared = [];

    public Period Old => oldPeriod;

    public Period New => newPeriod;

    /// <summary>Whether the periods differ in length, so that totals are compared per day.</summary>
    public bool IsPerDay => oldPeriod.Days.Count() != newPeriod.Days.Count();

    /// <summary>Differences in the months, days and intervals that both folders hold whole.</summary>
    public IReadOnlyList<ValueChange> Revisions => revisions;

    /// <summary>One period against the other, by every key but the date.</summary>
    public IReadOnlyList<ValueChange> Changes => changes;

    /// <summary>The results whose rows have no like in the other period.</summary>
    public IReadOnlyList<string> NotCompared => notCompared;

    public void Add(ResultFile before, ResultFile after)
    {
        ResultFile[] files = [before, after];
        string[] KeyNames(ResultFile file) => Array.ConvertAll(file.Keys, at => file.Header[at]);
        var keys = KeyNames(before);

        // A key in MW is a bin or a point of a curve, which each period places for itself.
        if (before.Values.Length == 0 || !keys.SequenceEqual(KeyNames(after)) || keys.Any(key => key.EndsWith("_mw")))
        {
            notCompared.Add(before.Name);
            return;
        }

        var dates = Array.FindAll(keys, key =>
            key is "year" or "span" || files.Any(file => file.Cells(key).Any(DatedResult.IsDate)));
        DatedResult Dated(ResultFile file, Period period) =>
            new(file, period, Array.ConvertAll(dates, key => Array.IndexOf(file.Header, key)));
        var (older, newer) = (Dated(before, oldPeriod), Dated(after, newPeriod));
        if (dates.Length > 0)
        {
            AddRevisions(older, newer);
        }

        (older, newer) = (OwnPeriod(older), OwnPeriod(newer));
        var isListing = IsListing(older) || IsListing(newer);
        var measures = Measures(isListing, older, newer);
        changes.AddRange(ResultComparison.Compare(Pooled(older, measures), Pooled(newer, measures), tolerance)
            .Select(change => isListing ? change with { Weight = change.Weight * ListingWeight } : change));
    }

    private void AddRevisions(DatedResult older, DatedResult newer)
    {
        static IEnumerable<string> WholeDates(DatedResult side) =>
            side.File.Rows.Where(side.IsWhole).Select(side.DateOf);
        var shared = WholeDates(older).Intersect(WholeDates(newer)).ToHashSet();
        ResultFile Shared(DatedResult side) => side.File.Where(row => shared.Contains(side.DateOf(row)));
        revisions.AddRange(ResultComparison.Compare(Shared(older), Shared(newer), tolerance)
            .Where(change => change.Weight > 0));
    }

    private static DatedResult OwnPeriod(DatedResult side) => side with { File = side.File.Where(side.Touches) };

    /// <summary>Whether its rows are single days or intervals.</summary>
    private static bool IsListing(DatedResult side) =>
        side.DateKeys.Length > 0 && !side.File.Rows.Select(side.DateOf).All(DatedResult.IsMonthOrYear);

    private List<Measure> Measures(bool isListing, params DatedResult[] sides)
    {
        var files = Array.ConvertAll(sides, side => side.File);
        bool Any(string column, Func<string, bool> test) => files.Any(file => file.Cells(column).Any(test));
        var columns = files[0].Values.Select(at => files[0].Header[at]).Intersect(files[1].Header)
            .Where(column => !Any(column, DatedResult.IsDate))
            .ToList();
        var numeric = columns.FindAll(column => !Any(column, cell => cell != "" && ResultFile.Number(cell) is null));
        var totals = numeric.FindAll(column => Measure.IsTotal(column, files));
        var isPooled = isListing || sides.Any(side => Groups(side).Any(rows => rows.Count() > 1));

        // The total of a month that reaches beyond the period may count other days than the period's.
        var totalsFit = sides.All(side => side.File.Rows.All(side.IsWithin));
        return
        [
            .. isListing ? [Measure.RowCount(IsPerDay)] : Array.Empty<Measure>(),
            .. (isPooled ? numeric : columns).Where(column => totalsFit || !totals.Contains(column)).Select(column =>
                totals.Contains(column) ? Measure.Total(column, isPooled, IsPerDay)
                : isPooled ? Measure.Level(column, files, totals, isListing ? "rows" : "months")
                : Measure.AsWritten(column)),
        ];
    }

    private static IEnumerable<IGrouping<string, string[]>> Groups(DatedResult side)
    {
        int[] keys = [.. side.File.Keys.Except(side.DateKeys)];
        return side.File.Rows.GroupBy(row => side.File.Describe(row, keys));
    }

    private static ResultFile Pooled(DatedResult side, List<Measure> measures)
    {
        int[] keys = [.. side.File.Keys.Except(side.DateKeys)];
        string[] Row(List<string[]> rows) =>
            [.. keys.Select(at => rows[0][at]), .. measures.Select(measure => measure.Of(side, rows))];
        return new ResultFile(
            side.File.Name,
            [.. keys.Select(at => side.File.Header[at]), .. measures.Select(measure => measure.Label)],
            [.. Enumerable.Range(0, keys.Length)],
            [.. Groups(side).Select(rows => Row([.. rows]))]);
    }
}
