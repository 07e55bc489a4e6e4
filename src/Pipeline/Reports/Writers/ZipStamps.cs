using static System.Buffers.Binary.BinaryPrimitives;

namespace RseReports.Pipeline.Reports.Writers;

/// <summary>Removes the clock and the platform from a zip file in place, which spares compressing it again.</summary>
internal static class ZipStamps
{
    private const int EndRecordLength = 22;
    private const int EntryLength = 46;
    private const uint EntrySignature = 0x02014B50;

    /// <summary>Midnight on January 1, 1980, as MS-DOS writes it.</summary>
    private const uint EarliestTime = 0x0021_0000;

    /// <summary>
    /// For an archive with no comment and under 4 GB. The offsets are those of the zip format's records.
    /// </summary>
    public static byte[] Pin(byte[] zip)
    {
        var entry = zip.AsSpan(ReadInt32LittleEndian(zip.AsSpan(zip.Length - EndRecordLength + 16)));
        while (ReadUInt32LittleEndian(entry) == EntrySignature)
        {
            const int Platform = 5, Time = 12, Lengths = 28, Attributes = 38, LocalHeader = 42, LocalTime = 10;
            entry[Platform] = 0;
            WriteUInt32LittleEndian(entry[Time..], EarliestTime);
            WriteUInt32LittleEndian(entry[Attributes..], 0);
            WriteUInt32LittleEndian(zip.AsSpan(ReadInt32LittleEndian(entry[LocalHeader..]) + LocalTime), EarliestTime);
            var nameExtraAndComment = ReadUInt16LittleEndian(entry[Lengths..])
                + ReadUInt16LittleEndian(entry[(Lengths + 2)..])
                + ReadUInt16LittleEndian(entry[(Lengths + 4)..]);
            entry = entry[(EntryLength + nameExtraAndComment)..];
        }

        return zip;
    }
}
