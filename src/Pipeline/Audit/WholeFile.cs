using RseReports.Metrics;

namespace RseReports.Pipeline.Audit;

internal static class WholeFile
{
    /// <summary>
    /// Lists the hash of each file that was written into its folder, to tell when one has been edited.
    /// </summary>
    public const string RecordName = ".rse-written";

    /// <summary>Writes a file whole or not at all. One that is already there must be ours, and unedited.</summary>
    public static void Replace(string path, byte[] bytes, string ownStart)
    {
        FilesInUse.Refuse(path);
        if (File.Exists(path) && File.ReadLines(path).FirstOrDefault()?.StartsWith(ownStart.TrimEnd('\n')) != true)
        {
            throw new InputException(
                $"{path} was not written by this program, and would be overwritten. Move it, or give another --out.");
        }

        var (folder, name) = (Path.GetDirectoryName(path)!, Path.GetFileName(path));
        var record = Path.Combine(folder, RecordName);
        var lines = (File.Exists(record) ? File.ReadAllLines(record) : []).ToLookup(line => line.EndsWith($" {name}"));
        if (File.Exists(path) && lines[true].Any() && !lines[true].Contains($"{Hashes.OfFile(path)} {name}"))
        {
            throw new InputException(
                $"{path} was edited after it was written, and would be overwritten. Move it, or give another --out.");
        }

        Directory.CreateDirectory(folder);
        var partial = $"{path}.rse-partial";
        File.WriteAllBytes(partial, bytes);
        File.Move(partial, path, overwrite: true);
        File.WriteAllLines(record, [.. lines[false], $"{Hashes.Of(bytes)} {name}"]);
    }
}
