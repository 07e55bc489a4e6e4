using RseReports.Metrics;

namespace RseReports.Pipeline.Outputs;

internal static class AtomicFile
{
    /// <summary>
    /// Lists the hash of each file that was written into its folder, to tell when one has been edited.
    /// </summary>
    public const string RecordName = ".rse-written";

    /// <summary>Writes a file whole or not at all. One that is already there must be ours, and unedited.</summary>
    /// <param name="ownStart">How such a file starts, in case its folder has no record of it.</param>
    public static void Replace(string path, byte[] bytes, string ownStart) =>
        Replace(path, partial => File.WriteAllBytes(partial, bytes), ownStart);

    /// <param name="write">Writes the content to the path that it is given.</param>
    public static void Replace(string path, Action<string> write, string? ownStart = null)
    {
        FilesInUse.Refuse(path);
        var (folder, name) = (Path.GetDirectoryName(path)!, Path.GetFileName(path));
        var record = Path.Combine(folder, RecordName);
        var lines = (File.Exists(record) ? File.ReadAllLines(record) : [])
            .ToLookup(line => line.Split(' ', 2)[^1] == name);
        if (File.Exists(path) && !lines[true].Any()
            && (ownStart is null || File.ReadLines(path).FirstOrDefault()?.StartsWith(ownStart.TrimEnd('\n')) != true))
        {
            throw new InputException(
                $"{path} was not written by this program, and would be overwritten. Move it, or give another --out.");
        }

        if (File.Exists(path) && lines[true].Any() && !lines[true].Contains($"{Hashes.OfFile(path)} {name}"))
        {
            throw new InputException(
                $"{path} was edited after it was written, and would be overwritten. Move it, or give another --out.");
        }

        Directory.CreateDirectory(folder);
        var partial = $"{path}.rse-partial";
        try
        {
            write(partial);
            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }

        File.WriteAllLines(record, [.. lines[false], $"{Hashes.OfFile(path)} {name}"]);
    }
}
