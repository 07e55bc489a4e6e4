using System.Text.RegularExpressions;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Writers;

/// <summary>report.md: all text and tables, unpadded so that a changed number changes one line.</summary>
internal static partial class MarkdownWriter
{
    public static string Write(ReportDocument document)
    {
        string[] parts =
        [
            $"# {Escape(document.Title)}",
            Line([new Span(document.Subtitle)]),
            $"{ValueFormat.Default.Write(document.Date)}. {ReportDocument.Imprint}",
            document.Synthetic ? $"> **{ReportDocument.SyntheticNotice}**" : "",
            .. document.Blocks.Select(Write),
        ];
        return Join(parts) + "\n";
    }

    private static string Write(Block block) => block switch
    {
        Heading heading => $"{new string('#', heading.Level + 1)} {Escape(heading.FullText)}",
        Paragraph paragraph => Line(paragraph.Text),
        Note note => $"> {Line(note.Text)}",
        Listing listing => $"{Fence(listing.Code, 3)}\n{listing.Code}\n{Fence(listing.Code, 3)}",
        ItemList list => List(list, ""),
        TextTable table => Table(table),
        _ => Figure((Figure)block),
    };

    private static string Figure(Figure figure) => Join(
        $"**{Escape($"{figure.Label}. {figure.Caption}".Trim())}** ([data]({figure.CsvPath}))",
        figure.Content is Charts.Chart ? $"![{Escape(figure.Caption)}]({figure.SvgPath})" : Write(figure.Content),
        Line(figure.Footnote));

    private static string List(ItemList list, string indent) => string.Join('\n', list.Items.Select((item, index) =>
    {
        var marker = list.Numbered ? $"{index + 1}. " : "- ";
        var sublist = item.Sublist is null ? "" : $"\n{List(item.Sublist, indent + new string(' ', marker.Length))}";
        return indent + marker + Line(item.Text) + sublist;
    }));

    private static string Table(TextTable table)
    {
        IEnumerable<IEnumerable<string>> rows =
        [
            table.Columns.Select(column => Escape(Title(column, table.IsHeat))),
            table.Columns.Select(column =>
                column.Align switch { Align.Left => "---", Align.Center => ":-:", _ => "--:" }),
            .. table.Rows.Select(row => row.Select(Cell)),
        ];
        var key = string.Join("; ", table.Key.Select(entry => $"{Inline(entry.Sample.Text)} {Escape(entry.Meaning)}"));
        return Join(
            string.Join('\n', rows.Select(cells => $"| {string.Join(" | ", cells)} |")),
            key == "" ? "" : $"Key: {key}.");
    }

    private static string Title(TableColumn column, bool isHeat) =>
        column.Group == "" ? column.Title
        : isHeat ? $"{column.Title} {column.Group}"
        : $"{column.Group}: {column.Title}";

    // A bar would end the cell even within code.
    private static string Cell(TableCell cell) =>
        Inline(cell.Text.Select(span => span.Code ? span with { Text = span.Text.Replace("|", "\\|") } : span));

    /// <summary>Text at the start of a line, where a dash or a number could begin a list.</summary>
    private static string Line(IEnumerable<Span> spans) => BlockStart().Replace(Inline(spans).TrimStart(), @"\$0");

    private static string Inline(IEnumerable<Span> spans) => string.Concat(spans.Select(Inline));

    private static string Inline(Span span)
    {
        var pad = span.Text.Contains('`') ? " " : "";
        var text = span.Code ? $"{Fence(span.Text, 1)}{pad}{span.Text}{pad}{Fence(span.Text, 1)}" : Escape(span.Text);
        return span.Bold ? Words().Replace(text, "**$0**") : text;
    }

    private static string Escape(string text) => Markup().Replace(Control().Replace(text, " "), @"\$0");

    private static string Fence(string code, int least) =>
        new('`', Backticks().Matches(code).Select(run => run.Length + 1).Append(least).Max());

    private static string Join(params IEnumerable<string> parts) =>
        string.Join("\n\n", parts.Where(part => part != ""));

    // An underscore within a word, and a < or & that starts no tag or entity, are harmless and stay readable.
    [GeneratedRegex(@"[\\`*\[\]|~#]|<(?![\d\s$])|<(?=\S*@)|&(?=#?\w+;)|(?<![\p{L}\d])_|_(?![\p{L}\d])")]
    private static partial Regex Markup();

    [GeneratedRegex(@"^[-+>=]|(?<=^\d+)[.)](?=\s|$)")]
    private static partial Regex BlockStart();

    [GeneratedRegex(@"[\p{Cc}\u00A0]")]
    private static partial Regex Control();

    [GeneratedRegex(@"\S(.*\S)?")]
    private static partial Regex Words();

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();
}
