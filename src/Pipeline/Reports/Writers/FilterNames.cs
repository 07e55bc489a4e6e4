using System.IO.Compression;
using System.Xml.Linq;
using SpreadCheetah;
using SpreadCheetah.Worksheets;

namespace RseReports.Pipeline.Reports.Writers;

/// <summary>
/// Excel keeps a hidden name for each filter's range, and older versions are reported to crash on Sort without it.
/// SpreadCheetah writes no names, so they are added afterwards.
/// </summary>
internal sealed class FilterNames
{
    private readonly Dictionary<string, string> ranges = [];

    public AutoFilterOptions Add(string sheet, int headerRow, int columns, int rows)
    {
        var last = SpreadsheetUtility.GetColumnName(columns);
        ranges[sheet] = $"'{sheet.Replace("'", "''")}'!$A${headerRow}:${last}${headerRow + rows}";
        return new AutoFilterOptions($"A{headerRow}:{last}{headerRow + rows}");
    }

    public void WriteInto(Stream workbook)
    {
        if (ranges.Count == 0)
        {
            return;
        }

        using var zip = new ZipArchive(workbook, ZipArchiveMode.Update, leaveOpen: true);
        using var part = zip.GetEntry("xl/workbook.xml")!.Open();
        var book = XElement.Load(part);
        var space = book.Name.Namespace;
        var sheets = book.Element(space + "sheets")!;
        sheets.AddAfterSelf(new XElement(
            space + "definedNames",
            from sheet in sheets.Elements().Select(sheet => sheet.Attribute("name")!.Value).Index()
            where ranges.ContainsKey(sheet.Item)
            select new XElement(
                space + "definedName",
                new XAttribute("name", "_xlnm._FilterDatabase"),
                new XAttribute("localSheetId", sheet.Index),
                new XAttribute("hidden", 1),
                ranges[sheet.Item])));
        part.SetLength(0);
        book.Save(part, SaveOptions.DisableFormatting);
    }
}
