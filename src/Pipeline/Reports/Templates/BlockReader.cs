using Markdig;
using Markdig.Extensions.Tables;
using Markdig.Parsers;
using RseReports.Pipeline.Reports.Documents;
using Syntax = Markdig.Syntax;
using TableCell = RseReports.Pipeline.Reports.Documents.TableCell;

namespace RseReports.Pipeline.Reports.Templates;

/// <summary>Turns Markdown's paragraphs, lists, tables, quotes and code into the document's.</summary>
internal sealed class BlockReader(InlineReader inlines)
{
    public static MarkdownPipelineBuilder Dialect()
    {
        var builder = new MarkdownPipelineBuilder().UsePipeTables().DisableHtml();
        builder.BlockParsers.TryRemove<IndentedCodeBlockParser>();
        return builder;
    }

    public IEnumerable<Block> Read(Syntax.Block block) => block switch
    {
        Syntax.CodeBlock code => [new Listing(inlines.Code(code.Lines.ToString()))],
        Syntax.QuoteBlock quote => [new Note(Prose(quote))],
        Syntax.ListBlock list => [List(list)],
        Table table => [Table(table)],
        Syntax.LeafBlock { Inline: not null } paragraph => [new Paragraph(Inlines(paragraph))],
        _ => [],
    };

    /// <summary>All the text within some blocks, as one paragraph.</summary>
    public List<Span> Prose(IEnumerable<Syntax.Block> blocks) => [.. blocks
        .Select(block => block is Syntax.ContainerBlock container ? Prose(container) : Inlines((Syntax.LeafBlock)block))
        .SelectMany(spans => spans.Prepend(new Span(" ")))
        .Skip(1)];

    private ItemList List(Syntax.ListBlock list) => new(
        list.IsOrdered,
        [.. list.Cast<Syntax.ListItemBlock>().Select(Item)],
        int.TryParse(list.OrderedStart, out var first) ? first : 1);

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

    private List<Span> Inlines(Syntax.LeafBlock block) => block is Syntax.CodeBlock
        ? [new Span(inlines.Code(block.Lines.ToString()).ReplaceLineEndings(" "), Code: true)]
        : inlines.Read(block.Inline);
}
