using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Charts.Drawing;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Pdf;

/// <summary>A block with the height that it will have, and what the <see cref="PagePlanner"/> has decided about it.</summary>
internal sealed class PlacedBlock
{
    private readonly Dictionary<double, double> heights = [];

    public PlacedBlock(Block block)
    {
        Block = block;
        Tables = Content is TextTable table ? [.. TableLayout.Fit(table)] : [];
    }

    public Block Block { get; }

    public Block Content => (Block as Figure)?.Content ?? Block;

    public IReadOnlyList<Span> Footnote => (Block as Figure)?.Footnote ?? [];

    public IReadOnlyList<TableLayout> Tables { get; }

    /// <summary>The share of its natural height that a chart's plot gets.</summary>
    public double Squeeze { get; set; } = 1;

    /// <summary>Whether a table may run over a page break.</summary>
    public bool MaySplit { get; set; }

    public bool IsText => Block is not (Figure or TextTable or Heading);

    public double Before => Block switch { Heading heading => PageStyle.Heading(heading.Level).Before, Figure => PageStyle.Caption.Before, _ => 0 };

    public double After => Content switch
    {
        Heading heading => PageStyle.Heading(heading.Level).After,
        Paragraph or ItemList => PageStyle.Body.After,
        Note or Listing => PageStyle.Note.After,
        _ => PageStyle.FigureGap,
    };

    public double Height => heights.TryGetValue(Squeeze, out var known) ? known : heights[Squeeze] = CaptionHeight + ContentHeight();

    public double CaptionHeight => Block is Figure figure ? PageStyle.Caption.Height(Caption(figure)) + PageStyle.Caption.After : 0;

    public static IReadOnlyList<Span> Caption(Figure figure) => [new($"{figure.Label}.", Bold: true), new($" {figure.Caption}")];

    private double ContentHeight() => Content switch
    {
        Heading heading => PageStyle.Heading(heading.Level).Height([new Span(heading.FullText)]),
        Paragraph paragraph => PageStyle.Body.Height(paragraph.Text),
        Note note => PageStyle.Note.Height(note.Text),
        Listing listing => listing.Code.Split('\n').Sum(line => PageStyle.Listing.Height([new Span($"{line}.")])),
        ItemList list => ListHeight(list, 0) - PageStyle.Item(0).After,
        Chart chart => new ChartLayout(chart, Squeeze).Height + (Footnote.Count == 0 ? 0 : PageStyle.Footnote.Before + PageStyle.Footnote.Height(Footnote)),
        _ => Tables.Sum(table => table.HeaderHeight + table.RowHeights.Sum() + PageStyle.FigureGap) - PageStyle.FigureGap + PdfTable.FootHeight(Tables[^1], Footnote),
    };

    private static double ListHeight(ItemList list, int depth) => list.Items.Sum(item =>
        PageStyle.Item(depth).Height(item.Text) + PageStyle.Item(depth).After + (item.Sublist is null ? 0 : ListHeight(item.Sublist, depth + 1)));
}
