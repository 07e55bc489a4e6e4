using System.Buffers.Binary;
using System.Text;

namespace RseReports.Pipeline.Ingest.Reading;

/// <summary>Takes a stream out of the container that an xls file is, as [MS-CFB] describes it.</summary>
internal sealed class CompoundFile(byte[] file)
{
    private const int EntryBytes = 128;
    private const int MiniSectorBytes = 64;

    private readonly int sectorBytes = 1 << file[30];

    /// <summary>The first stream that has one of the names; empty if there is none.</summary>
    public byte[] Stream(params string[] names)
    {
        var table = AllocationTable();
        byte[] Read(int first) => Chain(file.AsMemory(sectorBytes), sectorBytes, table, first);
        var entries = Read(Number(file, 48)).Chunk(EntryBytes).ToList();
        if (names.Select(name => entries.Find(entry => Name(entry).Equals(name, StringComparison.OrdinalIgnoreCase)))
            .FirstOrDefault(entry => entry is not null) is not { } found)
        {
            return [];
        }

        // Small streams lie in small sectors, inside the stream of the first entry.
        var (start, length) = (Number(found, 116), Number(found, 120));
        return length >= Number(file, 56) ? Read(start)
            : Chain(Read(Number(entries[0], 116)), MiniSectorBytes, Numbers(Read(Number(file, 60))), start);
    }

    private static string Name(byte[] entry) => Encoding.Unicode.GetString(entry, 0, 64).Split('\0')[0];

    private static int Number(byte[] bytes, int at) => BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(at));

    private static int[] Numbers(byte[] bytes) => [.. bytes.Chunk(4).Select(number => Number(number, 0))];

    private static byte[] Chain(ReadOnlyMemory<byte> sectors, int size, int[] next, int first)
    {
        using var joined = new MemoryStream();
        for (var sector = first; sector >= 0 && joined.Length <= sectors.Length; sector = next[sector])
        {
            var rest = sectors.Span[(sector * size)..];
            joined.Write(rest[..Math.Min(size, rest.Length)]);
        }

        return joined.ToArray();
    }

    // The header lists the table's first sectors. Each further list ends with the place of the next.
    private int[] AllocationTable()
    {
        int[] Sector(int sector) => Numbers(file.AsSpan((sector + 1) * sectorBytes, sectorBytes).ToArray());
        List<int> sectors = [.. Numbers(file[76..512])];
        var most = file.Length / sectorBytes;
        for (var list = Number(file, 68); list >= 0 && sectors.Count < most; list = Sector(list)[^1])
        {
            sectors.AddRange(Sector(list)[..^1]);
        }

        return [.. sectors.Take(Math.Min(Number(file, 44), most)).Where(sector => sector >= 0).SelectMany(Sector)];
    }
}
