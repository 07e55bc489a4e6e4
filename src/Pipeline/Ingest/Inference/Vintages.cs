namespace RseReports.Pipeline.Ingest.Inference;

/// <summary>Chooses among a file's forecasts of one interval. The merge does the same across files.</summary>
internal static class Vintages
{
    /// <summary>The highest wins: a row of its own interval before an hourly one, and then the later.</summary>
    public const string Rank = "epoch(published)::bigint + if(intervals = 1, 1::bigint << 40, 0)";

    /// <returns>How many rows were dropped.</returns>
    public static long KeepLast(IncomingFile file)
    {
        if (file.Layout.Mapping.Vintage is null)
        {
            return 0;
        }

        var table = file.Layout.Table;
        var values = table.Values.Select(column => column.Name).Where(file.Layout.Gives).DefaultIfEmpty("null");
        long Count() => file.Database.Scalar<long>("select count(*) from incoming");
        var before = Count();
        file.Change($"""
            create or replace temp table incoming as
            from incoming where published is null or coalesce({string.Join(", ", values)}) is not null
            qualify published is null or published = max(published) over (partition by {table.KeyList}, intervals)
            """);
        return before - Count();
    }
}
