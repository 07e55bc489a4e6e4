using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace RseReports.Pipeline.Ingest.Reading;

/// <summary>
/// Copies an xlsx file without the forms that ExcelDataReader misreads: it finds no sheet in Strict Open XML,
/// takes <c>date1904="true"</c> for false, which makes dates four years early, and fails at a column with no width.
/// </summary>
internal static partial class WorkbookNormaliser
{
    // All three occur near the start of a part.
    private const int HeadBytes = 1 << 20;

    /// <returns>The path of the copy.</returns>
    public static string Copy(ZipArchive zip, string path)
    {
        using var copy = ZipFile.Open(path, ZipArchiveMode.Create);
        foreach (var entry in zip.Entries)
        {
            using var from = entry.Open();
            using var to = copy.CreateEntry(entry.FullName, CompressionLevel.NoCompression).Open();
            var head = Encoding.Latin1.GetString(new BinaryReader(from).ReadBytes(HeadBytes));
            to.Write(Encoding.Latin1.GetBytes(Normalise(head)));
            from.CopyTo(to);
        }

        return path;
    }

    // Latin-1 gives every byte back as it was.
    private static string Normalise(string xml) => StrictName().Replace(
        NoWidth().Replace(Date1904().Replace(xml, "date1904=\"1\""), "$0 width=\"9\""),
        "http://schemas.openxmlformats.org/$1/2006/");

    [GeneratedRegex(@"<(\w+:)?col(?=\s)(?![^<>]*\swidth\s*=)")]
    private static partial Regex NoWidth();

    [GeneratedRegex("""(?<=<(\w+:)?workbookPr\b[^>]*)date1904\s*=\s*["']true["']""")]
    private static partial Regex Date1904();

    [GeneratedRegex("""(?<=["'])http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument)/""")]
    private static partial Regex StrictName();
}
