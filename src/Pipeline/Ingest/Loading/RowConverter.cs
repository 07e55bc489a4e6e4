using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>Applies a layout to one row at a time. The properties describe the row last converted.</summary>
internal sealed class RowConverter
{
    private readonly Layout layout;
    private readonly CellReader cells;
    private readonly IntervalReader intervals;
    private readonly BoundRule[]?[] rules;
    private readonly BoundRule[] valueRules;
    private readonly int startAt, marketAt;
    private readonly bool usesDerived;
    private readonly Dictionary<string, TestName?> testNames = [];
    private AddedCell[] copy = [];

    public RowConverter(Layout layout, CellReader cells)
    {
        (this.layout, this.cells, usesDerived) = (layout, cells, layout.UsesDerived);
        Hours = new HourReader(layout, cells);
        intervals = new IntervalReader(layout, cells, Hours);
        Columns = [.. layout.Table.Columns.Concat(Mapping.Clues(layout.Table))
            .Where(column => column.IsKey || layout.Gives(column.Name))];
        rules = Array.ConvertAll(Columns, column => layout.Rules.GetValueOrDefault(column.Name));
        valueRules = [.. Columns.Where(column => column is { IsKey: false, Name: not "reason" })
            .SelectMany(column => layout.Rules[column.Name])];
        Areas = new AreaScreen(layout);
        (Values, Applied) = (new object?[Columns.Length], new int[Columns.Length]);
        startAt = Array.FindIndex(Columns, column => column.Name == "interval_start");
        marketAt = Array.FindIndex(Columns, column => column.Name == layout.Table.MarketColumn);
    }

    /// <summary>The table's keys, and the values and clues that the file gives.</summary>
    public ColumnDeclaration[] Columns { get; }

    public object?[] Values { get; }

    /// <summary>Which of each column's rules applied; -1 for none.</summary>
    public int[] Applied { get; }

    public DateTime? Start => Values[startAt] as DateTime?;

    /// <summary>How many of its market's intervals the row stands for.</summary>
    public int Intervals { get; private set; } = 1;

    /// <summary>How long the row lasts.</summary>
    public int Minutes => Intervals * (marketAt >= 0 && Values[marketAt] is "RTD" ? 5 : layout.Table.Minutes ?? 0);

    public HourReader Hours { get; }

    /// <summary>Read only under a mapping that chooses among vintages.</summary>
    public DateTime? Published { get; private set; }

    public AreaScreen Areas { get; }

    /// <summary>Why the first row that passed every condition still gave no value; null if none did so.</summary>
    public string? FirstWithoutValue { get; private set; }

    /// <summary>One for each bad cell.</summary>
    public List<string> Faults { get; } = [];

    /// <summary>Converts the row, or tells why it is passed over.</summary>
    /// <param name="added">The copy that reshaping made this row from.</param>
    public string? Convert(RawRow row, AddedCell[] added)
    {
        copy = added;
        Faults.Clear();
        try
        {
            row = usesDerived ? WithDerived(row) : row;
            if ((WhyFiltered(row) ?? Areas.WhyNoArea(row)) is { } reason)
            {
                return reason;
            }

            for (var index = 0; index < Columns.Length; index++)
            {
                Values[index] = index == startAt ? null : Value(row, index);
            }

            if (startAt >= 0 && (marketAt < 0 || Values[marketAt] is not null))
            {
                (Values[startAt], Intervals) = intervals.Read(row, marketAt < 0 ? null : (string?)Values[marketAt]);
            }

            if (Faults.Count == 0 && layout.Mapping.Vintage is { } vintage && WhyTooLate(row, vintage) is { } late)
            {
                return late;
            }
        }
        catch (NoSuchTimeException) when (IsEmpty(row))
        {
            Faults.Clear();
            return "an empty row for an hour that the day does not have";
        }
        catch (FormatException fault)
        {
            Fault(row, intervals.Target, fault.Message);
        }

        if (layout.Table.Name == "emergencies" && Values is [_, DateTime began, DateTime ended, ..] && ended < began)
        {
            Fault(row, "end", "is before the start.");
        }

        if (layout.Table.Name == "assistance_optins" && Values is [_, DateOnly first, DateOnly last] && last < first)
        {
            Fault(row, "end_date", "is before the start date.");
        }

        if (layout.Table.Name == "rse_tests" && Values is [_, _, _, string, string direction, ..]
            && layout.RuleFor("test", row)!.Text(row) is var test && NameOfTest(test) is { } both
            && both.Direction != direction && direction is "up" or "down")
        {
            Fault(row, "test", $"and the row's direction, {direction}, disagree.");
        }

        return null;
    }

    private TestName? NameOfTest(string text) =>
        testNames.TryGetValue(text, out var name) ? name : testNames[text] = TestName.Read(text);

    private bool IsEmpty(RawRow row) =>
        valueRules.All(rule => layout.IsFixed(rule) || cells.IsUnknown(row, rule, rule.Text(row)));

    private string? WhyTooLate(RawRow row, VintageRule vintage)
    {
        var start = Start!.Value;
        var due = start.AddMinutes(-vintage.MinutesBefore - (vintage.IsOfHour ? start.Minute : 0));
        return (Published = intervals.Published(row)) > due
            ? $"published less than {Wording.Count(vintage.MinutesBefore, "minute")} before its "
                + (vintage.IsOfHour ? "hour" : "interval")
            : null;
    }

    private RawRow WithDerived(RawRow row) =>
        row with { Cells = [.. Enumerable.Range(0, layout.Width).Select(cell => row[cell]), .. intervals.Derive(row)] };

    private string? WhyFiltered(RawRow row)
    {
        foreach (var (where, because) in layout.PassOver)
        {
            if (BoundCondition.AllHold(where, row))
            {
                return because;
            }
        }

        if (!BoundCondition.AllHold(layout.Keep, row))
        {
            return WhyUnmet(layout.Keep, row);
        }

        var why = valueRules.Length > 0 && BoundRule.FirstApplying(valueRules, row) < 0
            ? WhyUnmet(valueRules[0].Where, row)
            : null;
        FirstWithoutValue ??= why;
        return why;
    }

    private string WhyUnmet(BoundCondition[] conditions, RawRow row)
    {
        var cell = conditions.First(condition => !condition.Holds(row)).Cell;
        return $"{layout.NameOf(cell)} is {Wording.Quote(row[cell])}, which the mapping does not read";
    }

    private object? Value(RawRow row, int index)
    {
        var column = Columns[index];
        Applied[index] = rules[index] is { } options ? BoundRule.FirstApplying(options, row) : -1;
        try
        {
            var value = Applied[index] < 0 ? null : cells.Value(row, rules[index]![Applied[index]], column);
            return value is not null || !column.IsKey ? value
                : column.Default ?? throw new FormatException($"is missing, and every row needs its {column.Name}.");
        }
        catch (FormatException fault)
        {
            Fault(row, column.Name, fault.Message);
            return null;
        }
    }

    private string NameOf(int cell) =>
        layout.NameOf(copy.ElementAtOrDefault(cell - layout.Header.Cells.Length).Cell ?? cell);

    private void Fault(RawRow row, string target, string cause)
    {
        var rule = layout.RuleFor(target, row);
        var column = rule is { Cells: [_, ..] } ? string.Join(" and ", rule.Cells.Select(NameOf)) : target;
        var subject = rule?.Text(row) is { Length: > 0 } text ? Wording.Quote(text) : "It";
        Faults.Add($"column {Wording.OneLine(column)}: {subject} {cause}");
    }
}
