using RseReports.Metrics;

namespace RseReports.Pipeline.Runs;

/// <summary>
/// Replaces a folder's report. Every file is first written in full to a staging folder, so a failure or a full disk
/// leaves the last report whole; only renames follow. A file is ours only while it has the hash that a manifest in the
/// folder lists for it.
/// </summary>
internal static class OutputFolder
{
    private const string StagingName = ".rse-staging";
    private const string LockName = ".rse-lock";

    public static void Publish(string folder, IReadOnlyDictionary<string, byte[]> files, Manifest manifest) =>
        Interruption.Await(() =>
        {
            Replace(folder, files, manifest);
            Interruption.CountReport();
        });

    private static void Replace(string folder, IReadOnlyDictionary<string, byte[]> files, Manifest manifest)
    {
        Directory.CreateDirectory(folder);
        using var folderLock = FilesInUse.Lock(
            Path.Combine(folder, LockName),
            $"Another run is writing to {folder}. Wait for it, or give another --out.",
            FileOptions.DeleteOnClose);
        var staging = Path.Combine(folder, StagingName);
        FinishInterruptedSwap(folder, staging);
        RefuseFilesInUse(folder, manifest);
        RefuseToOverwriteOthers(folder, manifest);
        try
        {
            Workers.Each(files.Keys, Stage);

            // Again, since writing to a network drive takes long enough for somebody to open one.
            RefuseFilesInUse(folder, manifest);
            RefuseToOverwriteOthers(folder, manifest);

            // Last, because a readable manifest is what marks the staging folder as complete.
            WriteThrough(Path.Combine(staging, Manifest.FileName), manifest.ToBytes());
        }
        catch (Exception fault) when (fault is IOException or InputException && Directory.Exists(staging))
        {
            Directory.Delete(staging, recursive: true);
            throw;
        }

        Swap(folder, staging, manifest);

        void Stage(string file)
        {
            if (FileCheck.Hash(folder, file) != manifest.Outputs[file])
            {
                WriteThrough(Path.Combine(staging, file), files[file]);
            }
        }
    }

    private static void FinishInterruptedSwap(string folder, string staging)
    {
        if (Manifest.Find(staging) is { } staged)
        {
            RefuseFilesInUse(folder, staged);
            RefuseToOverwriteOthers(folder, staged);
            Swap(folder, staging, staged);
        }
        else if (Directory.Exists(staging))
        {
            Directory.Delete(staging, recursive: true);
        }
    }

    private static void RefuseFilesInUse(string folder, Manifest manifest)
    {
        // The manifest comes first, as it cannot be read while it is held.
        FilesInUse.Refuse(Path.Combine(folder, Manifest.FileName));
        FilesInUse.Refuse(manifest.Outputs.Keys.Union(Manifest.Find(folder)?.Outputs.Keys ?? [])
            .Select(file => Path.GetFullPath(file, folder)));
    }

    private static void RefuseToOverwriteOthers(string folder, Manifest manifest)
    {
        var earlier = Manifest.Find(folder);
        var inTheWay = manifest.Outputs
            .Where(file => Directory.Exists(Path.Combine(folder, file.Key))
                || (FileCheck.Hash(folder, file.Key) is { } hash
                    && hash != file.Value && hash != earlier?.Outputs.GetValueOrDefault(file.Key)))
            .Select(file => file.Key)
            .Concat(earlier is null && Path.Exists(Path.Combine(folder, Manifest.FileName)) ? [Manifest.FileName] : [])
            .ToLookup(file => earlier?.Outputs.ContainsKey(file) == true);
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

    private static void Swap(string folder, string staging, Manifest manifest)
    {
        // A file that was edited since we wrote it is no longer ours to delete.
        var outdated = (Manifest.Find(folder)?.Outputs ?? Manifest.Sorted([]))
            .Where(file => !manifest.Outputs.ContainsKey(file.Key) && FileCheck.Hash(folder, file.Key) == file.Value)
            .Select(file => Path.Combine(folder, file.Key))
            .ToList();
        var staged = manifest.Outputs.Keys.Where(file => File.Exists(Path.Combine(staging, file))).ToList();
        staged.ForEach(file => Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(folder, file))!));
        outdated.ForEach(File.Delete);
        foreach (var file in staged.Append(Manifest.FileName))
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

    private static void WriteThrough(string path, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var file = File.Create(path);
        file.Write(bytes);
        file.Flush(flushToDisk: true);
    }
}
