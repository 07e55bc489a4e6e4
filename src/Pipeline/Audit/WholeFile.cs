using RseReports.Metrics;

namespace RseReports.Pipeline.Audit;

internal static class WholeFile
{
    /// <summary>Writes a file whole or not at all. One that is already there must start as ours do.</summary>
    public static void Replace(string path, byte[] bytes, string ownStart)
    {
        FilesInUse.Refuse(path);
        if (File.Exists(path) && File.ReadLines(path).FirstOrDefault()?.StartsWith(ownStart.TrimEnd('\n')) != true)
        {
            throw new InputException(
                $"{path} was not written by this program, and would be overwritten. Move it, or give another --out.");
        }

        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        var partial = $"{path}.rse-partial";
        File.WriteAllBytes(partial, bytes);
        File.Move(partial, path, overwrite: true);
    }
}
