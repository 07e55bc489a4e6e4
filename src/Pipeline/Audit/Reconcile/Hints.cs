using RseReports.Pipeline.Engine;

namespace RseReports.Pipeline.Audit.Reconcile;

/// <summary>Looks for one cause behind many differences, such as a wrong sign or a shifted clock.</summary>
internal static class Hints
{
    private const int MostTried = 2_000;

    private static readonly int[] Shifts =
        [.. new[] { 5, 10, 15, 30, 45 }.Concat(Enumerable.Range(1, 8).Select(hours => 60 * hours)).Append(24 * 60)
            .SelectMany(minutes => new[] { minutes, -minutes })];

    private static readonly (string If, Func<TheirValue, TheirValue> Reread)[] Readings =
    [
        ("with the opposite sign", value => Scaled(value, -1)),
        ("times 1,000", value => Scaled(value, 1000)),
        ("divided by 1,000", value => Scaled(value, 0.001m)),
        ("times 100", value => Scaled(value, 100)),
        ("with passes and failures swapped", value => value.Column == "percent" && value.Value is decimal percent
            ? value with { Value = 100 - percent }
            : value),
        ("with up and down swapped", value =>
            Rekeyed(value, part => part switch { "up" => "down", "down" => "up", _ => part })),
        .. Shifts.Select(minutes => ($"if their times were {Shift(minutes)}", (Func<TheirValue, TheirValue>)(value =>
            Rekeyed(value, part => part is DateTime start ? start.AddMinutes(minutes) : part)))),
    ];

    /// <summary>For each column, the other reading under which most of its differences go, if there is one.</summary>
    public static IEnumerable<string> Of(Comparison comparison) =>
        // A zero agrees under nearly any reading, so it proves none.
        from column in comparison.Theirs.Where(value => value.Value is not (0m or false)).GroupBy(value => value.Column)
        let disputed = column.Where(value => comparison.Judge(value).IsDisputed).Take(MostTried).ToList()
        where disputed.Count > 0
        let best = Readings
            .Select(reading => (reading.If, reading.Reread, Mended: Agreeing(comparison, disputed, reading.Reread)))
            .MaxBy(reading => reading.Mended)
        where 2 * best.Mended > disputed.Count
            && Agreeing(comparison, column, best.Reread) > Agreeing(comparison, column, value => value)
        select $"{comparison.Result.ResultName}, {column.Key}: {best.Mended:N0} of {disputed.Count:N0} values that "
            + $"do not agree would agree {best.If}.";

    /// <summary>
    /// Sums over months hide a shifted clock. But OASIS publishes a limit when a test fails, and transfers often run at
    /// that limit, so its reports can be checked against each other.
    /// </summary>
    public static IEnumerable<string> OfLimits(MetricSession session)
    {
        const string limits = "(from markets where market = 'FMM' and import_limit_mw is not null) as limits";
        var matches = session.Query($"""
            with failed as (select distinct area, interval_start from failed_intervals
              where direction = 'up' and in_period(interval_start))
            select minutes, count(limits.area) as met, count(*) as failures
            from failed
            cross join unnest([0, {string.Join(", ", Shifts)}]) as shifts (minutes)
            left join {limits}
              on limits.area = failed.area and limits.interval_start = failed.interval_start + to_minutes(minutes)
            group by minutes having met > 0 order by met desc, abs(minutes), minutes limit 1
            """).Rows;
        if (matches is [[decimal minutes, decimal met, decimal failures]])
        {
            yield return $"{met:N0} of {failures:N0} upward failures have a published import limit " + (minutes == 0
                ? "in the same interval, and no shift of the clock gives more."
                : $"{Shift((int)minutes)}, more than in their own interval. "
                    + "One report's clock may be read wrongly.");
        }

        if (session.Query($"""
            select how_many(abs(transfer_mw - import_limit_mw) < 0.1),
                how_many(abs(transfer_mw + import_limit_mw) < 0.1)
            from {limits} where in_period(interval_start) and abs(import_limit_mw) > 1
            """).Rows is [[decimal same, decimal opposite]] && same + opposite > 0)
        {
            yield return $"Transfers equal the published import limit in {same:N0} intervals, and its opposite in "
                + $"{opposite:N0}.{(opposite > same ? " One of the two may be read with the wrong sign." : "")}";
        }
    }

    private static int Agreeing(
        Comparison comparison, IEnumerable<TheirValue> values, Func<TheirValue, TheirValue> reread) =>
        values.Count(value => comparison.Judge(reread(value)).Verdict == ComparedValue.Agrees);

    private static TheirValue Scaled(TheirValue value, decimal factor) => value.Value is decimal number
        ? value with { Value = number * factor, Rounding = value.Rounding * Math.Abs(factor) }
        : value;

    private static TheirValue Rekeyed(TheirValue value, Converter<object, object> change) =>
        value with { Key = Array.ConvertAll(value.Key, change) };

    private static string Shift(int minutes) =>
        (minutes % 60 == 0 ? Wording.Count(Math.Abs(minutes) / 60, "hour") : $"{Math.Abs(minutes)} minutes")
        + (minutes > 0 ? " later" : " earlier");
}
