using RseReports.Pipeline.Reports.Documents;
using static RseReports.Pipeline.Reports.Writers.Html.Markup;

namespace RseReports.Pipeline.Reports.Writers.Html;

/// <summary>A table that scrolls sideways on a phone, rather than shrinking past reading.</summary>
internal static class HtmlTable
{
    public static string Write(TextTable table)
    {
        var groups = table.Groups().Select(group => group.Title == ""
            ? $"<td colspan=\"{group.Count}\"></td>"
            : $"<th scope=\"colgroup\" colspan=\"{group.Count}\">{Text(group.Title)}</th>");
        var titles = table.Columns.Select(column =>
            column.Title == "" ? "<td></td>" : $"<th scope=\"col\"{Class(column)}>{Text(column.Title)}</th>");
        var rows = table.Rows.Select(row => row.Zip(table.Columns).Select((cell, index) => index == 0
            ? $"<th scope=\"row\"{Class(cell.Second)}>{Text(cell.First.Text)}</th>"
            : $"<td{(table.IsHeat ? "" : Class(cell.Second))}{Fill(cell.First)}>{Text(cell.First.Text)}</td>"));
        var key = string.Concat(table.Key.Select(entry =>
            $"<span><samp{Fill(entry.Sample)}>{Text(entry.Sample.Text)}</samp> {Text(entry.Meaning)}</span> "));

        // The groups of a heat table are years.
        return $"""
            <div class="scroll{(table is { IsHeat: true, HasGroups: true } ? " months" : "")}" tabindex="0">
            <table{(table.IsHeat ? " class=\"heat\"" : "")}>
            <thead>{(table.HasGroups ? Row(groups) : "")}{Row(titles)}</thead>
            <tbody>{string.Concat(rows.Select(Row))}</tbody>
            </table></div>
            """ + (key == "" ? "" : $"\n<p class=\"small key\">{key}</p>");
    }

    private static string Row(IEnumerable<string> cells) => $"<tr>{string.Concat(cells)}</tr>\n";

    private static string Class(TableColumn column) =>
        column.Align == Align.Left ? "" : $" class=\"{column.Align.ToString().ToLowerInvariant()}\"";

    private static string Fill(TableCell cell) => cell.Fill is { } fill ? $" style=\"background:{fill}\"" : "";
}
