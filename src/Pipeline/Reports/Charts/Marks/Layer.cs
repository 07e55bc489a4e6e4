using RseReports.Pipeline.Engine;
using RseReports.Pipeline.Reports.Documents;
using RseReports.Pipeline.Reports.Specs;

namespace RseReports.Pipeline.Reports.Charts.Marks;

/// <summary>One layer of a chart's description: a mark, and the series that it draws.</summary>
internal sealed class Layer
{
    private const int MinutesInDay = 1440;

    private readonly Column? label;
    private readonly ValueFormat labelFormat;
    private readonly List<(Column Column, string[] Values)> filters;

    public Layer(Spec spec, ResultTable table, Column axisColumn, Palette palette)
    {
        Mark = Mark.Read(spec["mark"]);
        Spec = spec.Only(["mark", "name", "color", "where", .. Mark.Keys]);
        X = spec.Find("x") is { TryNumber: null } x ? x.Column(table) : axisColumn;
        Grouped = spec.Find("position")?.OneOf("position", "stack", "group") == "group";
        Dashed = spec.Flag("dash");
        HasMarkers = spec.Flag("markers");
        Step = spec.Find("minutes")?.Whole(1, MinutesInDay) / 60.0;
        LabelsTotal = spec.Find("label")?.Text == "total" && table.IndexOf("total") < 0;
        label = LabelsTotal ? null : spec.Find("label")?.Column(table);
        labelFormat = spec.Format();
        filters = [.. (spec.Find("where")?.Entries ?? [])
            .Select(entry => (entry.Key.Column(table), entry.Value.OneOrMore.Select(value => value.Text).ToArray()))];
        Series = ReadSeries(table);
        var colors = GivenColors(palette);
        foreach (var series in Series)
        {
            series.Color = colors(series.Name);
        }

        Mark.Check(spec);
    }

    public Spec Spec { get; }

    public Mark Mark { get; }

    public Column X { get; }

    public IReadOnlyList<Series> Series { get; }

    public bool Grouped { get; }

    public bool Dashed { get; }

    public bool HasMarkers { get; }

    public bool LabelsTotal { get; }

    /// <summary>The length of an interval in hours, if the figure states it.</summary>
    public double? Step { get; }

    public string? Label(object?[] row) => label?.Read(row, labelFormat.Write);

    /// <summary>A point's label: its total, if the layer labels totals, or else its row's.</summary>
    public string? Label(DataPoint point, double total) => LabelsTotal ? Label(total) : point.Label;

    public string Label(double total) => labelFormat.Write(Math.Round((decimal)total, ValueFormat.MostDecimals));

    private List<Series> ReadSeries(ResultTable table)
    {
        var rows = table.Rows.Where(
            row => filters.All(filter => filter.Values.Contains(ResultCsv.Format(row[filter.Column.Index])))).ToList();
        if (Spec.Find("y") is { IsMap: true } wide && Mark.Columns is ["y"])
        {
            return Spec.Find("series") is { } both
                ? throw both.Fault("A layer has either a series column or several y columns.")
                : [.. wide.Entries.Select(entry => new Series(entry.Value.Text, rows, [entry.Key.Column(table)]))];
        }

        Column?[] columns =
        [
            .. Mark.Columns.Select(key => Spec[key].Column(table)),
            .. Mark.OptionalColumns
                .Select(key => Spec.Find(key) is { TryNumber: null } given ? given.Column(table) : null),
        ];
        return Spec.Find("series")?.Column(table) is { } names
            ? [.. rows.GroupBy(names.Name).Select(group => new Series(group.Key, [.. group], columns))]
            : [new Series(Spec.Find("name")?.Text, rows, columns)];
    }

    private Func<string?, Rgb?> GivenColors(Palette palette)
    {
        var asked = Spec.Find("color");
        Rgb? all = asked is { IsMap: false } ? palette.Named(asked) : null;
        var each = (asked is { IsMap: true } ? asked.Entries : [])
            .Select(entry => (entry.Key.Text, Color: (Rgb?)palette.Named(entry.Value)))
            .ToList();
        return name => all ?? each.Find(entry => entry.Text == name).Color;
    }
}

/// <param name="columns">The mark's columns, then its optional ones.</param>
internal sealed class Series(string? name, IReadOnlyList<object?[]> rows, IReadOnlyList<Column?> columns)
{
    public string? Name => name;

    public IReadOnlyList<object?[]> Rows => rows;

    /// <summary>Null until the figure or <see cref="SeriesColors"/> has chosen.</summary>
    public Rgb? Color { get; set; }

    public double?[] Values(object?[] row) => [.. columns.Select(column => column?.Number(row))];
}
