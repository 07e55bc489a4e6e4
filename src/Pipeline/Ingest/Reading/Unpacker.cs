using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;

namespace RseReports.Pipeline.Ingest.Reading;

/// <summary>
/// Unpacks one raw file within the limits, and proves it whole: .NET notices neither a gzip file that was cut short
/// nor a zip member with a wrong checksum. Copies get names of our own, so a member's name cannot lead anywhere.
/// </summary>
internal sealed class Unpacker(string scratchFolder, long packedBytes)
{
    private const int LongestEmptyPart = 512;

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
    public void Admit(ZipArchive zip, long mostBytes)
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
        Pump(gzip, to);

        // The file ends with the checksum and the length of its last part, which is usually the only one.
        var trailer = new byte[8];
        from.Position = Math.Max(0, EndOfLastFilledPart(from) - trailer.Length);
        from.ReadAtLeast(trailer, trailer.Length, throwOnEndOfStream: false);
        var length = BinaryPrimitives.ReadUInt32LittleEndian(trailer.AsSpan(4));
        if (length == (uint)to.Length && from.Length >= 20)
        {
            return copy;
        }

        var lastPart = new Crc32();
        to.Position = Math.Max(0, to.Length - length);
        lastPart.Append(to);
        return length > 0 && lastPart.GetCurrentHashAsUInt32() == BinaryPrimitives.ReadUInt32LittleEndian(trailer)
            ? copy
            : throw new InvalidDataException("The gzip data does not reach its end.");
    }

    private void Unpack(ZipArchiveEntry entry, Stream to)
    {
        using var from = entry.Open();
        if (Pump(from, to) != entry.Crc32)
        {
            throw new InvalidDataException($"{entry.FullName} does not match its checksum.");
        }
    }

    private uint Pump(Stream from, Stream to)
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

    // Block compressors and appending writers end a file with parts that hold nothing, and so prove nothing.
    private static long EndOfLastFilledPart(FileStream packed)
    {
        var tail = new byte[Math.Min(packed.Length, 1 << 16)];
        packed.Position = packed.Length - tail.Length;
        packed.ReadExactly(tail);
        ReadOnlySpan<byte> rest = tail, magic = [0x1F, 0x8B, 0x08];
        while (rest is [.. var body, 0, 0, 0, 0, 0, 0, 0, 0] && body is [.., 3, 0] or [.., 0, 0, 0xFF, 0xFF]
            && body.LastIndexOf(magic) is > 0 and var start && body.Length - start < LongestEmptyPart)
        {
            rest = rest[..start];
        }

        return packed.Length - (tail.Length - rest.Length);
    }

    private static UnreadableFileException TooLarge(long limit) =>
        new($"It unpacks to more than {limit >> 20:N0} MiB, the limit for a file of its size and kind.");
}
