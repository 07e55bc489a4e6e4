using RseReports.Metrics.Base;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>
/// Applies a layout to one row at a time. The properties describe the row last converted. A large file has few series
/// and few times, so each is worked out once. A fault is never remembered, so each bad row gets its own message.
/// </summary>
internal sealed class RowConverter
{
    public const int MostRemembered = 50_000;

    private readonly Layout layout;
    private readonly CellReader cells;
    private readonly IntervalReader intervals;
    private readonly BoundRule[]?[] rules;
    private readonly BoundRule[] valueRules;
    private readonly int startAt, marketAt;
    private readonly bool usesDerived;
    private readonly Dictionary<string, TestName?> testNames = [];
    private readonly RowMemory<RowSeries> knownSeries;
    private readonly RowMemory<RowTime> knownTimes;
    private readonly RowMemory<string[]> knownDerived;
    private AddedCell[] copy = [];

    /// <param name="remembered">How many series, and how many times, to keep in mind.</param>
    public RowConverter(Layout layout, CellReader cells, int remembered = MostRemembered)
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
        Values = new object?[Columns.Length];
        startAt = Array.FindIndex(Columns, column => column.Name == "interval_start");
        marketAt = Array.FindIndex(Columns, column => column.Name == layout.Table.MarketColumn);
        knownSeries = new(DecidingCells.OfSeries(layout, Columns), remembered);
        knownTimes = new(DecidingCells.OfInterval(layout), remembered);
        knownDerived = new(DecidingCells.OfDerived(layout), remembered);
    }

    /// <summary>The table's keys, and the values and clues that the file gives.</summary>
    public ColumnDeclaration[] Columns { get; }

    public object?[] Values { get; }

    public RowSeries Series { get; private set; } = RowSeries.None;

    /// <summary>Worked out only under a mapping that sums.</summary>
    public DateOnly? TradeDate { get; private set; }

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
        (copy, cells.RowNumber) = (added, row.Number);
        Faults.Clear();
        try
        {
            row = usesDerived ? WithDerived(row) : row;
            if ((knownSeries.Recalls(row, out var series) ? ReadLike(series, row) : ReadAfresh(row)) is { } reason)
            {
                return reason;
            }

            if (startAt >= 0 && (marketAt < 0 || Values[marketAt] is not null))
            {
                (Values[startAt], Intervals, TradeDate) = knownTimes.Recalls(row, out var time) ? time : ReadTime(row);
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

    /// <summary>
    /// The values that the row calls unknown in so many words, and does not just leave empty, as a bit for each of the
    /// table's columns.
    /// </summary>
    public int Blanked(RawRow row) => Columns.Index()
        .Where(column => !column.Item.IsKey && Values[column.Index] is null && Series.Applied[column.Index] >= 0
            && rules[column.Index]![Series.Applied[column.Index]].Text(row) is not "")
        .Sum(column => layout.Table.Bit(column.Item));

    // Reads all but the interval, or tells why the row is passed over.
    private string? ReadAfresh(RawRow row)
    {
        var filtered = WhyFiltered(row);
        if ((filtered ?? Areas.WhyNoArea(row)) is { } reason)
        {
            knownSeries.Keep(row, RowSeries.None with { WhyFiltered = filtered, IsNoArea = filtered is null });
            return reason;
        }

        var applied = new int[Columns.Length];
        for (var index = 0; index < Columns.Length; index++)
        {
            applied[index] = index != startAt && rules[index] is { } options
                ? BoundRule.FirstApplying(options, row)
                : -1;
            Values[index] = index == startAt ? null : Value(row, index, applied[index]);
        }

        Series = new RowSeries([.. Values], applied, layout.Mapping.Sum is { } sum ? PartOf(row, sum.Parts) : "");
        if (Faults.Count == 0)
        {
            knownSeries.Keep(row, Series);
        }

        return null;
    }

    // The screen counts the rows that it keeps out, so it sees each of them.
    private string? ReadLike(RowSeries series, RawRow row)
    {
        if ((series.IsNoArea ? Areas.WhyNoArea(row) : series.WhyFiltered) is { } reason)
        {
            return reason;
        }

        for (var index = 0; index < Columns.Length; index++)
        {
            Values[index] = Columns[index].IsKey ? series.Values[index] : Value(row, index, series.Applied[index]);
        }

        Series = series;
        return null;
    }

    private RowTime ReadTime(RawRow row)
    {
        var (start, count) = intervals.Read(row, marketAt < 0 ? null : (string?)Values[marketAt]);
        var time = new RowTime(start, count, layout.Mapping.Sum is null ? null : PacificTime.TradeDate(start!.Value));
        return intervals.UsedRowOrder ? time : knownTimes.Keep(row, time);
    }

    private string PartOf(RawRow row, IReadOnlyList<string> named)
    {
        var written = string.Join('/', Array.ConvertAll(layout.PartCells, cell => row[cell])).ToUpperInvariant();
        return named.Count > 0 ? (named.Contains(written, StringComparer.OrdinalIgnoreCase) ? written : "")
            : written is "" ? "(unnamed)" : written;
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

    private RawRow WithDerived(RawRow row)
    {
        var derived = knownDerived.Recalls(row, out var known) ? known : knownDerived.Keep(row, intervals.Derive(row));
        var all = new string[layout.Width + derived.Length];
        for (var cell = 0; cell < all.Length; cell++)
        {
            all[cell] = cell < layout.Width ? row[cell] : derived[cell - layout.Width];
        }

        return row with { Cells = all };
    }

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

    private object? Value(RawRow row, int index, int applied)
    {
        var column = Columns[index];
        try
        {
            var value = applied < 0 ? null : cells.Value(row, rules[index]![applied], column);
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

    private readonly record struct RowTime(object? Start, int Intervals, DateOnly? TradeDate);
}
