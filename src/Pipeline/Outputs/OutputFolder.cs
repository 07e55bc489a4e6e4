using RseReports.Metrics;

namespace RseReports.Pipeline.Outputs;

/// <summary>
/// Replaces a folder's report. Every file is first written in full to a staging folder, so a failure or a full disk
/// leaves the last report whole; only renames follow. A file is ours only while it has the hash that a list in the
/// folder gives for it.
/// </summary>
/// <param name="listName">The file that lists the others, such as a manifest.</param>
/// <param name="readList">Gives the hashes in a folder's list, or null if it has none that can be read.</param>
internal sealed class OutputFolder(
    string folder, string listName, Func<string, IReadOnlyDictionary<string, string>?> readList)
{
    private const string StagingName = ".rse-staging";
    private const string LockName = ".rse-lock";

    private readonly string staging = Path.Combine(folder, StagingName);

    public static void Publish(string folder, IReadOnlyDictionary<string, byte[]> files, Manifest manifest) =>
        new OutputFolder(folder, Manifest.FileName, place => Manifest.Find(place)?.Outputs)
            .Publish(manifest.Outputs, manifest.ToBytes(), file => new MemoryStream(files[file]));

    public void Publish(IReadOnlyDictionary<string, string> hashes, byte[] list, Func<string, Stream> open) =>
        Interruption.Await(() =>
        {
            Replace(hashes, list, open);
            Interruption.CountReport();
        });

    private void Replace(IReadOnlyDictionary<string, string> hashes, byte[] list, Func<string, Stream> open)
    {
        Directory.CreateDirectory(folder);
        using var folderLock = FilesInUse.Lock(
            Path.Combine(folder, LockName),
            $"Another run is writing to {folder}. Wait for it, or give another --out.",
            FileOptions.DeleteOnClose);
        FinishInterruptedSwap();
        RefuseFilesInUse(hashes);
        RefuseToOverwriteOthers(hashes);
        try
        {
            Workers.Each(hashes.Keys, Stage);

            // Again, since writing to a network drive takes long enough for somebody to open one.
            RefuseFilesInUse(hashes);
            RefuseToOverwriteOthers(hashes);

            // Last, because a readable list is what marks the staging folder as complete.
            WriteThrough(Path.Combine(staging, listName), new MemoryStream(list));
        }
        catch (Exception fault)
            when (fault is IOException or UnauthorizedAccessException or InputException && Directory.Exists(staging))
        {
            Directory.Delete(staging, recursive: true);
            throw;
        }

        Swap(hashes);

        void Stage(string file)
        {
            if (FileCheck.Hash(folder, file) != hashes[file])
            {
                WriteThrough(Path.Combine(staging, file), open(file));
            }
        }
    }

    private void FinishInterruptedSwap()
    {
        if (readList(staging) is { } staged)
        {
            RefuseFilesInUse(staged);
            RefuseToOverwriteOthers(staged);
            Swap(staged);
        }
        else if (Directory.Exists(staging))
        {
            Directory.Delete(staging, recursive: true);
        }
    }

    private void RefuseFilesInUse(IReadOnlyDictionary<string, string> hashes)
    {
        // The list comes first, as it cannot be read while it is held.
        FilesInUse.Refuse(Path.Combine(folder, listName));
        FilesInUse.Refuse(hashes.Keys.Union(readList(folder)?.Keys ?? [])
            .Select(file => Path.GetFullPath(file, folder)));
    }

    private void RefuseToOverwriteOthers(IReadOnlyDictionary<string, string> hashes)
    {
        var earlier = readList(folder);
        var inTheWay = hashes
            .Where(file => Directory.Exists(Path.Combine(folder, file.Key))
                || (FileCheck.Hash(folder, file.Key) is { } hash
                    && hash != file.Value && hash != earlier?.GetValueOrDefault(file.Key)))
            .Select(file => file.Key)
            .Concat(earlier is null && Path.Exists(Path.Combine(folder, listName)) ? [listName] : [])
            .ToLookup(file => earlier?.ContainsKey(file) == true);
        if (inTheWay.Count > 0)
        {
            var kinds = inTheWay.Select(files =>
                (files.Key ? "were edited after their run" : "no earlier run is known to have written")
                + $": {Wording.Some([.. files], 5)}");
            throw new InputException(
                $"{folder} holds files that this run would overwrite and that "
                + $"{string.Join("; and files that ", kinds)}. "
                + "Nothing was replaced. Move or delete them, or give another --out.");
        }
    }

    private void Swap(IReadOnlyDictionary<string, string> hashes)
    {
        // A file that was edited since we wrote it is no longer ours to delete.
        var outdated = (readList(folder) ?? Manifest.Sorted([]))
            .Where(file => !hashes.ContainsKey(file.Key) && FileCheck.Hash(folder, file.Key) == file.Value)
            .Select(file => Path.Combine(folder, file.Key))
            .ToList();
        var staged = hashes.Keys.Where(file => File.Exists(Path.Combine(staging, file))).ToList();
        staged.ForEach(file => Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(folder, file))!));
        outdated.ForEach(File.Delete);
        foreach (var file in staged.Append(listName))
        {
            try
            {
                File.Move(Path.Combine(staging, file), Path.Combine(folder, file), overwrite: true);
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                throw new InputException(
                    $"{Path.GetFullPath(file, folder)} cannot be replaced, so the folder holds files of two runs. "
                    + $"Close any program that has it open, and run again. ({fault.Message})",
                    fault);
            }
        }

        Directory.Delete(staging, recursive: true);
    }

    private static void WriteThrough(string path, Stream content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var file = File.Create(path);
        using var source = content;
        source.CopyTo(file);
        file.Flush(flushToDisk: true);
    }
}
