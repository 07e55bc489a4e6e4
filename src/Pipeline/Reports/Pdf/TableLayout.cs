using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Pdf;

/// <summary>A table fitted to the page: the size of its text, and its columns' widths and rows' heights.</summary>
internal sealed class TableLayout
{
    private const double SmallestText = 6;
    private const double LongestUnbrokenWord = 150;
    private const double WidestHeatColumn = 54;
    private const double ShortColumn = 100;

    // So that rounding never wraps a word that the column was made for.
    private const double Slack = 0.6;

    private readonly double[] least;
    private readonly double rowPadding;

    private TableLayout(TextTable table, double size)
    {
        Table = table;
        Cell = new PageStyle(new TextStyle(size), Math.Round(size * 1.22, 1), Rgb.Ink);
        Title = Cell with { Text = new TextStyle(size, Bold: true), Color = Rgb.Accent };
        (SidePadding, rowPadding) = table.IsHeat
            ? (0.5, 0.9)
            : (size < 7.5 ? 2.5 : 4, table.Rows.Count > 12 ? 1.4 : 2.2);
        least = Measure((style, text) => Math.Min(style.WidestWord(text), LongestUnbrokenWord), Title.Text.WidestWord);
        var natural = Measure((style, text) => style.Width(text), Title.Text.WidestWord);
        var roomy = Measure((style, text) => style.Width(text), Title.Text.Width);
        if (table.IsHeat)
        {
            Array.Fill(least, least.Skip(1).DefaultIfEmpty().Max(), 1, least.Length - 1);
            least[0] = Math.Max(least[0], Math.Min(natural[0], 110));
            var labels = Math.Max(natural[0] + 4, 104);
            natural = [labels, .. least.Skip(1).Select(width => width + 1.5)];
            if (natural.Sum() > PageStyle.TextWidth)
            {
                // Names that must wrap anyway need only the width of two lines.
                natural[0] = Math.Max(least[0], Math.Min(labels * 0.62, LongestUnbrokenWord));
            }

            roomy = [natural[0], .. natural.Skip(1).Select(width => Math.Max(width, WidestHeatColumn))];
        }

        // Short cells such as dates stay on one line, if long ones can wrap instead.
        double[] snug = [.. least.Zip(natural, (from, to) => Math.Clamp(ShortColumn, Math.Min(from, to), to))];
        var narrow = table.IsHeat || snug.Sum() > PageStyle.TextWidth ? least : snug;
        Widths = natural.Sum() > PageStyle.TextWidth ? Between(narrow, natural)
            : roomy.Sum() > PageStyle.TextWidth ? Between(natural, roomy)
            : table.IsHeat ? roomy
            : Between(roomy, [.. roomy.Select(width => width + PageStyle.TextWidth)]);
    }

    public TextTable Table { get; }

    public PageStyle Cell { get; }

    public PageStyle Title { get; }

    public double SidePadding { get; }

    public IReadOnlyList<double> Widths { get; }

    public int HeaderRows => Table.HasGroups ? 2 : 1;

    /// <summary>Like the rows' heights, this leaves out the padding.</summary>
    public double HeaderHeight => GroupsHeight + TitlesHeight;

    public double GroupsHeight =>
        Table.HasGroups ? RowHeight(Table.Groups().Select(run => TitleHeight(run.Title, run.First, run.Count))) : 0;

    public double TitlesHeight =>
        RowHeight(Table.Columns.Select((column, index) => TitleHeight(column.Title, index, 1)));

    public IReadOnlyList<double> RowHeights => field ??=
    [
        .. Table.Rows.Select(row =>
            RowHeight(row.Take(Widths.Count).Select((cell, index) => Cell.Height(cell.Text, TextWidth(index))))),
    ];

    /// <summary>
    /// One layout, or several that each repeat the first column when even the smallest text is too wide.
    /// </summary>
    public static IEnumerable<TableLayout> Fit(TextTable table)
    {
        var layout = new TableLayout(table, table.IsHeat ? 7 : 8);
        while (layout.least.Sum() > PageStyle.TextWidth && layout.Cell.Text.Size > SmallestText)
        {
            layout = new TableLayout(table, layout.Cell.Text.Size - 0.5);
        }

        var half = table.Columns.Count / 2;
        return layout.least.Sum() <= PageStyle.TextWidth || table.Columns.Count <= 2
            ? [layout]
            : [.. Fit(Part(1, half)), .. Fit(Part(1 + half, table.Columns.Count))];

        TextTable Part(int first, int count) => table with
        {
            Columns = [table.Columns[0], .. table.Columns.Skip(first).Take(count)],
            Rows = [.. table.Rows.Select(row => row.Skip(first).Take(count).Prepend(row[0]).ToList())],
        };
    }

    /// <summary>The space above and below each row's text, which shrinks when the page is squeezed.</summary>
    public double RowPadding(double squeeze) => Math.Max(0.4, rowPadding - (3.5 * Math.Max(0, 1 - squeeze)));

    /// <summary>Keeps words clear of a column of numbers on their left.</summary>
    public double Inset(int column) =>
        column > 0 && Table.Columns[column - 1].Align == Align.Right && Table.Columns[column].Align == Align.Left
            ? 8
            : 0;

    public double TextWidth(int column, int count = 1) =>
        Widths.Skip(column).Take(count).Sum() - (2 * SidePadding) - Inset(column) - (Slack / 2);

    private double TitleHeight(string title, int first, int count) =>
        Title.Height([new Span(title)], TextWidth(first, count));

    private double RowHeight(IEnumerable<double> cells) => cells.Append(Cell.Leading).Max() + PdfTable.RuleWidth;

    private double[] Measure(Func<TextStyle, string, double> body, Func<string, double> title) =>
        [.. Table.Columns.Select((column, index) => Table.Rows
        .Where(row => index < row.Count)
        .Select(row => row[index].Text)
        .Select(spans => body(spans.Any(span => span.Bold) ? Title.Text : Cell.Text, Span.TextOf(spans)))
        .Append(Math.Min(title(column.Title), LongestUnbrokenWord))
        .Max() + (2 * SidePadding) + Inset(index) + Slack)];

    /// <summary>The widths between two sets that fill the page.</summary>
    private static double[] Between(double[] narrow, double[] wide)
    {
        var share = (PageStyle.TextWidth - narrow.Sum()) / (wide.Sum() - narrow.Sum());
        return share >= 0
            ? [.. narrow.Zip(wide, (from, to) => from + (share * (to - from)))]
            : [.. narrow.Select(width => width * PageStyle.TextWidth / narrow.Sum())];
    }
}
