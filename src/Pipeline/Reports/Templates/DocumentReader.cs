using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.Tables;
using Markdig.Parsers;
using RseReports.Metrics;
using RseReports.Pipeline.Reports.Documents;
using Syntax = Markdig.Syntax;
using TableCell = RseReports.Pipeline.Reports.Documents.TableCell;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>Turns a rendered template into the document, numbering its sections and figures.</summary>
internal sealed partial class DocumentReader(RenderedTemplate template, IRunLog log)
{
    private static readonly MarkdownPipeline Markdown = CreatePipeline();

    private readonly Dictionary<Syntax.Block, Heading> headings = [];
    private readonly OrderedDictionary<Syntax.Block, (FigureCall Call, string Label)> figures = [];
    private readonly List<NumberInText> numbers = [];

    /// <summary>The heading that the text being read stands under; null while nothing is to be recorded.</summary>
    private string? section = "";

    public ReportDocument Read(string period, ReportRequest request)
    {
        var front = FrontMatter().Match(template.Markdown);
        var fields = Fields(front.Groups["fields"].Value);
        var blocks = Markdig.Markdown.Parse(template.Markdown[front.Length..], Markdown);
        if (template.LeavesOutMissing)
        {
            EmptyBlocks.Remove(blocks, template);
        }

        // Numbers come first, because a ref may point forward.
        section = null;
        Number(blocks);
        section = "";
        return new ReportDocument(
            fields.GetValueOrDefault("title", "Report"),
            fields.GetValueOrDefault("subtitle", period),
            period,
            request.Date,
            request.Synthetic,
            [.. blocks.SelectMany(Convert)])
        {
            Numbers = numbers,
            IsBrief = fields.GetValueOrDefault("layout", "full") switch
            {
                "brief" => true,
                "full" => false,
                var other => throw new InputException($"{template.Name}: layout: is full or brief, not '{other}'."),
            },
        };
    }

    private static MarkdownPipeline CreatePipeline()
    {
        var builder = new MarkdownPipelineBuilder().UsePipeTables().DisableHtml();
        builder.BlockParsers.TryRemove<IndentedCodeBlockParser>();
        return builder.Build();
    }

    private Dictionary<string, string> Fields(string text)
    {
        var fields = new Dictionary<string, string>();
        foreach (var line in text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            var parts = line.Split(':', 2, StringSplitOptions.TrimEntries);
            if (parts is not [("title" or "subtitle" or "layout") and var key, var value])
            {
                throw new InputException(
                    $"{template.Name}: the lines between '---' set only title:, subtitle: and layout:, not '{line}'.");
            }

            fields[key] = Span.TextOf(Inlines(value is ['"', .. var quoted, '"'] ? quoted : value));
        }

        return fields;
    }

    private void Number(Syntax.MarkdownDocument blocks)
    {
        var outline = new Outline();
        foreach (var block in blocks)
        {
            if (block is Syntax.HeadingBlock heading)
            {
                var kind = HeadingKind()
                    .Match((heading.Inline?.LastChild as Syntax.Inlines.LiteralInline)?.Content.ToString() ?? "");
                var text = Span.TextOf(Inlines(heading))[..^kind.Length].Trim();
                headings[block] = outline.Heading(Math.Min(heading.Level, 3), text, kind.Groups[1].Value);
            }
            else if (template.FigureAt(block) is { Draft: { } draft } call
                && (draft.Content is not null || !template.LeavesOutMissing || template.IsReferredTo(call)))
            {
                figures[block] = (call, outline.Label(draft.Kind));
            }
        }
    }

    private IEnumerable<Block> Convert(Syntax.Block block) => block switch
    {
        Syntax.HeadingBlock when headings.TryGetValue(block, out var heading) => [Enter(heading)],
        _ when figures.TryGetValue(block, out var figure) =>
            [figure.Call.Draft!.Finish(figure.Label, Anchor(figure.Label), Inlines)],
        _ when template.FigureAt(block) is { Draft: { } empty } => [new Paragraph(Inlines(empty.Empty))],
        Syntax.CodeBlock code => [new Listing(InertText.Decode(code.Lines.ToString()))],
        Syntax.QuoteBlock quote => [new Note(Prose(quote))],
        Syntax.ListBlock list => [List(list)],
        Table table => [Table(table)],
        Syntax.LeafBlock { Inline: not null } paragraph => [new Paragraph(Inlines(paragraph))],
        _ => [],
    };

    private Heading Enter(Heading heading)
    {
        section = heading.Level <= Heading.DeepestListed ? heading.FullText : section;
        return heading;
    }

    private void Record(int marker)
    {
        if (section is not null)
        {
            numbers.Add(new NumberInText(section, template.Numbers[marker].Text, template.Numbers[marker].Source));
        }
    }

    private ItemList List(Syntax.ListBlock list) =>
        new(list.IsOrdered, [.. list.Cast<Syntax.ListItemBlock>().Select(Item)]);

    private ListItem Item(Syntax.ListItemBlock item) => item.LastChild is Syntax.ListBlock sublist
        ? new ListItem(Prose(item.SkipLast(1)), List(sublist))
        : new ListItem(Prose(item), null);

    private TextTable Table(Table table)
    {
        var rows = table.Cast<TableRow>()
            .Select(row => row.Cast<Syntax.ContainerBlock>().Select(cell => new TableCell(Prose(cell))).ToList())
            .ToList();
        var columns = rows[0].Select((title, index) => new Documents.TableColumn(
            Span.TextOf(title.Text),
            table.ColumnDefinitions.ElementAtOrDefault(index)?.Alignment switch
            {
                TableColumnAlign.Right => Align.Right,
                TableColumnAlign.Center => Align.Center,
                _ => Align.Left,
            }));
        return new TextTable([.. columns], rows[1..]);
    }

    /// <summary>All the text within some blocks, as one paragraph.</summary>
    private List<Span> Prose(IEnumerable<Syntax.Block> blocks) => [.. blocks
        .Select(block => block is Syntax.ContainerBlock container ? Prose(container) : Inlines((Syntax.LeafBlock)block))
        .SelectMany(spans => spans.Prepend(new Span(" ")))
        .Skip(1)];

    private List<Span> Inlines(Syntax.LeafBlock block) => block is Syntax.CodeBlock
        ? [new Span(InertText.Decode(block.Lines.ToString()).ReplaceLineEndings(" "), Code: true)]
        : new InlineReader(Reference, Record).Read(block.Inline);

    // As a heading's text, it cannot start a list or a quote.
    private List<Span> Inlines(string markdown) =>
        Prose(Markdig.Markdown.Parse($"# {markdown.ReplaceLineEndings(" ")}", Markdown));

    private Span Reference(int number)
    {
        var reference = template.Calls[number];
        if (figures.Values.FirstOrDefault(figure => figure.Call.Answers(reference)).Label is { } label)
        {
            return new Span(label.Replace(' ', '\u00A0'), Link: Anchor(label));
        }

        log.Warn(
            $"{template.Name} refers to the figure '{reference.Name}', but does not show it with those arguments.");
        return new Span("(figure left out)");
    }

    private static string Anchor(string label) => label.ToLowerInvariant().Replace(' ', '-').Replace('.', '-');

    [GeneratedRegex(@"\A\s*---[ \t]*\n(?<fields>[\s\S]*?)^---[ \t]*(\n|\z)", RegexOptions.Multiline)]
    private static partial Regex FrontMatter();

    [GeneratedRegex(@"\{\.(appendix|unnumbered)\}$")]
    private static partial Regex HeadingKind();
}
