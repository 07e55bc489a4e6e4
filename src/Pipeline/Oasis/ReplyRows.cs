using RseReports.Metrics.Base;

namespace RseReports.Pipeline.Oasis;

/// <summary>What a reply holds of one trade date.</summary>
/// <param name="Digest">Equal for two replies with rows of the same series at the same times.</param>
/// <param name="HasGaps">Whether a series of the reply lacks some of the day's intervals.</param>
/// <param name="ReachesEnd">Whether some row lasts to the day's end.</param>
internal sealed record DayRows(string Digest, IReadOnlyList<string> Areas, bool HasGaps, bool ReachesEnd)
{
    public static DayRows None { get; } = new("none", [], HasGaps: true, ReachesEnd: false);
}

/// <summary>The series of a reply, such as one area's RTD forecasts, and the times at which each has rows.</summary>
internal sealed class ReplyRows
{
    private const int LongestInterval = 60;

    private readonly Dictionary<(string Area, string Kind), SortedDictionary<DateTime, int>> series = [];
    private readonly HashSet<DateTime> ends = [];

    /// <summary>The UTC hours that have a row.</summary>
    public HashSet<DateTime> Hours { get; } = [];

    /// <summary>Rows whose time no column tells.</summary>
    public long Untimed { get; set; }

    /// <param name="within">An instant of the row's interval, at the same place in every row.</param>
    public void Add(string area, string kind, DateTime within, DateTime end)
    {
        if (!series.TryGetValue((area, kind), out var times))
        {
            series[(area, kind)] = times = [];
        }

        times[within] = times.GetValueOrDefault(within) + 1;
        Hours.Add(within.Date.AddHours(within.Hour));
        ends.Add(end);
    }

    public Dictionary<DateOnly, DayRows> ByDay(IEnumerable<DateOnly> days)
    {
        var steps = series.ToDictionary(one => one.Key, one => Step(one.Value.Keys));
        return days.ToDictionary(day => day, day => Of(day, steps));
    }

    private DayRows Of(DateOnly day, Dictionary<(string, string), double> steps)
    {
        var (start, end) = (PacificTime.StartOf(day), PacificTime.StartOf(day.AddDays(1)));
        var rows = series.OrderBy(one => $"{one.Key}", StringComparer.Ordinal)
            .Select(one => (one.Key, Times: one.Value.Where(time => time.Key >= start && time.Key < end).ToList()))
            .ToList();
        var present = rows.FindAll(one => one.Times.Count > 0);
        var lines = present.SelectMany(one => one.Times.Select(time => $"{one.Key} {time.Key:s} {time.Value}\n"));
        return present.Count == 0 ? DayRows.None : new DayRows(
            Hashes.Of(string.Concat(lines))[..16],
            [.. present.Select(one => one.Key.Area).Distinct()],
            rows.Exists(one => one.Times.Count * steps[one.Key] < (end - start).TotalMinutes),
            ends.Contains(end));
    }

    private static double Step(IEnumerable<DateTime> times) =>
        times.Zip(times.Skip(1), (one, next) => (next - one).TotalMinutes).Append(LongestInterval).Min();
}
