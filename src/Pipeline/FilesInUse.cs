using RseReports.Metrics;

namespace RseReports.Pipeline;

/// <summary>Windows lets nobody replace a file that Acrobat or Excel has open, and does not say which it is.</summary>
internal static class FilesInUse
{
    // A virus scanner or an indexer holds a new file for a moment.
    private const int Tries = 5;
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(200);

    /// <summary>Stops the run unless each of these files is absent or can be replaced.</summary>
    public static void Refuse(params IEnumerable<string> paths)
    {
        var existing = paths.Where(File.Exists).ToList();
        if (OperatingSystem.IsWindows() && existing.Find(path => new FileInfo(path).IsReadOnly) is { } kept)
        {
            throw new InputException($"Nothing was replaced, because {kept} is read-only. Give another --out.");
        }

        var open = existing.FindAll(IsOpen);
        for (var tried = 1; open.Count > 0 && tried < Tries; tried++)
        {
            Thread.Sleep(Pause);
            open = open.FindAll(IsOpen);
        }

        if (open.Count > 0)
        {
            throw new InputException(
                $"Nothing was replaced, because another program has {(open.Count == 1 ? "this file" : "these files")} "
                + $"open:\n  {string.Join("\n  ", open)}\n"
                + $"Close {(open.Count == 1 ? "it" : "them")} and run again, or give another --out.");
        }
    }

    /// <summary>Holds a lock file, so that one run at a time works on what it guards.</summary>
    public static FileStream Lock(string path, string refusal, FileOptions options = FileOptions.None)
    {
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, 1, options);
        }
        catch (IOException fault) when (File.Exists(path))
        {
            throw new InputException(refusal, fault);
        }
    }

    /// <summary>A file's first bytes, even while another program has it open.</summary>
    public static byte[] Head(string path, int most)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return new BinaryReader(file).ReadBytes(most);
    }

    private static bool IsOpen(string path)
    {
        try
        {
            File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.None).Dispose();
            return false;
        }
        catch (IOException fault)
        {
            return fault is not FileNotFoundException;
        }
    }
}
