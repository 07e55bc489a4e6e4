using System.IO.Compression;
using RseReports.Metrics;
using RseReports.Pipeline.Ingest;

namespace RseReports.Pipeline.Outputs;

/// <summary>A folder that the user named, or a zip file of one, unpacked until this is disposed.</summary>
internal sealed class GivenFolder : IDisposable
{
    private const int MostEntries = 200_000;

    private readonly ScratchFolder? scratch;

    private GivenFolder(string root, ScratchFolder? scratch) => (Root, this.scratch) = (root, scratch);

    public string Root { get; }

    /// <param name="wanted">Which files of a zip to unpack; null for all.</param>
    public static GivenFolder Open(string path, Func<string, bool>? wanted = null)
    {
        if (!File.Exists(path))
        {
            return new GivenFolder(path, null);
        }

        var scratch = new ScratchFolder();
        try
        {
            // A large release has each year's downloads in a zip of their own.
            var years = Path.GetFileName(path) == "raw-data.zip"
                ? Directory.GetFiles(Path.GetDirectoryName(path)!, "raw-data-2???.zip")
                : [];
            Array.ForEach([path, .. years], zip => Unpack(zip, scratch, wanted ?? (_ => true)));
            return new GivenFolder(scratch.Root, scratch);
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            scratch.Dispose();
            throw new InputException($"{path} is no folder, and cannot be unpacked as a zip: {fault.Message}", fault);
        }
    }

    public void Dispose() => scratch?.Dispose();

    // A zip may come from anybody. Its files are written as plain files, whatever links or modes it records.
    private static void Unpack(string path, ScratchFolder scratch, Func<string, bool> wanted)
    {
        // A pipe or a device has no length, and opening one could wait for ever.
        var file = new FileInfo(path);
        var packed = (file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file).Length;
        using var zip = packed > 0 ? ZipFile.OpenRead(path) : throw new InvalidDataException("It is empty.");
        RefuseOversized(zip, packed);
        foreach (var entry in zip.Entries
            .Where(entry => entry.FullName is not [.., '/' or '\\'] && wanted(SafeName(entry))))
        {
            var target = scratch[SafeName(entry)];
            if (Path.Exists(target))
            {
                throw new InvalidDataException($"It holds '{entry.FullName}' twice.");
            }

            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            using var source = entry.Open();
            using var copy = new FileStream(target, FileMode.CreateNew);
            source.CopyTo(copy);
        }
    }

    // The stated lengths can be trusted, because an entry is never inflated beyond its own.
    private static void RefuseOversized(ZipArchive zip, long packed)
    {
        var most = Math.Clamp(packed * Limits.PackingRatio, Limits.AnyRatioBytes, Limits.UnpackedBytes);
        if (zip.Entries.Count > MostEntries
            || zip.Entries.Sum(entry => (double)Math.Max((ulong)entry.Length, (ulong)entry.CompressedLength)) > most)
        {
            throw new InvalidDataException(
                $"It holds more than {MostEntries:N0} files or {most >> 20:N0} MiB, the limit for a zip of its size. "
                + "If you trust it, unpack it yourself.");
        }
    }

    private static string SafeName(ZipArchiveEntry entry)
    {
        var name = entry.FullName.Replace('\\', '/');
        var leaves = name is "" or ['/', ..] or [_, ':', ..]
            || name.Contains('\0')
            || name.Split('/').Any(part => part.TrimEnd(' ') == "..");
        return leaves ? throw new InvalidDataException($"The path '{entry.FullName}' leaves its folder.") : name;
    }
}
