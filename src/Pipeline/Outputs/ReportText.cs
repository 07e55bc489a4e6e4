using System.Text.RegularExpressions;
using Markdig;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Templates;
using Syntax = Markdig.Syntax;

namespace RseReports.Pipeline.Outputs;

/// <summary>A list item, a paragraph or a headline figure.</summary>
/// <param name="Subject">The bold words that open a list item, or a headline figure's title; else empty.</param>
internal sealed record Statement(string Section, string Subject, string Text);

/// <summary>A figure or table, as report.md lists it.</summary>
internal sealed record ListedFigure(string Label, string Caption, string CsvPath);

/// <summary>Reads a report.md of any release.</summary>
internal sealed partial class ReportText
{
    public const string Summary = "Summary", Corrections = "Corrections", Restated = "Restated";

    /// <summary>It lists the raw files, so it changes with every download.</summary>
    public const string Provenance = "Data and provenance";

    private readonly List<(string Title, string Markdown)> sections;

    public ReportText(string markdown)
    {
        var parts = SectionStart().Split(markdown.ReplaceLineEndings("\n"));
        // The title and the subtitle. The lines after them hold the date, the version and the edition.
        Titles = string.Join('\n', parts[0].Split("\n\n").TakeWhile(line => !Byline().IsMatch(line)));
        sections = [.. parts[1..].Select(part => (Unnumbered(part.Split('\n')[0][3..]), part.TrimEnd()))];
        sections.RemoveAll(section => section.Title == Provenance
            || section.Markdown.StartsWith($"## {Corrections}\n", StringComparison.Ordinal));
        Figures = [.. FigureTitle().Matches(markdown.ReplaceLineEndings("\n")).Select(title => new ListedFigure(
            title.Groups["label"].Value,
            Regex.Replace(title.Groups["caption"].Captures[^1].Value, @"\\(.)", "$1"),
            title.Groups["csv"].Value))];
    }

    public IReadOnlyList<ListedFigure> Figures { get; }

    /// <summary>All that a reader could quote: the text without its date, its corrections and its provenance.</summary>
    public string Substance =>
        field ??= string.Join("\n\n", sections.Select(section => section.Markdown).Prepend(Titles));

    /// <summary>What the sections say, apart from their figures and the author's notes.</summary>
    public IReadOnlyList<Statement> Statements => field ??= [.. sections.SelectMany(Read)];

    public IEnumerable<Statement> Findings => Statements.Where(statement => statement.Section == Summary);

    public string Title => Regex.Replace(Titles.Split('\n')[0].TrimStart('#', ' '), @"\\(.)", "$1");

    private string Titles { get; }

    /// <summary>A heading without its number, which depends on the sections before it.</summary>
    public static string Unnumbered(string heading) => HeadingNumber().Replace(heading, "");

    private static IEnumerable<Statement> Read((string Title, string Markdown) section)
    {
        section.Markdown = Footnotes().Replace(section.Markdown, "");
        var reader = new BlockReader(InlineReader.WithoutLinks);
        var (isInFigure, isRestated) = (false, false);
        foreach (var written in Markdown.Parse(section.Markdown, BlockReader.Dialect().Build()))
        {
            var source = section.Markdown.Substring(written.Span.Start, written.Span.Length);
            var isTitle = FigureTitle().IsMatch(source);
            isRestated = written is Syntax.HeadingBlock ? source.TrimStart('#', ' ') == Restated : isRestated;
            var isProse = (!isInFigure || written is Syntax.ListBlock)
                && !isTitle && !isRestated && written is not Syntax.HeadingBlock;
            // A caption may stand between the title and the chart or table. A figure's note cannot be told from a
            // paragraph, so a Summary's paragraphs after a figure are passed over.
            isInFigure = isTitle || (isInFigure && (section.Title == Summary
                ? written is not Syntax.HeadingBlock
                : written is Syntax.ParagraphBlock && !source.StartsWith("![")));
            foreach (var (subject, text) in isProse ? reader.Read(written).SelectMany(Sayings) : [])
            {
                yield return new Statement(section.Title, subject, text);
            }
        }
    }

    private static IEnumerable<(string Subject, string Text)> Sayings(Block block) => block switch
    {
        Paragraph paragraph => [("", Span.TextOf(paragraph.Text))],
        ItemList list => list.Items.Select(item => Labelled(item.Text)),
        TextTable { Rows: [var tiles] } table =>
            table.Columns.Zip(tiles, (column, cell) => (column.Title, Span.TextOf(cell.Text))),
        TextTable table => table.Rows.Select(row => (Span.TextOf(row[0].Text), string.Join("; ", table.Columns.Zip(row)
            .Skip(1).Select(cell => $"{cell.First.Title}: {Span.TextOf(cell.Second.Text)}")))),
        _ => [],
    };

    private static (string Subject, string Text) Labelled(IReadOnlyList<Span> spans)
    {
        var label = spans.TakeWhile(span => span.Bold).ToList();
        return label.Count == spans.Count ? ("", Span.TextOf(spans))
            : (Span.TextOf(label).Trim(' ', '.'), Span.TextOf(spans.Skip(label.Count)).Trim());
    }

    [GeneratedRegex(@"^\[\^\d+\]: .*|(?<!\\)\[\^\d+\]", RegexOptions.Multiline)]
    private static partial Regex Footnotes();

    [GeneratedRegex("^(?=## )", RegexOptions.Multiline)]
    private static partial Regex SectionStart();

    [GeneratedRegex(@"Made with RseReports \d")]
    private static partial Regex Byline();

    [GeneratedRegex(@"^(\d+(\.\d+)?|[A-Z]\.\d+|Appendix [A-Z]\.) ")]
    private static partial Regex HeadingNumber();

    [GeneratedRegex(@"^\*\*(?<label>(Figure|Table)\s[A-Z\d]+(\.\d+)?)\. ?(?<caption>.*)\*\* "
        + @"\(\[data\]\((?<csv>figures/[^)]+)\)\)$(\n\n(?<caption>(?!!\[|[|>]).+))?", RegexOptions.Multiline)]
    private static partial Regex FigureTitle();
}
