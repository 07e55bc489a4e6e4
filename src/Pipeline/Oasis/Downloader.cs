using RseReports.Metrics.Base;
using RseReports.Pipeline.Ingest;

namespace RseReports.Pipeline.Oasis;

/// <summary>Downloads chunks, asks again for what a reply may have cut off, and knows what came of each day.</summary>
internal sealed class Downloader(
    FetchRequest request, DownloadFolder folder, DayLedger ledger, OasisClient client, IRunLog log)
{
    public const int FailuresInARow = 3;

    // A day's last rows take a while to be published, and a gap may be filled for some days after.
    private static readonly TimeSpan PublishedAfter = TimeSpan.FromHours(1);
    private static readonly TimeSpan GapsFinalAfter = TimeSpan.FromDays(7);

    private readonly Dictionary<(OasisQuery, DateOnly), Reply> replies = [];
    private readonly Dictionary<OasisQuery, Reply.Failed> givenUp = [];
    private readonly Dictionary<OasisQuery, int> failures = [];
    private int throttled;

    /// <summary>Why nothing more is asked for; null while the run goes on.</summary>
    public Reply.Failed? Stop { get; private set; }

    public int DaysDownloaded => replies.Values.Count(reply => reply is Reply.Data);

    /// <summary>Null for a day that was not asked for.</summary>
    public Reply? ReplyFor(OasisQuery query, DateOnly day) => replies.GetValueOrDefault((query, day));

    public bool HasGivenUp(OasisQuery query) => givenUp.ContainsKey(query);

    public void Fetch(Chunk chunk)
    {
        if (Stop is not null)
        {
            return;
        }

        var days = chunk.Period.Days.ToList();
        switch (givenUp.GetValueOrDefault(chunk.Query) ?? Ask(chunk))
        {
            case Reply.Data data:
                Keep(chunk, data);
                break;
            case Reply.NoData none when chunk.Query.IsSparse:
                ledger.RecordEmpty(chunk.Query, days.Where(day => IsFinal(day, hasGap: true)));
                Settle(chunk.Query, days, none);
                break;
            case Reply.Failed { IsTooWide: true } failed when !chunk.IsOneDay:
                FetchSingly(chunk, days, failed.Cause);
                break;
            case var reply when Stop is null:
                Settle(chunk.Query, days, reply);
                break;
        }
    }

    /// <summary>Also notes when asking on would only cost time.</summary>
    private Reply Ask(Chunk chunk)
    {
        var reply = client.Get(chunk);
        var failed = reply as Reply.Failed;
        throttled = reply == Reply.Throttled ? throttled + 1 : 0;
        failures[chunk.Query] = failed is { RefusesDates: false } ? failures.GetValueOrDefault(chunk.Query) + 1 : 0;
        if (failed is { EndsRun: true } || throttled == FailuresInARow)
        {
            Stop = failed;
        }
        else if (failed is not null && (failed.RefusesReport || failures[chunk.Query] == FailuresInARow))
        {
            log.Info($"{chunk}: failed, as {failed.FullCause}. This run asks for no more of it.");
            givenUp[chunk.Query] = failed with { IsTooWide = false };
        }

        return reply;
    }

    private void Keep(Chunk chunk, Reply.Data data)
    {
        var (query, days) = (chunk.Query, chunk.Period.Days.ToList());
        string Store() => folder.Keep(chunk, data.Stamp ?? $"{PacificTime.WallClock(request.Now):yyyyMMdd_HH_mm_ss}");
        if (data.Hours is not { } hours)
        {
            KeepUntimed(chunk, Store());
            Settle(query, days, data);
            return;
        }

        var daysWithRows = hours.Select(PacificTime.TradeDate).Where(chunk.Period.Contains).Distinct().Order().ToList();
        if (daysWithRows.Count == 0)
        {
            var failed = new Reply.Failed("the reply holds only rows of other days");
            Settle(query, days, failed);
            FetchSingly(chunk, chunk.IsOneDay ? [] : days, failed.Cause);
            return;
        }

        // A wide reply that lacks hours may have been cut. What a request for one day lacks, OASIS lacks.
        var lacking = days.ToDictionary(day => day, day => PublishedHours(day).Count(hour => !hours.Contains(hour)));
        var kept = query.IsSparse
            ? Uncut(chunk, daysWithRows)
            : days.FindAll(day => chunk.IsOneDay || lacking[day] == 0);
        ledger.Record(query, kept.Where(day => IsFinal(day, hasGap: lacking[day] > 0)), Store());
        Settle(query, kept, data with { Hours = null });
        if (query.IsSparse)
        {
            query.Split(days.Except(kept)).ToList().ForEach(Fetch);
        }
        else if (kept.Count < days.Count)
        {
            FetchSingly(chunk, [.. days.Except(kept)],
                $"the reply lacks all or part of {Wording.Count(days.Count - kept.Count, "day")}");
        }
        else if (lacking.Values.Sum() is > 0 and var gaps)
        {
            log.Warn($"{chunk}: OASIS has no rows for {Wording.Count(gaps, "hour")}.");
        }
    }

    private void KeepUntimed(Chunk chunk, string name)
    {
        // A group is one trade date, so it cannot have been cut to fewer.
        if (chunk.Query.IsGroup)
        {
            ledger.Record(chunk.Query, chunk.Period.Days.Where(day => IsFinal(day, hasGap: true)), name);
            return;
        }

        log.Warn($"{chunk}: {name} has no column of GMT interval times, so it may be cut short. "
            + "The next run asks again.");
    }

    /// <summary>
    /// Where gaps are normal, only rows on both sides show that a day was not cut off. A reply that was cut to one day
    /// has all of that day.
    /// </summary>
    private static List<DateOnly> Uncut(Chunk chunk, List<DateOnly> daysWithRows)
    {
        var (first, last) = (daysWithRows[0], daysWithRows[^1]);
        return [.. new Period(first, last == first || last == chunk.Period.LastDay ? last : last.AddDays(-1)).Days];
    }

    private void FetchSingly(Chunk chunk, List<DateOnly> days, string cause)
    {
        if (days.Count > 0)
        {
            log.Info($"{chunk}: {cause}. Asking for one day at a time.");
            days.ForEach(day => Fetch(chunk.Only(day)));
        }
    }

    private void Settle(OasisQuery query, List<DateOnly> days, Reply reply) =>
        days.ForEach(day => replies[(query, day)] = reply);

    private bool IsFinal(DateOnly day, bool hasGap) =>
        PacificTime.StartOf(day.AddDays(1)) + (hasGap ? GapsFinalAfter : PublishedAfter) <= request.Now;

    private IEnumerable<DateTime> PublishedHours(DateOnly day)
    {
        var (start, end, now) = (PacificTime.StartOf(day), PacificTime.StartOf(day.AddDays(1)), request.Now);
        for (var hour = start; hour < end && hour.AddHours(1) + PublishedAfter <= now; hour = hour.AddHours(1))
        {
            yield return hour;
        }
    }
}
