using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Charts.Drawing;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Pdf;

/// <summary>Something that stays on one page, with the height that it will have there.</summary>
/// <param name="figure">The figure that it is, or is a piece of.</param>
internal sealed class PlacedBlock(Block content, Figure? figure = null)
{
    private readonly Dictionary<(double, double), double> heights = [];

    public Block Content => content;

    public Figure? Figure => figure;

    /// <summary>Whether it continues a table, and so is not where links to the figure lead.</summary>
    public bool Continues { get; private init; }

    /// <summary>The author's note that it is a piece of.</summary>
    public AuthorsNote? Within { get; private init; }

    /// <summary>Scales the height of a chart's plot, or the padding of a table's rows.</summary>
    public double Squeeze { get; set; } = 1;

    /// <summary>Scales running text, so that a long Summary keeps to its page.</summary>
    public double TextScale { get; set; } = 1;

    public bool IsText => figure is null && content is not (TablePiece or Heading);

    public bool KeepWithNext =>
        content is Heading or AuthorsNote { Blocks.Count: > 0 }
        || (content is Paragraph { Text: [.., var last] } && last.Text.EndsWith(':'));

    /// <summary>The paragraphs above a figure: its label and title in bold, and its caption.</summary>
    public IReadOnlyList<(PageStyle Style, IReadOnlyList<Span> Text)> Captions =>
        (figure, Continues ? " (continued)" : "") switch
        {
            (null, _) => [],
            ({ Title.Count: > 0 } titled, "") =>
            [
                (PageStyle.Title, [new($"{titled.Label}. {Span.TextOf(titled.Title)}")]),
                (PageStyle.Subtitle, [new(titled.Caption)]),
            ],
            var (plain, ending) =>
                [(PageStyle.Caption, [new($"{plain.Label}.", Bold: true), new($" {plain.Caption}{ending}")])],
        };

    public IReadOnlyList<Span> Footnote =>
        figure is null || content is TablePiece { IsLast: false } ? [] : figure.Footnote;

    /// <summary>The footnotes of its text, which go at the foot of its page.</summary>
    public IReadOnlyList<PlacedBlock> Feet => field ??=
    [
        .. Span.MarksIn(content switch
            {
                AuthorsNote => null,
                ListLine line => new Paragraph(line.Text),
                TablePiece piece => piece.Layout.Table with { Rows = [.. piece.Rows] },
                _ => content,
            })
            .Select(mark => new PlacedBlock(new FootLine([mark, new(" "), .. mark.Footnote!]))),
    ];

    public double Before => figure is not null ? PageStyle.Caption.Before : Style?.Before ?? 0;

    public double After => Style?.After ?? PageStyle.FigureGap;

    public double Height =>
        heights.TryGetValue((Squeeze, TextScale), out var known) ? known : heights[(Squeeze, TextScale)] = Measure();

    /// <summary>How its text is set; null for a chart or a table.</summary>
    public PageStyle? Style => content switch
    {
        Heading heading => PageStyle.Heading(heading.Level),
        AuthorsNote => PageStyle.AuthorsLabel,
        Paragraph => PageStyle.Body.Scaled(TextScale),
        Note => PageStyle.Note,
        Listing => PageStyle.Listing,
        FootLine => PageStyle.Footnote,
        ListLine line => PageStyle.Item(line.Depth, line.IsLast).Scaled(TextScale),
        _ => null,
    };

    /// <summary>The pieces of a block between which a page may end.</summary>
    public static IEnumerable<PlacedBlock> From(Block block) => ((block as Figure)?.Content ?? block) switch
    {
        AuthorsNote note => note.Blocks.SelectMany(From).Prepend(new PlacedBlock(note))
            .Select(piece => new PlacedBlock(piece.Content) { Within = note }),
        ItemList list => Lines(list, 0, endsList: true).Select(line => new PlacedBlock(line)),
        TextTable table => Parts([.. TableLayout.Fit(table)], block as Figure),
        var content => [new PlacedBlock(content, block as Figure)],
    };

    /// <summary>A table as the rows that fit in a height and the rest; null if either has too few.</summary>
    public (PlacedBlock Start, PlacedBlock Remainder)? Split(double room, int minRows)
    {
        if (content is not TablePiece piece)
        {
            return null;
        }

        var left = room - CaptionHeight - piece.HeaderHeight(Squeeze);
        var rows = Math.Min(
            piece.RowHeights(Squeeze).TakeWhile(height => (left -= height) >= 0).Count(), piece.Count - minRows);
        var start = piece with { Count = rows, IsLast = false };
        var rest = piece with { First = piece.First + rows, Count = piece.Count - rows };
        return rows < minRows ? null : (
            new PlacedBlock(start, figure) { Continues = Continues, Within = Within },
            new PlacedBlock(rest, figure) { Continues = true, Within = Within });
    }

    private double CaptionHeight => Captions.Sum(line => line.Style.Height(line.Text) + line.Style.After);

    private double Measure() => CaptionHeight + FootHeight(Footnote) + content switch
    {
        Heading heading => Style!.Height([new Span(heading.FullText)]) + (heading.Level == 1 ? PageStyle.RuleWidth : 0),
        AuthorsNote note => Style!.Height([new Span(note.Label)]),
        Blank blank => blank.Height,
        Paragraph paragraph => Style!.Height(paragraph.Text),
        Note note => Style!.Height(note.Text),
        ListLine line => Style!.Height(line.Text),
        FootLine line => Style!.Height(line.Text),
        Listing listing => listing.Code.Split('\n').Sum(line => Style!.Height([new Span($"{line}.")])),
        TablePiece piece => piece.Height(Squeeze) + FootHeight(piece.Key),
        _ => ChartLayout.Of((Chart)content, Squeeze).Height,
    };

    private static double FootHeight(IReadOnlyList<Span> text) =>
        text.Count == 0 ? 0 : PageStyle.Footnote.Before + PageStyle.Footnote.Height(text);

    private static IEnumerable<PlacedBlock> Parts(List<TableLayout> parts, Figure? figure) => parts
        .Select((layout, index) => new TablePiece(layout, 0, layout.Table.Rows.Count, index == parts.Count - 1))
        .Select((piece, index) => new PlacedBlock(piece, figure) { Continues = index > 0 });

    private static IEnumerable<ListLine> Lines(ItemList list, int depth, bool endsList) =>
        list.Items.SelectMany((item, index) =>
        {
            var isLast = endsList && index == list.Items.Count - 1;
            var marker = list.Numbered ? $"{list.FirstNumber + index}." : depth == 0 ? "•" : "–";
            var line = new ListLine(marker, item.Text, depth, isLast && item.Sublist is null);
            return item.Sublist is null ? [line] : Lines(item.Sublist, depth + 1, isLast).Prepend(line);
        });
}

internal sealed record ListLine(string Marker, IReadOnlyList<Span> Text, int Depth, bool IsLast) : Block;

/// <summary>A footnote, after its number.</summary>
internal sealed record FootLine(IReadOnlyList<Span> Text) : Block;
