using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Writers;

/// <summary>Ties each number in the running text to the cell of a public result or a working table.</summary>
internal static class NumbersWriter
{
    public const string FileName = "numbers.csv";

    public const string Header = "id,section,text,result,key,column,value";

    public static byte[] Write(ReportDocument document) => ResultCsv.Join(
        Header,
        from number in document.Numbers
        let cell = number.Source
        select (string?[])
        [
            cell?.Id, ResultCsv.Quote(number.Section), ResultCsv.Printed(number.Text), cell?.Table.ResultName,
            ResultCsv.Quote(cell?.Key ?? ""), cell?.Column, ResultCsv.Printed(cell?.Value ?? ""),
        ]);
}
