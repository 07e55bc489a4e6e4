using System.Text.Json;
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
            cell => new { cell.Table.IsPublic, Definition = cell.Table.Definition.Replace('\n', ' '), cell.Columns });
        return JsonSerializer.Serialize(new { tables, numbers = cells.Select(Describe) }, JsonSerializerOptions.Web);
    }

    private static object? Describe(SourceCell? cell) => cell is null ? null : new
    {
        cell.Id,
        Table = cell.Table.ResultName,
        cell.Column,
        Meaning = ColumnMeaning.Of(cell.Table, cell.Column),
        Row = cell.Row.Select(ResultCsv.Format),
    };
}
