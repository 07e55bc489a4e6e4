using MigraDocCore.DocumentObjectModel;
using MigraDocCore.DocumentObjectModel.Tables;
using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Pdf;

/// <summary>Sets a piece of a table.</summary>
internal sealed class PdfTable(TableLayout layout, Table table)
{
    public const double RuleWidth = PageStyle.RuleWidth / 2;

    public void Write(IEnumerable<IReadOnlyList<TableCell>> rows, double padding)
    {
        (table.LeftPadding, table.RightPadding) = (layout.SidePadding, layout.SidePadding);
        (table.TopPadding, table.BottomPadding) = (padding, padding);
        table.Rows.LeftIndent = 0;

        // An empty cell is a line high in the table's font, and must not make its row taller than planned.
        table.Format.Font.Size = layout.Cell.Text.Size;
        foreach (var width in layout.Widths)
        {
            table.AddColumn(width);
        }

        AddHeader();
        foreach (var cells in rows)
        {
            var row = table.AddRow();
            row.VerticalAlignment = layout.Table.IsHeat ? VerticalAlignment.Center : VerticalAlignment.Top;
            (row.Borders.Bottom.Width, row.Borders.Bottom.Color) = (RuleWidth, PageStyle.ToColor(Rgb.Rule));
            foreach (var (index, cell) in cells.Take(layout.Widths.Count).Index())
            {
                Fill(row, index, 1, layout.Cell, cell, layout.Table.Columns[index].Align);
            }
        }
    }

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
        titles.Borders.Bottom.Width = PageStyle.RuleWidth;
        titles.Borders.Bottom.Color = PageStyle.ToColor(Rgb.Accent);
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
        paragraph.Format.LeftIndent = layout.Inset(column);
        paragraph.Format.Alignment = align switch
        {
            Align.Left => ParagraphAlignment.Left,
            Align.Center => ParagraphAlignment.Center,
            _ => ParagraphAlignment.Right,
        };
        return cell;
    }
}
