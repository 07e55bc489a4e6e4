using static System.Buffers.Binary.BinaryPrimitives;

namespace RseReports.Pipeline.Reports.Writers;

/// <summary>
/// Sets in place what .NET takes from the machine when it writes a zip file. The archive must have no comment and be
/// under 4 GB. The offsets are those of the zip format's records.
/// </summary>
internal static class ZipStamps
{
    private const int Platform = 5;

    /// <summary>Midnight on January 1, 1980, as MS-DOS writes it.</summary>
    private const uint EarliestTime = 0x0021_0000;

    /// <summary>Removes the clock and the platform.</summary>
    public static byte[] Pin(byte[] zip) => EditEntries(zip, entry =>
    {
        const int Time = 12, Attributes = 38, LocalHeader = 42, LocalTime = 10;
        entry[Platform] = 0;
        WriteUInt32LittleEndian(entry[Time..], EarliestTime);
        WriteUInt32LittleEndian(entry[Attributes..], 0);
        WriteUInt32LittleEndian(zip.AsSpan(ReadInt32LittleEndian(entry[LocalHeader..]) + LocalTime), EarliestTime);
    });

    /// <summary>unzip heeds the modes only of entries that say so, and .NET on Windows has no way to say it.</summary>
    public static byte[] MarkAsUnix(byte[] zip) => EditEntries(zip, entry => entry[Platform] = 3);

    private static byte[] EditEntries(byte[] zip, Action<Span<byte>> edit)
    {
        const int DirectoryStartFromEnd = 6, EntryLength = 46, Lengths = 28;
        var entry = zip.AsSpan(ReadInt32LittleEndian(zip.AsSpan(^DirectoryStartFromEnd)));
        while (entry.StartsWith("PK\u0001\u0002"u8))
        {
            edit(entry);
            var nameExtraAndComment = ReadUInt16LittleEndian(entry[Lengths..])
                + ReadUInt16LittleEndian(entry[(Lengths + 2)..])
                + ReadUInt16LittleEndian(entry[(Lengths + 4)..]);
            entry = entry[(EntryLength + nameExtraAndComment)..];
        }

        return zip;
    }
}
