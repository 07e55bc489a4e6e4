using System.IO.Compression;
using RseReports.Pipeline;
using static System.Buffers.Binary.BinaryPrimitives;

namespace RseReports.Build.Packing;

/// <summary>Zips a folder so that its program can be run when unpacked, whichever system made the zip.</summary>
internal static class ProgramZip
{
    // A regular file with the modes 644 and 755.
    private const int Plain = 0b1000_000_110_100_100, Executable = 0b1000_000_111_101_101;

    public static void Write(string folder, string program, string zipFile)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            // Debugging symbols of native libraries are larger than all the rest.
            var files = FolderPaths.FilesBelow(folder)
                .Where(file => !file.EndsWith(".pdb") || file.StartsWith("RseReports"));
            foreach (var file in files)
            {
                var entry = zip.CreateEntryFromFile(Path.Combine(folder, file), $"{Path.GetFileName(folder)}/{file}");
                entry.ExternalAttributes = (file == program ? Executable : Plain) << 16;
            }
        }

        var content = bytes.GetBuffer().AsSpan(0, (int)bytes.Length);
        MarkAsUnix(content);
        File.WriteAllBytes(zipFile, content);
    }

    /// <summary>unzip heeds the modes only of entries that say so, and .NET on Windows has no way to say it.</summary>
    private static void MarkAsUnix(Span<byte> zip)
    {
        const int DirectoryStartFromEnd = 6, EntryLength = 46, System = 5, Lengths = 28, Unix = 3;
        var entry = zip[ReadInt32LittleEndian(zip[^DirectoryStartFromEnd..])..];
        while (entry.StartsWith("PK\u0001\u0002"u8))
        {
            entry[System] = Unix;
            var nameExtraAndComment = ReadUInt16LittleEndian(entry[Lengths..])
                + ReadUInt16LittleEndian(entry[(Lengths + 2)..])
                + ReadUInt16LittleEndian(entry[(Lengths + 4)..]);
            entry = entry[(EntryLength + nameExtraAndComment)..];
        }
    }
}
