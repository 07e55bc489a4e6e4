using System.IO.Compression;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Reading;

/// <summary>Finds the sheets in one raw file. The format is detected from the content, not the name.</summary>
internal sealed class SheetReader(Database database, string scratchFolder, long fileBytes, bool isRelease1)
{
    private readonly Unpacker unpacker = new(scratchFolder, fileBytes);

    /// <summary>The archive member that is being read, for messages.</summary>
    public string? Member { get; private set; }

    /// <summary>Each sheet can be read only until the next is asked for.</summary>
    public IEnumerable<Sheet> Read(string path) => fileBytes == 0 ? [Empty] : Read(path, member: null, depth: 0);

    private static Sheet Empty => Sheet.Without("The file is empty.");

    private IEnumerable<Sheet> Read(string path, string? member, int depth)
    {
        Member = member;
        var start = FilesInUse.Head(path, 4096);
        return start switch
        {
            [] => [Empty with { Member = member }],
            [0x1F, 0x8B, ..] => ReadCopy(unpacker.Gunzip(path), member, Deeper(depth)),
            [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..] => ReadZip(path, member, Deeper(depth)),
            [0xD0, 0xCF, 0x11, 0xE0, ..] when (member ?? path).Contains(".xls", StringComparison.OrdinalIgnoreCase) =>
                ReadWorkbook(path, member, isZip: false),

            // DuckDB takes these for a pattern, which could match other files.
            _ when path.AsSpan(Path.GetPathRoot(path)!.Length).ContainsAny(OperatingSystem.IsWindows() ? "[" : @"*?[\")
                && !unpacker.Made(path) => ReadCopy(unpacker.Copy(path), member, depth),
            [(byte)'P', (byte)'A', (byte)'R', (byte)'1', ..] =>
                [ParquetSheet.Read(database, path) with { Member = member }],
            _ => ReadText(TextSheet.Read(path, start) with { Member = member }),
        };
    }

    /// <summary>Opens a file even while a spreadsheet program has it open.</summary>
    public static FileStream OpenShared(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);

    private static IEnumerable<Sheet> ReadText(Sheet sheet) =>
        sheet.Separator is null ? [sheet] : JoinedTables.Split(sheet, sheet.Bulk?.LastUndatedLine ?? int.MaxValue);

    private IEnumerable<Sheet> ReadZip(string path, string? member, int depth)
    {
        using var zip = new ZipArchive(OpenShared(path));
        if (zip.GetEntry("xl/workbook.bin") is not null)
        {
            throw new UnreadableFileException(
                "It is an Excel binary workbook (.xlsb), which cannot be read. Save it as .xlsx or CSV.");
        }

        var isWorkbook = zip.GetEntry("xl/workbook.xml") is not null;
        unpacker.CheckLimits(zip, isWorkbook ? Limits.WorkbookBytes : Limits.UnpackedBytes);
        var entries = zip.Entries.Select(entry => (Entry: entry, Name: entry.FullName.Replace('\\', '/')))
            .Where(one => !one.Name.EndsWith('/')
                && !one.Name.Split('/').Any(name => name is not ("." or "..") && IsNeverData(name)))
            .OrderBy(one => one.Name, StringComparer.Ordinal)
            .ToList();
        var whyNone = zip.GetEntry("[Content_Types].xml") is not null || zip.GetEntry("mimetype") is not null
            ? "It is an office document, but no Excel workbook."
            : entries.Count == 0 ? "The archive holds no files." : null;
        if (isWorkbook)
        {
            zip.Entries.ToList().ForEach(unpacker.Verify);
        }

        var sheets = isWorkbook
            ? ReadAndDelete(
                WorkbookNormaliser.Copy(zip, unpacker.NewPath()), copy => ReadWorkbook(copy, member, isZip: true))
            : whyNone is not null ? [Sheet.Without(whyNone) with { Member = member }]
            : entries.SelectMany(one => ReadCopy(unpacker.Extract(one.Entry), Inside(member, one.Name), depth));
        foreach (var sheet in sheets)
        {
            yield return sheet;
        }
    }

    private bool IsNeverData(string name) => DataFolder.IsNeverData(name) || (isRelease1 && DataFolder.IsReadme(name));

    private IEnumerable<Sheet> ReadWorkbook(string path, string? member, bool isZip) =>
        WorkbookSheets.Read(path, isZip, trustsZeros: isRelease1)
            .SelectMany(sheet => JoinedTables.Split(sheet with { Member = Inside(member, sheet.Member!) }));

    private IEnumerable<Sheet> ReadCopy(string copy, string? member, int depth) =>
        ReadAndDelete(copy, path => Read(path, member, depth));

    private static IEnumerable<Sheet> ReadAndDelete(string copy, Func<string, IEnumerable<Sheet>> read)
    {
        try
        {
            foreach (var sheet in read(copy))
            {
                yield return sheet;
            }
        }
        finally
        {
            File.Delete(copy);
        }
    }

    private static string Inside(string? outer, string name) => outer is null ? name : $"{outer}/{name}";

    private static int Deeper(int depth) => depth < Limits.ArchiveDepth ? depth + 1
        : throw new UnreadableFileException($"Archives are nested more than {Limits.ArchiveDepth} deep, the limit.");
}
