using RseReports.Metrics;
using RseReports.Metrics.Market;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Sample;

namespace RseReports.Pipeline.Oasis;

/// <summary>Downloads the days of a period that the data folder lacks.</summary>
internal sealed class OasisFetcher
{
    // A day's last rows take a while to be published, and a gap may be filled for some days after.
    private static readonly TimeSpan PublishedAfter = TimeSpan.FromHours(1);
    private static readonly TimeSpan GapsFinalAfter = TimeSpan.FromDays(7);

    private readonly DownloadFolder folder;
    private readonly OasisClient client;
    private readonly DayLedger ledger;
    private readonly TimeProvider clock;
    private readonly IRunLog log;
    private readonly List<string> missing = [];
    private int downloaded;
    private int noData;

    private OasisFetcher(DownloadFolder folder, OasisClient client, TimeProvider clock, IRunLog log) =>
        (this.folder, this.client, ledger, this.clock, this.log) = (folder, client, new DayLedger(folder), clock, log);

    private DateTime Now => clock.GetUtcNow().UtcDateTime;

    /// <exception cref="InputException">A chunk is missing. All the others have been tried, and kept.</exception>
    public static FetchResult Run(FetchRequest request, IRunLog log)
    {
        var queries = OasisQuery.Named(request.Reports);
        try
        {
            Check(request);
            using var folder = new DownloadFolder(request.DataFolder);
            using var client = new OasisClient(request, folder, log);
            return new OasisFetcher(folder, client, request.Clock, log).Fetch(queries, request);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"Fetch cannot write to {request.DataFolder}: {fault.Message} Finished downloads are kept.", fault);
        }
    }

    private static void Check(FetchRequest request)
    {
        if (request.BaseAddress is not { IsAbsoluteUri: true, Scheme: "http" or "https", Query: "" })
        {
            throw new InputException(
                $"The OASIS address '{request.BaseAddress}' must start with https:// or http:// and have no query.");
        }

        if (request.Pause < TimeSpan.Zero || request.Pause > TimeSpan.FromHours(1))
        {
            throw new InputException("The pause between requests must be from 0 to 3,600 seconds.");
        }

        if (request.Period.Start > request.Clock.GetUtcNow().UtcDateTime)
        {
            throw new InputException($"The period {request.Period} has not begun.");
        }

        if (Directory.Exists(request.DataFolder)
            && Directory.EnumerateFiles(request.DataFolder, $"{SampleMarket.FilePrefix}*.csv").Any())
        {
            throw new InputException(
                $"{request.DataFolder} holds the synthetic market, and real data must not mix with it. "
                + "Give --data another folder.");
        }
    }

    private FetchResult Fetch(IReadOnlyList<OasisQuery> queries, FetchRequest request)
    {
        var days = request.Period.Days.Where(day => PacificTime.StartOf(day) <= Now).ToList();
        var chunks = queries.SelectMany(
            query => query.Split(days.Where(day => request.Revisions || !ledger.IsComplete(query, day)))).ToList();
        var skipped = (queries.Count * days.Count) - chunks.Sum(chunk => chunk.Period.Days.Count());
        log.Stage("Fetch", $"{Wording.Count(chunks.Count, "request")}, {request.Pause.TotalSeconds:0.#} s apart");
        foreach (var (index, chunk) in chunks.Index())
        {
            Fetch(chunk);
            log.Progress(index + 1, chunks.Count);
        }

        if (days[^1] < request.Period.LastDay)
        {
            log.Warn($"The days after {days[^1]:O} have not begun, and were not asked for.");
        }

        log.Info(
            $"Days of all queries: {downloaded:N0} downloaded, {skipped:N0} already complete, "
            + $"{noData:N0} with no data.");
        return missing.Count == 0
            ? new FetchResult(downloaded, skipped, noData)
            : throw new InputException(Wording.Listing(
                $"Fetch is missing {Wording.Count(missing.Count, "chunk")}. The rest is kept; run it again to resume.",
                missing));
    }

    private void Fetch(Chunk chunk)
    {
        switch (client.Get(chunk))
        {
            case Reply.Data data:
                Keep(chunk, data);
                break;
            case Reply.NoData:
                noData += chunk.Period.Days.Count();
                log.Warn($"{chunk}: no data. The next run asks again.");
                break;
            case Reply.Throttled:
                missing.Add($"{chunk}: throttled, still after {OasisClient.Attempts} attempts. Try a longer --pause.");
                break;
            case Reply.Failed { IsTooWide: true } failed when !chunk.IsOneDay:
                FetchSingly(chunk, [.. chunk.Period.Days], failed.Cause);
                break;
            case Reply.Failed failed:
                missing.Add($"{chunk}: failed, as {failed.Cause}.");
                break;
        }
    }

    private void Keep(Chunk chunk, Reply.Data data)
    {
        var days = chunk.Period.Days.ToList();
        string Store() => folder.Keep(chunk, data.Stamp ?? $"{PacificTime.WallClock(Now):yyyyMMdd_HH_mm_ss}");
        if (data.Hours is not { } hours)
        {
            downloaded += days.Count;
            log.Warn($"{chunk}: {Store()} has no column of GMT interval times, so it may be cut short. "
                + "The next run asks again.");
            return;
        }

        var name = hours.Any(hour => hour >= chunk.Period.Start && hour < chunk.Period.End) ? Store() : null;
        if (name is null && chunk.IsOneDay)
        {
            missing.Add($"{chunk}: failed, as the reply holds only rows of other days.");
            return;
        }

        // A wide reply that lacks hours may have been cut. What a request for one day lacks, OASIS lacks.
        var lacking = days.ToDictionary(day => day, day => PublishedHours(day).Count(hour => !hours.Contains(hour)));
        var kept = days.FindAll(day => name is not null && (chunk.IsOneDay || lacking[day] == 0));
        downloaded += kept.Count;
        if (name is not null)
        {
            ledger.Record(chunk.Query, kept.Where(day => IsFinal(day, hasGap: lacking[day] > 0)), name);
        }

        if (kept.Count < days.Count)
        {
            FetchSingly(chunk, [.. days.Except(kept)],
                $"the reply lacks all or part of {Wording.Count(days.Count - kept.Count, "day")}");
        }
        else if (lacking.Values.Sum() is > 0 and var gaps)
        {
            log.Warn($"{chunk}: OASIS has no rows for {Wording.Count(gaps, "hour")}.");
        }
    }

    private void FetchSingly(Chunk chunk, List<DateOnly> days, string cause)
    {
        log.Info($"{chunk}: {cause}. Asking for one day at a time.");
        days.ForEach(day => Fetch(chunk.Only(day)));
    }

    private bool IsFinal(DateOnly day, bool hasGap) =>
        PacificTime.StartOf(day.AddDays(1)) + (hasGap ? GapsFinalAfter : PublishedAfter) <= Now;

    private IEnumerable<DateTime> PublishedHours(DateOnly day)
    {
        var (start, end) = (PacificTime.StartOf(day), PacificTime.StartOf(day.AddDays(1)));
        for (var hour = start; hour < end && hour.AddHours(1) + PublishedAfter <= Now; hour = hour.AddHours(1))
        {
            yield return hour;
        }
    }
}
