using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Merging;

/// <summary>
/// A source that lists only exceptions. From its start to its end any other test passed, or any other conformance
/// was 0.
/// </summary>
/// <param name="Markets">Empty for a list of failed tests.</param>
/// <param name="IsOfAllAreas">Whether it also covers the areas that only other lists name.</param>
internal sealed record ExceptionList(
    DateTime Start, DateTime End, IReadOnlyList<string> Markets, IReadOnlyList<string> Areas, bool IsOfAllAreas)
{
    /// <summary>The <c>source_row</c> of a row that the source implies and does not have.</summary>
    public const int ImpliedRow = 0;

    /// <summary>Whether a mapping states its dates. Then no other list covers its areas.</summary>
    public bool IsStated { get; init; }

    /// <summary>The source's rows together with about as many as it implies.</summary>
    public StoredRows Spanning(StoredRows listed) => new(
        listed.Count + ((long)(End - Start).TotalMinutes / 5 * (IsOfAllAreas ? WeimArea.All.Count : Areas.Count)),
        listed.First < Start ? listed.First : Start,
        listed.Last >= End ? listed.Last : End.AddMinutes(-5));

    /// <summary>
    /// Stores the zeros of each new list, and of every list once the areas that they name together have changed: an
    /// area that is absent from one file was not adjusted on its days.
    /// </summary>
    /// <returns>The sources whose rows changed.</returns>
    public static List<Source> FillZeros(Database database, List<Source> before, List<Source> after)
    {
        static HashSet<string> Named(List<Source> sources) =>
            [.. sources.SelectMany(source => source.ExceptionList is { IsStated: false } list ? list.Areas : [])];
        var named = Named(after);
        var filled = named.SetEquals(Named(before)) ? before.Select(source => source.Id).ToHashSet() : [];
        var unfilled = after.FindAll(source => source.ExceptionList is not null && !filled.Contains(source.Id));
        unfilled.ForEach(source => source.ExceptionList!.Fill(database, source.Id, named));
        return unfilled;
    }

    private void Fill(Database database, int sourceId, IEnumerable<string> named)
    {
        if (Markets.Count == 0)
        {
            FillPasses(database, sourceId);
            return;
        }

        // An area that the file does not name may not have joined yet.
        DateTime Since(string area) =>
            !Areas.Contains(area) && WeimArea.All.FirstOrDefault(known => known.Code == area)?.Joined is { } joined
            && PacificTime.StartOf(joined) > Start ? PacificTime.StartOf(joined) : Start;
        var series = from area in IsOfAllAreas ? named : Areas
                     from market in Markets
                     select $"({SqlText.Literal(area)}, '{market}', timestamp '{Since(area):s}')";
        database.Execute($"""
            delete from store.markets where source_id = {sourceId} and source_row = {ImpliedRow};
            insert into store.markets by name
            select *, 0 as conformance_mw, {sourceId} as source_id, {ImpliedRow} as source_row
            from (
              select area, market,
                unnest(range(since, timestamp '{End:s}', to_minutes(if(market = 'RTD', 5, 15)))) as interval_start
              from (values {string.Join(", ", series)}) as series (area, market, since))
            anti join (from store.markets where source_id = {sourceId}) using (area, market, interval_start)
            """);
    }

    private void FillPasses(Database database, int sourceId) => database.Execute($"""
        delete from store.rse_tests where source_id = {sourceId} and source_row = {ImpliedRow};
        insert into store.rse_tests by name
        select *, false as failed, {sourceId} as source_id, {ImpliedRow} as source_row
        from (
          select *, 'T-40' as run
          from unnest([{string.Join(", ", Areas.Select(SqlText.Literal))}]) as areas (area),
            range(timestamp '{Start:s}', timestamp '{End:s}', interval 15 minute) as starts (interval_start),
            unnest(['capacity', 'flexibility']) as tests (test), unnest(['up', 'down']) as directions (direction))
        anti join (from store.rse_tests where source_id = {sourceId}) using (area, interval_start, run, test, direction)
        """);
}
