using System.Text;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Writers;

/// <summary>Ties each number in the running text to the cell of a result.</summary>
internal static class NumbersWriter
{
    public const string FileName = "numbers.csv";

    public static byte[] Write(ReportDocument document) => Encoding.UTF8.GetBytes(
        "id,section,text,result,key,column\n" + string.Concat(document.Numbers.Select(Line)));

    // The text starts with the number, so its plus sign is no formula and stays as printed.
    private static string Line(NumberInText number, int index) =>
        $"{index + 1},{ResultCsv.Quote(number.Section)},{ResultCsv.Enclose(number.Text.Replace('\u00A0', ' '))},"
        + $"{number.Source?.Result},{ResultCsv.Quote(number.Source?.Key ?? "")},{number.Source?.Column}\n";
}
