using RseReports.Metrics;
using RseReports.Sample;

namespace RseReports.Pipeline.Oasis;

/// <summary>Downloads the days that the data folder lacks, from a stand-in where a report gives nothing.</summary>
internal sealed class OasisFetcher(
    FetchRequest request, FetchPlan plan, DayLedger ledger, Downloader downloader, IRunLog log)
{
    private int total = plan.Requests;
    private int done;

    /// <summary>Tries everything, keeps what comes, and returns what did not.</summary>
    public static FetchOutcome Run(FetchRequest request, IRunLog log)
    {
        var reports = new OasisReports(request.Reports);
        request.Check();
        try
        {
            RefuseSynthetic(request.DataFolder);
            using var folder = new DownloadFolder(request.DataFolder);
            using var client = new OasisClient(request, folder, log);
            var ledger = new DayLedger(folder);
            var downloader = new Downloader(request, folder, ledger, client, log);
            return new OasisFetcher(request, new FetchPlan(request, reports, ledger), ledger, downloader, log).Run();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"Fetch cannot write to {request.DataFolder}: {fault.Message} Finished downloads are kept.", fault);
        }
    }

    private static void RefuseSynthetic(string folder)
    {
        if (Directory.Exists(folder) && Directory.EnumerateFiles(folder, $"{SampleMarket.FilePrefix}*.csv").Any())
        {
            throw new InputException(
                $"{folder} holds the synthetic market, and real data must not mix with it. "
                + "Give --data another folder.");
        }
    }

    private FetchOutcome Run()
    {
        plan.Announce(log);
        plan.Queries.ForEach(Fetch);

        List<MissingDownload> missing = downloader.Stop is { } stop ? [new("All that was still to come", stop)] : [];
        var noData = 0;
        var unfilled = plan.Queries.SelectMany(planned => planned.Days.SelectMany(day => WhyIncomplete(planned, day)));
        foreach (var days in unfilled.GroupBy(each => (each.Query, each.Reply), each => each.Day))
        {
            var (query, reply) = days.Key;
            var runs = query.Runs(days.Order());
            if (reply is Reply.Failed failed)
            {
                missing.AddRange(runs.Select(run => new MissingDownload(run.ToString(), failed) { Chunk = run }));
                continue;
            }

            noData += days.Count();
            foreach (var run in query.IsSparse ? [] : runs)
            {
                log.Warn($"{run}: no data. The next run asks again.");
            }
        }

        log.Info(
            $"Days of all queries: {downloader.DaysDownloaded:N0} downloaded, "
            + $"{plan.AlreadyComplete:N0} already complete, {noData:N0} with no data.");
        return new FetchOutcome(new FetchResult(downloader.DaysDownloaded, plan.AlreadyComplete, noData), missing);
    }

    private void Fetch(QueryPlan planned)
    {
        // A newer version may start at some date. So it is asked backwards, until it stops giving data.
        var chunks = planned.Query.Split(planned.Days);
        var misses = 0;
        foreach (var chunk in planned.HasOlderVersion ? chunks.Reverse() : chunks)
        {
            if (!planned.HasOlderVersion || misses < Downloader.FailuresInARow)
            {
                downloader.Fetch(chunk);
                misses = downloader.ReplyFor(planned.Query, chunk.Period.FirstDay) is Reply.Data ? 0 : misses + 1;
            }

            log.Progress(++done, total);
        }

        var lacking = planned.Days.Where(day =>
            downloader.ReplyFor(planned.Query, day) is var reply and not Reply.Data && reply != Reply.Throttled)
                .ToList();
        foreach (var standIn in planned.StandIns)
        {
            FetchMore(standIn, planned.Query, lacking.Where(day => !Has(planned, standIn, day)));
        }

        if (planned.HasOlderVersion)
        {
            FetchMore(planned.Query, planned.StandIns[0], lacking.Where(day =>
                downloader.ReplyFor(planned.Query, day) is null
                && !planned.StandIns.Any(other => Has(planned, other, day))));
        }
    }

    private void FetchMore(OasisQuery query, OasisQuery insteadOf, IEnumerable<DateOnly> days)
    {
        // A request for each day is too slow for days that OASIS has probably dropped.
        var chunks = query.Split(days.Where(day => query.Days > 1 || day >= request.OldestKept)).ToList();
        if (chunks.Count == 0 || downloader.Stop is not null)
        {
            return;
        }

        if (!downloader.HasGivenUp(query))
        {
            log.Info($"Asking for {query.Name}, version {query.Version}, where {insteadOf.Name} gave nothing: "
                + $"{FetchPlan.Cost(chunks.Count, request.Pause)}.");
        }

        total += chunks.Count;
        foreach (var chunk in chunks)
        {
            downloader.Fetch(chunk);
            log.Progress(++done, total);
        }
    }

    private bool Has(QueryPlan planned, OasisQuery query, DateOnly day) =>
        downloader.ReplyFor(query, day) is Reply.Data || (!planned.AsksAgain && ledger.IsComplete(query, day));

    /// <summary>The replies that explain why a day is not whole. None if it is.</summary>
    private IEnumerable<(OasisQuery Query, Reply Reply, DateOnly Day)> WhyIncomplete(QueryPlan planned, DateOnly day)
    {
        if (Has(planned, planned.Query, day)
            || (planned.StandIns.Any() && planned.StandIns.All(other => Has(planned, other, day))))
        {
            yield break;
        }

        var asked = planned.StandIns.Prepend(planned.Query)
            .Select(query => (Query: query, Reply: downloader.ReplyFor(query, day)))
            .ToList();
        var isAnswered = asked.Exists(each => each.Reply is Reply.Data or Reply.NoData);
        foreach (var (query, reply) in asked)
        {
            // That one form of a report is refused is no fault when the other answers.
            var isExcused = isAnswered && (query == planned.Query || asked[0].Reply is Reply.NoData);
            if (reply is Reply.NoData || (reply is Reply.Failed failed && (failed.IsTransient || !isExcused)))
            {
                yield return (query, reply, day);
            }
        }
    }
}
