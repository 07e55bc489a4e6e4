using RseReports.Metrics.Base;
using RseReports.Pipeline.Ingest.Mappings;

namespace RseReports.Pipeline.Oasis;

/// <summary>
/// Downloads chunks, asks again for what a reply may have cut off, and records the outcome of each day.
/// </summary>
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
            case Reply.NoData when !chunk.IsOneDay && chunk.Period.LastDay >= request.OldestKept:
                FetchSingly(chunk, days, "OASIS has no data, as it may also say of too wide a request");
                break;
            case Reply.NoData none when chunk.Query.IsSparse:
                days.ForEach(day => RecordLacking(chunk.Query, day, DayRows.None, name: null));
                SetReply(chunk.Query, days, none);
                break;
            case Reply.Failed { IsTooWide: true } failed when !chunk.IsOneDay:
                FetchSingly(chunk, days, failed.Cause);
                break;
            case var reply when Stop is null:
                SetReply(chunk.Query, days, reply);
                break;
        }
    }

    /// <summary>Also gives up the query, or the run, once further requests would fail too.</summary>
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
        var (rows, withoutRows) = (data.Rows!, data with { Rows = null });
        var stamp = data.Stamp ?? $"{PacificTime.WallClock(request.Now):yyyyMMdd_HH_mm_ss}";
        if (rows.Untimed > 0)
        {
            KeepUntimed(chunk, folder.Keep(chunk, stamp), rows.Untimed);
            SetReply(query, days, withoutRows);
        }
        else if (!rows.Hours.Select(PacificTime.TradeDate).Any(chunk.Period.Contains))
        {
            var failed = new Reply.Failed("the reply holds only rows of other days");
            SetReply(query, days, failed);
            FetchSingly(chunk, chunk.IsOneDay ? [] : days, failed.Cause);
        }
        else if (query.IsSparse)
        {
            var kept = KeepSparse(chunk, rows, stamp);
            SetReply(query, kept, withoutRows);
            query.Split(days.Except(kept)).ToList().ForEach(Fetch);
        }
        else
        {
            var kept = KeepDense(chunk, rows, stamp);
            SetReply(query, kept, withoutRows);
            FetchSingly(chunk, [.. days.Except(kept)],
                $"the reply lacks all or part of {Wording.Count(days.Count - kept.Count, "day")}");
        }
    }

    /// <summary>
    /// Returns the days that this run need not ask for again. A wide reply that lacks hours may be cut.
    /// </summary>
    private List<DateOnly> KeepDense(Chunk chunk, ReplyRows rows, string stamp)
    {
        var name = folder.Keep(chunk, stamp);
        var kept = rows.ByDay(
            chunk.Period.Days.Where(day => chunk.IsOneDay || PublishedHours(day).All(rows.Hours.Contains)));
        var lacking = 0;
        foreach (var (day, found) in kept.Where(day => IsFinal(day.Key, hasGap: false)))
        {
            if (found.HasGaps)
            {
                lacking += RecordLacking(chunk.Query, day, found, name) ? 0 : 1;
            }
            else if (ledger.Confirms(chunk.Query, day, found) && IsFinal(day, hasGap: true))
            {
                ledger.RecordComplete(chunk.Query, day, name);
            }
            else
            {
                ledger.RecordWhole(chunk.Query, day, name, found);
            }
        }

        if (lacking > 0)
        {
            log.Warn($"{chunk}: OASIS lacks hours, areas or intervals of {Wording.Count(lacking, "day")}. "
                + "The next run asks again.");
        }

        return [.. kept.Keys];
    }

    /// <summary>
    /// The same where gaps are normal. Only rows on both sides show that a day was not cut off, and an empty end counts
    /// only when a later run gets it too. The file's name tells ingest, which would take that end for zeros.
    /// </summary>
    private List<DateOnly> KeepSparse(Chunk chunk, ReplyRows rows, string stamp)
    {
        var (query, found) = (chunk.Query, rows.ByDay(chunk.Period.Days));
        var filled = found.Where(day => day.Value != DayRows.None).Select(day => day.Key).ToList();
        var (first, last) = (filled[0], filled[^1]);
        var isEndFilled = last == chunk.Period.LastDay && found[last].ReachesEnd;
        var isConfirmed = found.Where(day => day.Key >= last)
            .All(day => ledger.Confirms(query, day.Key, day.Value) && IsFinal(day.Key, hasGap: true));
        var name = folder.Keep(chunk, stamp, isEndFilled ? "" : ReportNames.EndMark(isConfirmed));

        // A reply that was cut to one day has all that it will have of that day.
        var kept = new Period(first, isConfirmed ? chunk.Period.LastDay
            : last == first || last == chunk.Period.LastDay ? last
            : last.AddDays(-1)).Days.ToList();
        foreach (var day in kept)
        {
            if (day == last && !isConfirmed && !found[day].ReachesEnd)
            {
                ledger.RecordUnconfirmed(query, day, found[day]);
            }
            else if (IsFinal(day, hasGap: !PublishedHours(day).All(rows.Hours.Contains)))
            {
                ledger.RecordComplete(query, day, name);
            }
        }

        return kept;
    }

    /// <summary>Records a day that lacks rows. True if that is now confirmed.</summary>
    private bool RecordLacking(OasisQuery query, DateOnly day, DayRows rows, string? name)
    {
        var isConfirmed = ledger.Confirms(query, day, rows) && IsFinal(day, hasGap: true);
        if (isConfirmed)
        {
            ledger.RecordComplete(query, day, name);
        }
        else
        {
            ledger.RecordUnconfirmed(query, day, rows);
        }

        return isConfirmed;
    }

    private void KeepUntimed(Chunk chunk, string name, long rows)
    {
        // A group is one trade date, so it cannot have been cut to fewer.
        if (chunk.Query.IsGroup)
        {
            RecordLacking(chunk.Query, chunk.Period.FirstDay, DayRows.None with { Digest = $"{rows} rows" }, name);
            return;
        }

        log.Warn($"{chunk}: {name} has no column of GMT interval times, so it may be cut short. "
            + "The next run asks again.");
    }

    private void FetchSingly(Chunk chunk, List<DateOnly> days, string cause)
    {
        if (days.Count > 0)
        {
            log.Info($"{chunk}: {cause}. Asking for one day at a time.");
            days.ForEach(day => Fetch(chunk.Only(day)));
        }
    }

    private void SetReply(OasisQuery query, List<DateOnly> days, Reply reply) =>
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
