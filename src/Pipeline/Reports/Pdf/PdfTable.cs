using MigraDocCore.DocumentObjectModel;
using MigraDocCore.DocumentObjectModel.Tables;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Pdf;

/// <summary>Sets a table. Its key and note are a last row, which is the one way to keep them on its page.</summary>
internal sealed class PdfTable(TableLayout layout, Table table)
{
    public const double RuleWidth = 0.3;

    /// <summary>The fewest rows that a page break may leave on either side.</summary>
    public const int FewestRows = 4;

    public static double FootHeight(TableLayout layout, IReadOnlyList<Span> note) =>
        layout.Table.Key.Count == 0 && note.Count == 0 ? 0
        : (2 * layout.RowPadding) + new[] { Key(layout.Table), note }.Where(spans => spans.Count > 0).Sum(spans =>
            PageStyle.Footnote.Before + PageStyle.Footnote.Height(spans, layout.TextWidth(0, layout.Widths.Count)));

    public void Write(IReadOnlyList<Span> note, bool maySplit)
    {
        (table.LeftPadding, table.RightPadding) = (layout.SidePadding, layout.SidePadding);
        (table.TopPadding, table.BottomPadding) = (layout.RowPadding, layout.RowPadding);
        table.Rows.LeftIndent = 0;
        foreach (var width in layout.Widths)
        {
            table.AddColumn(width);
        }

        AddHeader();
        var first = table.Rows.Count;
        foreach (var cells in layout.Table.Rows)
        {
            var row = table.AddRow();
            row.VerticalAlignment = layout.Table.IsHeat ? VerticalAlignment.Center : VerticalAlignment.Top;
            (row.Borders.Bottom.Width, row.Borders.Bottom.Color) = (RuleWidth, PageStyle.ToColor(Rgb.Rule));
            foreach (var (index, cell) in cells.Take(layout.Widths.Count).Index())
            {
                var style = cell.Fill is { } fill ? layout.Cell with { Color = fill.Contrasting } : layout.Cell;
                Fill(row, index, 1, style, cell, layout.Table.Columns[index].Align);
            }
        }

        var count = table.Rows.Count - first;
        AddFoot(note);
        if (count > 0)
        {
            var tail = maySplit ? Math.Max(first, first + count - FewestRows) : first;
            table.Rows[first].KeepWith = Math.Min(count, FewestRows) - 1;
            table.Rows[tail].KeepWith = table.Rows.Count - 1 - tail;
        }
    }

    private static List<Span> Key(TextTable table) => [.. table.Key.SelectMany(entry => new Span[]
    {
        new(entry.Sample.Fill is null ? Span.TextOf(entry.Sample.Text) : "■", Bold: true),
        new($"\u00A0{entry.Meaning.Replace(' ', '\u00A0')}\u00A0\u00A0\u00A0\u00A0 "),
    })];

    private void AddHeader()
    {
        if (layout.Table.HasGroups)
        {
            var groups = HeaderRow();
            foreach (var (title, first, count) in layout.Table.Groups().Where(group => group.Title != ""))
            {
                var cell = Fill(groups, first, count, layout.Title, new TableCell(title, Rgb.Wash), Align.Center);
                (cell.Borders.Left.Width, cell.Borders.Left.Color) = (2, Colors.White);
            }
        }

        var titles = HeaderRow();
        (titles.Borders.Bottom.Width, titles.Borders.Bottom.Color) = (2 * RuleWidth, PageStyle.ToColor(Rgb.Accent));
        foreach (var (index, column) in layout.Table.Columns.Index())
        {
            Fill(titles, index, 1, layout.Title, new TableCell(column.Title), column.Align);
        }
    }

    private Row HeaderRow()
    {
        var row = table.AddRow();
        (row.HeadingFormat, row.VerticalAlignment) = (true, VerticalAlignment.Bottom);
        return row;
    }

    private void AddFoot(IReadOnlyList<Span> note)
    {
        if (FootHeight(layout, note) == 0)
        {
            return;
        }

        var cell = table.AddRow()[0];
        cell.MergeRight = layout.Widths.Count - 1;
        var width = layout.TextWidth(0, layout.Widths.Count);
        if (layout.Table.Key.Count > 0)
        {
            var key = cell.AddParagraph();
            PageStyle.Footnote.Write(key, Key(layout.Table), width);
            foreach (var (sample, entry) in key.Elements.OfType<FormattedText>().Zip(layout.Table.Key))
            {
                sample.Color = PageStyle.ToColor(entry.Sample.Fill ?? Rgb.Ink);
            }
        }

        if (note.Count > 0)
        {
            PageStyle.Footnote.Write(cell.AddParagraph(), note, width);
        }
    }

    private Cell Fill(Row row, int column, int count, PageStyle style, TableCell content, Align align)
    {
        var cell = row[column];
        cell.MergeRight = count - 1;
        if (content.Fill is { } fill)
        {
            cell.Shading.Color = PageStyle.ToColor(fill);
        }

        var paragraph = cell.AddParagraph();
        style.Write(paragraph, content.Text, layout.TextWidth(column, count));
        paragraph.Format.Alignment = align switch
        {
            Align.Left => ParagraphAlignment.Left,
            Align.Center => ParagraphAlignment.Center,
            _ => ParagraphAlignment.Right,
        };
        return cell;
    }
}
