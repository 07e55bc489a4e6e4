namespace RseReports.Pipeline.Ingest;

/// <summary>
/// Lets a report start on the warehouse as it is, while the raw files are still being hashed. Sizes and times only
/// decide whether that is worth trying: nothing may be written or told as done until the hashes have agreed.
/// </summary>
internal sealed class UnchangedGuess
{
    private Task<bool> check = Task.FromResult(true);

    /// <summary>Waits for the hashes. True too if no guess was made.</summary>
    public bool Holds() => check.GetAwaiter().GetResult();

    /// <summary>Whether a folder holds just these files, each of its size and last written before a time.</summary>
    public static bool IsLikely(string folder, IEnumerable<string> paths, List<RawFile> loaded, DateTime before)
    {
        try
        {
            return paths.Order(StringComparer.Ordinal).SequenceEqual(loaded.Select(file => file.Path))
                && loaded.TrueForAll(file => new FileInfo(Path.Combine(folder, file.Path)) is var found
                    && found.Length == file.Bytes && found.LastWriteTimeUtc < before);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    public void Check(List<RawFile> loaded, Func<List<RawFile>> scan) =>
        check = Task.Run(scan).ContinueWith(
            found => found.IsCompletedSuccessfully && found.Result.SequenceEqual(loaded), TaskScheduler.Default);
}
