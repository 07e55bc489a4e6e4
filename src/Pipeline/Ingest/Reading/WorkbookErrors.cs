using System.IO.Compression;
using System.Xml;

namespace RseReports.Pipeline.Ingest.Reading;

/// <summary>
/// Finds the cells of an xlsx sheet that hold an error, or a formula with no saved result. ExcelDataReader shows
/// both as empty, which would turn a broken value into an unknown one without a word.
/// </summary>
internal static class WorkbookErrors
{
    private const int Most = 100_000;

    /// <summary>The text of each such cell, by its address, such as B7.</summary>
    public static Dictionary<string, string> Find(string path, int sheet)
    {
        using var zip = new ZipArchive(SheetReader.OpenShared(path));
        var id = Elements(zip, "xl/workbook.xml", "sheet").Select(RelationId).ElementAtOrDefault(sheet);
        var part = Elements(zip, "xl/_rels/workbook.xml.rels", "Relationship")
            .Where(xml => xml["Id"] == id).Select(xml => xml["Target"]).FirstOrDefault() ?? "";
        return Elements(zip, part.StartsWith('/') ? part[1..] : $"xl/{part}", "c")
            .Select(xml => (Address: xml["r"], Text: Error(xml)))
            .Where(cell => cell is { Address: not null, Text: not (null or "#N/A") })
            .DistinctBy(cell => cell.Address).Take(Most)
            .ToDictionary(cell => cell.Address!, cell => cell.Text!);
    }

    public static string Address(int row, int column) => $"{Letters(column)}{row}";

    private static string Letters(int column) =>
        $"{(column < 26 ? "" : Letters((column / 26) - 1))}{(char)('A' + (column % 26))}";

    private static string? Error(XmlReader cell)
    {
        var (type, depth, isEmpty) = (cell["t"], cell.Depth, cell.IsEmptyElement);
        string? element = null, formula = null, value = null;
        while (!isEmpty && cell.Read() && cell.Depth > depth)
        {
            element = cell.NodeType == XmlNodeType.Element ? cell.LocalName : element;
            formula ??= element == "f" ? "a formula with no saved result" : null;
            value ??= element == "v" && cell.NodeType == XmlNodeType.Text ? cell.Value : null;
        }

        return type == "e" ? value ?? "#ERROR!" : value is null && type is null or "n" ? formula : null;
    }

    private static string? RelationId(XmlReader sheet) =>
        sheet["id", "http://schemas.openxmlformats.org/officeDocument/2006/relationships"]
        ?? sheet["id", "http://purl.oclc.org/ooxml/officeDocument/relationships"];

    private static IEnumerable<XmlReader> Elements(ZipArchive zip, string part, string name)
    {
        if (zip.GetEntry(part) is not { } entry)
        {
            yield break;
        }

        using var xml = XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true });
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == name)
            {
                yield return xml;
            }
        }
    }
}
