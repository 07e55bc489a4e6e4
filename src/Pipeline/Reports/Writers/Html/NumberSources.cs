using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Writers.Html;

/// <summary>For numbers.js: the cell behind each number in the text, and the definition of each table.</summary>
internal static class NumberSources
{
    public static string Of(ReportDocument document)
    {
        var cells = document.Numbers.Select(number => number.Source).ToList();
        var tables = cells.OfType<SourceCell>().DistinctBy(cell => cell.Table).ToDictionary(
            cell => cell.Table.ResultName,
            cell => new
            {
                isPublic = cell.Table.IsPublic,
                definition = cell.Table.Definition.Replace('\n', ' '),
                columns = cell.Columns,
            });
        return Markup.Json(new { tables, numbers = cells.Select(cell => cell is null ? null : Describe(cell)) });
    }

    private static object Describe(SourceCell cell)
    {
        var (meaning, unit) = ColumnMeaning.Of(cell.Table, cell.Column);
        var row = cell.Row.Select(ResultCsv.Format);
        return new { id = cell.Id, table = cell.Table.ResultName, column = cell.Column, meaning, unit, row };
    }
}
