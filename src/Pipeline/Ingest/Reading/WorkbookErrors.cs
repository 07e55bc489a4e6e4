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
    public static Dictionary<string, string> Find(string path, int sheet, bool trustsZeros)
    {
        using var zip = new ZipArchive(SheetReader.OpenShared(path));
        var id = Elements(zip, "xl/workbook.xml", "sheet").Select(RelationId).ElementAtOrDefault(sheet);
        var part = Elements(zip, "xl/_rels/workbook.xml.rels", "Relationship")
            .Where(xml => xml["Id"] == id).Select(xml => xml["Target"]).FirstOrDefault() ?? "";
        IEnumerable<Cell> Cells() => Elements(zip, part.StartsWith('/') ? part[1..] : $"xl/{part}", "c").Select(Read);

        // Some writers save 0 for every formula, and ask Excel to calculate when it opens the workbook.
        var awaitsExcel = !trustsZeros
            && Elements(zip, "xl/workbook.xml", "calcPr").Any(xml => xml["fullCalcOnLoad"] is "1" or "true");
        var uncalculated = (awaitsExcel ? Cells() : []).Where(cell => cell.IsFormula)
            .AggregateBy(cell => cell.Column, true, (isZero, cell) => isZero && cell.Value is null or "0")
            .Where(column => column.Value).Select(column => column.Key).ToHashSet();
        string? Error(Cell cell) => cell.Type == "e" ? cell.Value ?? "#ERROR!"
            : cell is not { IsFormula: true, Type: null or "n" } ? null
            : cell.Value is null || uncalculated.Contains(cell.Column) ? "a formula with no saved result"
            : null;
        return Cells().Select(cell => (cell.Address, Text: Error(cell)))
            .Where(cell => cell is { Address: not null, Text: not (null or "#N/A") })
            .DistinctBy(cell => cell.Address).Take(Most)
            .ToDictionary(cell => cell.Address!, cell => cell.Text!);
    }

    public static string Address(int row, int column) => $"{Letters(column)}{row}";

    private static string Letters(int column) =>
        $"{(column < 26 ? "" : Letters((column / 26) - 1))}{(char)('A' + (column % 26))}";

    private static Cell Read(XmlReader xml)
    {
        var (cell, depth, isEmpty) = (new Cell(xml["r"], xml["t"]), xml.Depth, xml.IsEmptyElement);
        string? element = null;
        while (!isEmpty && xml.Read() && xml.Depth > depth)
        {
            element = xml.NodeType == XmlNodeType.Element ? xml.LocalName : element;
            cell = element == "f" ? cell with { IsFormula = true }
                : element == "v" && xml.NodeType == XmlNodeType.Text ? cell with { Value = xml.Value }
                : cell;
        }

        return cell;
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

    private readonly record struct Cell(string? Address, string? Type, bool IsFormula = false, string? Value = null)
    {
        public string Column => string.Concat((Address ?? "").TakeWhile(char.IsLetter));
    }
}
