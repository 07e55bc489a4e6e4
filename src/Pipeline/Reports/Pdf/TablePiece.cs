using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Pdf;

/// <summary>Some rows of a table, under their own copy of its headings.</summary>
internal sealed record TablePiece(TableLayout Layout, int First, int Count, bool IsLast) : Block
{
    public IEnumerable<IReadOnlyList<TableCell>> Rows => Layout.Table.Rows.Skip(First).Take(Count);

    /// <summary>The key as text. Each bold span is a sample, and a square stands for a shaded one.</summary>
    public IReadOnlyList<Span> Key => [.. (IsLast ? Layout.Table.Key : []).SelectMany(entry => new Span[]
    {
        new(entry.Sample.Fill is null ? Span.TextOf(entry.Sample.Text) : "■", Bold: true),
        new($" {entry.Meaning}    ".Replace(' ', '\u00A0') + " "),
    })];

    public double Height(double squeeze) => HeaderHeight(squeeze) + RowHeights(squeeze).Sum();

    public double HeaderHeight(double squeeze) =>
        Layout.HeaderHeight + (Layout.HeaderRows * 2 * Layout.RowPadding(squeeze));

    public IEnumerable<double> RowHeights(double squeeze) =>
        Layout.RowHeights.Skip(First).Take(Count).Select(height => height + (2 * Layout.RowPadding(squeeze)));
}
