using System.Text;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Writers;

/// <summary>Ties each number in the running text to the cell of a public result or a working table.</summary>
internal static class NumbersWriter
{
    public const string FileName = "numbers.csv";

    public const string Header = "id,section,text,result,key,column,value";

    public static byte[] Write(ReportDocument document) =>
        Encoding.UTF8.GetBytes($"{Header}\n{string.Concat(document.Numbers.Select(Line))}");

    // The text and the value are numbers or dates, so a leading sign is no formula and stays as it is.
    // Excel reads the file in a local code page, and would garble a true minus sign or a fixed space.
    private static string Line(NumberInText number)
    {
        var (cell, text) = (number.Source, ResultCsv.Enclose(number.Text.Replace('\u00A0', ' ').Replace('−', '-')));
        return $"{cell?.Id},{ResultCsv.Quote(number.Section)},{text},{cell?.Table.ResultName},"
            + $"{ResultCsv.Quote(cell?.Key ?? "")},{cell?.Column},{ResultCsv.Enclose(cell?.Value ?? "")}\n";
    }
}
