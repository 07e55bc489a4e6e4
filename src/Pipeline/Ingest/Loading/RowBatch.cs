using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>
/// Gathers the rows of several files and stores them together, since the statements that store one small file take
/// longer than reading it.
/// </summary>
internal sealed class RowBatch(Database database) : IDisposable
{
    private const long MostBytes = 4 << 20;
    private const long MostRows = 500_000;

    private readonly Dictionary<StagingShape, Staging> open = [];
    private int stagings;
    private long waitingRows;

    public Database Database => database;

    /// <summary>Cuts files into batches, the largest first so that the workers end together.</summary>
    public static List<List<RawFile>> Cut(IReadOnlyList<RawFile> files)
    {
        var share = Math.Min(MostBytes, files.Sum(file => file.Bytes) / (2 * Environment.ProcessorCount));
        var (batches, bytes) = (new List<List<RawFile>>(), 0L);
        foreach (var file in files)
        {
            if (batches.Count == 0 || (bytes += file.Bytes) > share)
            {
                batches.Add([]);
                bytes = file.Bytes;
            }

            batches[^1].Add(file);
        }

        return [.. batches.OrderByDescending(batch => batch.Sum(file => file.Bytes))];
    }

    public Staging For(StagingShape shape) =>
        open.TryGetValue(shape, out var staging) ? staging : open[shape] = new Staging(database, shape, stagings++);

    /// <summary>Leaves a source's staged rows to be stored by <see cref="Flush"/>.</summary>
    public void Defer(StagingShape shape, int sourceId, long rows)
    {
        open[shape].Waiting.Add(sourceId);
        if ((waitingRows += rows) > MostRows)
        {
            Flush();
        }
    }

    /// <summary>Stores what waits in a staging, and leaves the caller to drop it.</summary>
    public Staging Close(StagingShape shape)
    {
        open.Remove(shape, out var staging);
        staging!.Close();
        return staging;
    }

    public void Flush()
    {
        open.Keys.ToList().ForEach(shape => Close(shape).Drop());
        waitingRows = 0;
    }

    public void Dispose() => open.Values.ToList().ForEach(staging => staging.Dispose());
}
