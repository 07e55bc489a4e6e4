using System.Text.RegularExpressions;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Writers;

/// <summary>report.md: all text and tables, unpadded so that a changed number changes one line.</summary>
internal sealed partial class MarkdownWriter
{
    /// <summary>For each heading's anchor, the name that GitHub and most viewers give it.</summary>
    private readonly Dictionary<string, string> slugs = [];

    private MarkdownWriter(ReportDocument document)
    {
        var uses = new Dictionary<string, int> { [Slug(document.Title)] = 1 };
        foreach (var heading in document.Blocks.OfType<Heading>())
        {
            var slug = Slug(heading.FullText);
            var earlier = (uses[slug] = uses.GetValueOrDefault(slug) + 1) - 1;
            slugs[heading.Anchor] = earlier == 0 ? slug : $"{slug}-{earlier}";
        }
    }

    public static string Write(ReportDocument document) => new MarkdownWriter(document).Page(document);

    private string Page(ReportDocument document)
    {
        string[] parts =
        [
            $"# {Escape(document.Title)}",
            document.Logo is null ? "" : $"![Logo]({document.Logo.CopyPath})",
            Line([new Span(document.Subtitle)]),
            Line([new Span($"{document.Byline}. {document.Imprint}")]),
            Line([new Span(document.EditionLine)]),
            document.Synthetic ? $"> **{ReportDocument.SyntheticNotice}**" : "",
            .. document.Blocks.SelectMany(block => Span.MarksIn(block).Select(Footnote).Prepend(Write(block))),
        ];
        return Join(parts) + "\n";
    }

    private string Write(Block block) => block switch
    {
        Heading heading => $"{new string('#', heading.Level + 1)} {Escape(heading.FullText)}",
        Paragraph paragraph => Line(paragraph.Text),
        Note note => $"> {Line(note.Text)}",
        AuthorsNote note => Quoted(Join([Line([new Span(note.Label, Bold: true)]), .. note.Blocks.Select(Write)])),
        Listing listing => $"{Fence(listing.Code, 3)}\n{listing.Code}\n{Fence(listing.Code, 3)}",
        PageBreak => "",
        ItemList list => List(list, ""),
        TextTable table => Table(table),
        _ => Figure((Figure)block),
    };

    private string Footnote(Span mark) => $"[^{mark.Text}]: {Line(mark.Footnote!)}";

    private static string Quoted(string text) =>
        string.Join('\n', text.Split('\n').Select(line => line == "" ? ">" : $"> {line}"));

    private string Figure(Figure figure) => Join(
        $"**{Escape($"{figure.Label}. {(figure.Title.Count > 0 ? Span.TextOf(figure.Title) : figure.Caption)}".Trim())}"
            + $"** ([data]({figure.CsvPath}))",
        figure.Title.Count > 0 ? Line([new Span(figure.Caption)]) : "",
        figure.Content is Charts.Chart ? $"![{Escape(figure.Caption)}]({figure.SvgPath})" : Write(figure.Content),
        Line(figure.Footnote));

    private string List(ItemList list, string indent) => string.Join('\n', list.Items.Select((item, index) =>
    {
        var marker = list.Numbered ? $"{list.FirstNumber + index}. " : "- ";
        var sublist = item.Sublist is null ? "" : $"\n{List(item.Sublist, indent + new string(' ', marker.Length))}";
        return indent + marker + Line(item.Text) + sublist;
    }));

    private string Table(TextTable table)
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
    private string Cell(TableCell cell) =>
        Inline(cell.Text.Select(span => span.Code ? span with { Text = span.Text.Replace("|", "\\|") } : span));

    /// <summary>Text at the start of a line, where a dash or a number could begin a list.</summary>
    private string Line(IEnumerable<Span> spans) => BlockStart().Replace(Inline(spans).TrimStart(), @"\$0");

    private string Inline(IEnumerable<Span> spans) => string.Concat(Span.ByLink(spans).Select(run =>
    {
        var text = string.Concat(run.Spans.Select(Inline));
        return slugs.TryGetValue(run.Link ?? "", out var slug) ? $"[{text}](#{slug})" : text;
    }));

    private static string Slug(string heading) => NotInSlug().Replace(heading.ToLowerInvariant(), "").Replace(' ', '-');

    private static string Inline(Span span)
    {
        var pad = span.Text.Contains('`') ? " " : "";
        var text = span.Code ? $"{Fence(span.Text, 1)}{pad}{span.Text}{pad}{Fence(span.Text, 1)}" : Escape(span.Text);
        var stars = new string('*', (span.Bold ? 2 : 0) + (span.Italic ? 1 : 0));
        return span.Footnote is not null ? $"[^{span.Text}]"
            : stars == "" ? text
            : Words().Replace(text, $"{stars}$0{stars}");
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

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex NotInSlug();

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();
}
