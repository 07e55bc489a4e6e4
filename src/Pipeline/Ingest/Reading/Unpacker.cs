using System.IO.Compression;
using System.IO.Hashing;

namespace RseReports.Pipeline.Ingest.Reading;

/// <summary>
/// Unpacks one raw file within the limits, under names of our own, so that a member's name cannot lead anywhere. It
/// checks a zip member's CRC, which .NET does not. UseStrictValidation in Directory.Build.props catches a cut gzip.
/// </summary>
internal sealed class Unpacker(string scratchFolder, long packedBytes)
{
    private readonly long allowed =
        Math.Clamp(packedBytes * Limits.PackingRatio, Limits.AnyRatioBytes, Limits.UnpackedBytes);
    private long unpacked;
    private int members;

    public bool Made(string path) => Path.GetDirectoryName(path) == scratchFolder;

    public string NewPath() => Path.Combine(scratchFolder, Guid.NewGuid().ToString("N"));

    public string Copy(string path)
    {
        var copy = NewPath();
        using var from = SheetReader.OpenShared(path);
        using var to = File.Create(copy);
        from.CopyTo(to);
        return copy;
    }

    /// <summary>Refuses an archive by what it declares, before any work is done.</summary>
    public void CheckLimits(ZipArchive zip, long mostBytes)
    {
        if ((members += zip.Entries.Count) > Limits.ArchiveMembers)
        {
            throw new UnreadableFileException(
                $"The archive has more than {Limits.ArchiveMembers:N0} members, the limit.");
        }

        if (zip.Entries.Any(entry => entry.IsEncrypted))
        {
            throw new UnreadableFileException("The archive is protected by a password. Unpack it first.");
        }

        if (zip.Entries.Sum(entry => (double)entry.Length) > Math.Min(allowed - unpacked, mostBytes))
        {
            throw TooLarge(Math.Min(allowed, mostBytes));
        }
    }

    public void Verify(ZipArchiveEntry entry) => Unpack(entry, Stream.Null);

    public string Extract(ZipArchiveEntry entry)
    {
        var copy = NewPath();
        using var to = File.Create(copy);
        Unpack(entry, to);
        return copy;
    }

    public string Gunzip(string path)
    {
        var copy = NewPath();
        using var from = SheetReader.OpenShared(path);
        using var to = File.Create(copy);
        using var gzip = new GZipStream(from, CompressionMode.Decompress);
        CopyWithinLimit(gzip, to);
        return copy;
    }

    private void Unpack(ZipArchiveEntry entry, Stream to)
    {
        using var from = entry.Open();
        if (CopyWithinLimit(from, to) != entry.Crc32)
        {
            throw new InvalidDataException($"{entry.FullName} does not match its checksum.");
        }
    }

    private uint CopyWithinLimit(Stream from, Stream to)
    {
        var (buffer, checksum) = (new byte[1 << 16], new Crc32());
        for (var read = from.Read(buffer); read > 0; read = from.Read(buffer))
        {
            if ((unpacked += read) > allowed)
            {
                throw TooLarge(allowed);
            }

            checksum.Append(buffer.AsSpan(0, read));
            to.Write(buffer, 0, read);
        }

        return checksum.GetCurrentHashAsUInt32();
    }

    private static UnreadableFileException TooLarge(long limit) =>
        new($"It unpacks to more than {limit >> 20:N0} MiB, the limit for a file of its size and kind.");
}
