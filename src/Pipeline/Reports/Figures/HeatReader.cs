using RseReports.Metrics;
using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Reports.Charts;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Specs;

namespace RseReports.Pipeline.Reports.Figures;

/// <summary>Reads the <c>heat</c> of a figure: a table of text, shaded by value.</summary>
internal sealed class HeatReader
{
    private const string PartialMark = "*";
    private const string FlagMark = "†";

    private static readonly (string Name, TableCell Cell, string Meaning)[] States =
    [
        ("none", new TableCell("–"), "No failures"),
        ("not_member", new TableCell("·", Rgb.Rule), "Not yet a member"),
        ("no_data", new TableCell("n/a"), "No data"),
        ("partial", new TableCell(PartialMark), "Part of the month"),
        ("flag", new TableCell(FlagMark), "Flagged"),
    ];

    private readonly Spec spec;
    private readonly ResultTable table;
    private readonly Column value;
    private readonly Column? state;
    private readonly Column? partial;
    private readonly Column? flag;
    private readonly ValueFormat format;
    private readonly Rgb positive;
    private readonly Rgb negative;
    private readonly double darkest;
    private readonly HashSet<string> statesShown = [];

    public HeatReader(Spec spec, ResultTable table, Palette palette)
    {
        this.spec = spec.Only(
            "row", "column", "type", "value", "format", "decimals", "unit",
            "state", "partial", "flag", "color", "negative_color", "max", "labels", "hide_empty");
        this.table = table;
        value = spec["value"].Column(table);
        state = spec.Find("state")?.Column(table);
        partial = spec.Find("partial")?.Column(table);
        flag = spec.Find("flag")?.Column(table);
        format = spec.Format();
        positive = spec.Find("color") is { } color ? palette.Named(color) : palette.Sequence[0];
        negative = spec.Find("negative_color") is { } second
            ? palette.Named(second)
            : palette.Sequence.FirstOrDefault(other => other != positive, Rgb.Muted);
        darkest = spec.Find("max")?.Number
            ?? table.Rows.Select(row => Math.Abs(value.Number(row) ?? 0)).DefaultIfEmpty().Max();
    }

    public Excerpt Read()
    {
        var labels = spec.Find("labels")?.Only([.. States.Select(known => known.Name)]);
        var down = spec["row"].Column(table);
        var (all, columnOf) = Columns();
        var filled = table.Rows.Where(row => Kind(row) is "value" or "none").Select(columnOf).ToHashSet();
        var columns = all.Index().Where(column => filled.Contains(column.Index) || !spec.Flag("hide_empty")).ToList();
        var rows = table.Rows.GroupBy(down.Name).Select(line =>
        {
            var given = line.ToLookup(columnOf);
            var cells = columns.Select(column => given[column.Index].Count() > 1
                ? throw spec.Fault(
                    $"The query has two rows for {line.Key}, {column.Item.Title} {column.Item.Group}".TrimEnd() + ".")
                : Cell(given[column.Index].FirstOrDefault()));
            return cells.Prepend(new TableCell(line.Key)).ToList();
        }).ToList();

        if (!statesShown.Overlaps(["value", "none"]))
        {
            return new Excerpt(null);
        }

        var key = States.Where(known => statesShown.Contains(known.Name))
            .Select(known => new KeyEntry(known.Cell, labels?.Find(known.Name)?.Text ?? known.Meaning));
        var corner = new TableColumn(spec.Find("unit")?.Text ?? "", Align.Left);
        return new Excerpt(
            new TextTable([corner, .. columns.Select(column => column.Item)], rows) { IsHeat = true, Key = [.. key] });
    }

    private (List<TableColumn> Columns, Func<object?[], int> ColumnOf) Columns()
    {
        var across = spec["column"].Column(table);
        if (spec.Find("type")?.OneOf("type", "month", "category") == "category")
        {
            var names = table.Rows.Select(across.Name).Distinct().ToList();
            return (
                [.. names.Select(name => new TableColumn(name, Align.Center))],
                row => names.IndexOf(across.Name(row)));
        }

        var months = table.Rows.Select(Month).DefaultIfEmpty().ToList();
        var (first, last) = (months.Min(), months.Max());
        var columns = Enumerable.Range(first, last - first + 1).Select(MonthNumber.FirstDay)
            .Select(month => new TableColumn($"{month:MMM}", Align.Center, $"{month.Year}"));
        return ([.. columns], row => Month(row) - first);

        int Month(object?[] row) =>
            across.Read<int?>(row, cell => MonthNumber.Of(ValueFormat.ToDay(cell)))
                ?? throw across.Source.Fault("A row has no month.");
    }

    private string Kind(object?[]? row)
    {
        var number = row is null ? null : value.Number(row);
        var kind = row is null || state?.Read(row, ValueFormat.Name) is not { } given ? number == 0 ? "none" : "value"
            : given is "value" or "none" or "not_member" or "no_data" ? given
            : throw state.Source.Fault(
                $"'{given}' is not a state. The states are value, none, not_member and no_data.");
        return kind == "value" && number is null ? "no_data" : kind;
    }

    private TableCell Cell(object?[]? row)
    {
        var kind = Kind(row);
        statesShown.Add(kind);

        var cell = kind == "value"
            ? new TableCell(value.Read(row!, format.Write)!, Shade(value.Number(row!)!.Value))
            : States.Single(known => known.Name == kind).Cell;
        foreach (var (name, column, mark) in new[] { ("partial", partial, PartialMark), ("flag", flag, FlagMark) })
        {
            if (kind is "value" or "none" && column?.IsTrue(row!) == true)
            {
                statesShown.Add(name);
                cell = new TableCell(Span.TextOf(cell.Text) + mark, cell.Fill);
            }
        }

        return cell;
    }

    private Rgb? Shade(double number)
    {
        // The deepest shade still takes dark text, and the curve keeps small values visible beside one bad month.
        const double LeastBrightness = 134;
        var hue = number > 0 ? positive : negative;
        var deepest = Math.Min(1, (255 - LeastBrightness) / (255 - hue.Brightness));
        var share = Math.Clamp(Math.Abs(number) / darkest, 0, 1);
        return number == 0
            ? null
            : hue.Tint(deepest * (0.1 + (0.9 * PortableMath.Pow(share, 0.6))));
    }
}
