using System.Security;
using static RseReports.Tests.Pipeline.Ingest.TestData;

namespace RseReports.Tests.Pipeline.Ingest;

/// <summary>
/// Writes a one-sheet xlsx by hand, since no writer offers error cells. Text that starts with # or = is one.
/// </summary>
internal static class TestWorkbook
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static byte[] Of(params object[][] rows) => Zip(
        ("xl/workbook.xml", Bytes(
            $"<workbook {Main} xmlns:r='{Relations}'>"
            + "<sheets><sheet name='Data' sheetId='1' r:id='s'/></sheets></workbook>")),
        ("xl/_rels/workbook.xml.rels", Bytes($"""
            <Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>
            <Relationship Id='s' Type='{Relations}/worksheet' Target='worksheets/sheet1.xml'/></Relationships>
            """)),
        ("xl/styles.xml",
            Bytes($"<styleSheet {Main}><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>")),
        ("xl/worksheets/sheet1.xml",
            Bytes($"<worksheet {Main}><sheetData>{string.Concat(rows.Select(Row))}</sheetData></worksheet>")));

    private static string Row(object[] cells, int row)
    {
        var written = cells.Select((cell, column) => $"<c r='{(char)('A' + column)}{row + 1}' {Cell(cell)}</c>");
        return $"<row r='{row + 1}'>{string.Concat(written)}</row>";
    }

    private static string Cell(object value) => value switch
    {
        string error when error.StartsWith('#') => $"t='e'><v>{error}</v>",
        string formula when formula.StartsWith('=') => $"><f>{formula[1..]}</f><v/>",
        string text => $"t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is>",
        bool flag => $"t='b'><v>{(flag ? 1 : 0)}</v>",
        DateTime time => $"s='1'><v>{time.ToOADate()}</v>",
        _ => $"><v>{value}</v>",
    };
}
