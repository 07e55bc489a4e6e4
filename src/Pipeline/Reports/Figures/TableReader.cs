using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Specs;

namespace RseReports.Pipeline.Reports.Figures;

/// <summary>Reads the <c>table</c> of a figure.</summary>
internal static class TableReader
{
    private const int MaxLimit = 1_000_000;

    public static Excerpt Read(Spec spec, ResultTable table)
    {
        spec.Only("columns", "limit", "bold", "hide_empty");
        var rows = table.Rows.Take(spec.Find("limit")?.Whole(1, MaxLimit) ?? int.MaxValue).ToList();
        var bold = spec.Find("bold")?.Column(table);
        var columns = spec["columns"].Items
            .Select(column => ReadColumn(column, table))
            .Where(column => column.HasValue || !spec.Flag("hide_empty"))
            .ToList();
        if (!spec["columns"].Items.Any())
        {
            throw spec["columns"].Fault("A table needs a column.");
        }

        var cells = rows.Select(row => columns
            .Select(column => new TableCell([new Span(column.Write(row), bold?.IsTrue(row) ?? false)]))
            .ToList());
        var shown = rows.Count == 0 ? null : new TextTable([.. columns.Select(column => column.Heading)], [.. cells]);
        return new Excerpt(shown, table.Rows.Count - rows.Count);
    }

    private static (TableColumn Heading, Func<object?[], string> Write, bool HasValue) ReadColumn(
        Spec spec, ResultTable table)
    {
        spec.Only("column", "title", "unit", "group", "format", "decimals", "beside", "unknown", "qualifier", "up_to");
        var column = spec["column"].Column(table);
        var format = spec.Format() with { Beside = (decimal?)spec.Find("beside")?.Number };
        var unknown = spec.Find("unknown")?.Text ?? "n/a";
        var title = (spec.Find("title") ?? spec["column"]).Text
            + (spec.Find("unit") is { } unit ? $" ({unit.Text})" : "");
        var isWords = format.Style == ValueStyle.Text
            || table.Rows.Any(row => row[column.Index] is not (null or decimal));
        var (qualifier, upTo) = (spec.Find("qualifier")?.Column(table), spec.Find("up_to")?.Column(table));
        string Write(object?[] row) => column.Read(row, format.Write) is not { } value ? unknown
            : $"{(qualifier is null ? null : row[qualifier.Index])} {value}".TrimStart()
                + (upTo?.Read(row, format.Write) is { } end ? $" to {end}" : "");
        return (
            new TableColumn(title.Trim(), isWords ? Align.Left : Align.Right, spec.Find("group")?.Text ?? ""),
            Write,
            table.Rows.Any(row => row[column.Index] is not null));
    }
}
