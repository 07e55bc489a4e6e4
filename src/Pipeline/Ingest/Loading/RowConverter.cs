using RseReports.Metrics.Base;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>
/// Converts one row at a time to typed values: its series, then its values, then its time. The properties describe
/// the row last converted. A large file has few series and few times, so both are cached. A fault is never cached, so
/// each bad row gets its own message.
/// </summary>
internal sealed class RowConverter
{
    public const int CacheCapacity = 50_000;

    private readonly Layout layout;
    private readonly CellReader cells;
    private readonly IntervalReader intervals;
    private readonly BoundRule[] valueRules;
    private readonly int startAt, marketAt;
    private readonly bool readsEnergy;
    private readonly RowCache<RowSeries> seriesCache;
    private readonly RowCache<RowTime> timeCache;
    private AddedCell[] addedCells = [];

    public RowConverter(Layout layout, CellReader cells, int cacheCapacity = CacheCapacity)
    {
        (this.layout, this.cells, readsEnergy) = (layout, cells, layout.ReadsEnergy);
        Hours = new HourReader(layout, cells);
        intervals = new IntervalReader(layout, cells, Hours);
        Columns = [.. layout.Table.Columns.Concat(Mapping.Clues(layout.Table))
            .Where(column => column.IsKey || layout.Gives(column.Name))];
        Values = new object?[Columns.Length];
        valueRules = [.. Columns.Where(column => column is { IsKey: false, Name: not "reason" })
            .SelectMany(column => layout.Rules[column.Name])];
        (startAt, marketAt) = (IndexOf("interval_start"), IndexOf(layout.Table.MarketColumn));
        seriesCache = new(CacheKeys.OfSeries(layout, Columns), cacheCapacity);
        timeCache = new(CacheKeys.OfTime(layout), cacheCapacity);
    }

    public HourReader Hours { get; }

    /// <summary>The table's keys, and the values and clues that the file gives.</summary>
    public ColumnDeclaration[] Columns { get; }

    /// <summary>One for each of the <see cref="Columns"/>.</summary>
    public object?[] Values { get; }

    public RowSeries Series { get; private set; } = new([], [], "");

    public RowTime Time { get; private set; } = new(null, 1, null);

    /// <summary>Read only under a mapping that chooses among vintages.</summary>
    public DateTime? Published { get; private set; }

    /// <summary>One for each bad cell.</summary>
    public List<string> Faults { get; } = [];

    public string? Market => marketAt < 0 ? null : (string?)Values[marketAt];

    /// <summary>The length of one interval of the row's market.</summary>
    public int Minutes => Market == "RTD" ? 5 : layout.Table.Minutes ?? 0;

    /// <summary>Converts the row, or tells why it is passed over.</summary>
    /// <param name="added">The cells that reshaping added to this row.</param>
    public SkippedRow? Convert(RawRow row, AddedCell[] added)
    {
        (addedCells, cells.RowNumber) = (added, row.Number);
        Faults.Clear();
        try
        {
            row = layout.Match.UsesDerived ? WithDerivedCells(row) : row;
            Series = seriesCache.TryGet(row, out var series) ? series : ReadSeries(row);
            if (Series.Skipped is not null)
            {
                return Series.Skipped;
            }

            for (var index = 0; index < Columns.Length; index++)
            {
                var column = Columns[index];
                Values[index] = column.IsKey ? Series.Keys[index] : ReadCell(row, column, Series.Rules[index]);
            }

            if (layout.Table.Name == InputTables.Exclusions)
            {
                CheckExclusion(row);
            }
            else if (startAt < 0)
            {
                CheckOrder(row, "start", "end", "is before the start.");
                CheckOrder(row, "start_date", "end_date", "is before the start date.");
            }
            else if (marketAt < 0 || Market is not null)
            {
                Time = timeCache.TryGet(row, out var time) ? time : ReadTime(row);
                Values[startAt] = Time.Start;
                if (readsEnergy)
                {
                    ToPower();
                }
            }

            return Faults.Count == 0 && layout.Mapping.Vintage is { } vintage ? SkipIfLate(row, vintage) : null;
        }
        catch (NoSuchTimeException) when (valueRules.All(
            rule => layout.IsConstant(rule) || cells.IsUnknown(row, rule, rule.Text(row))))
        {
            return new SkippedRow("an empty row for an hour that the day does not have");
        }
        catch (FormatException fault)
        {
            AddFault(row, intervals.Target, fault.Message);
            return null;
        }
    }

    /// <summary>
    /// The values that the row marks as unknown, as with N/A, and does not just leave empty: a bit for each column.
    /// </summary>
    public int Blanked(RawRow row) => Columns.Index()
        .Where(column => !column.Item.IsKey && Values[column.Index] is null
            && Series.Rules[column.Index]?.Text(row) is not (null or ""))
        .Sum(column => layout.Table.Bit(column.Item));

    private void ToPower()
    {
        var rowsInHour = 60 / (Time.Intervals * Minutes);
        for (var index = 0; index < Columns.Length; index++)
        {
            if (Series.Rules[index] is { Rule.IsEnergy: true } && Values[index] is double energy)
            {
                Values[index] = (double)Numbers.Bounded((decimal)energy * rowsInHour);
            }
        }
    }

    private RawRow WithDerivedCells(RawRow row)
    {
        var own = row.Cells.Length == layout.Width ? row.Cells
            : [.. Enumerable.Range(0, layout.Width).Select(cell => row[cell])];
        return row with { Cells = [.. own, .. intervals.Derive(row)] };
    }

    private RowSeries ReadSeries(RawRow row)
    {
        if (SkippedRow.ByMapping(layout, valueRules, row) is { } skipped)
        {
            return seriesCache.Add(row, new RowSeries([], [], "") { Skipped = skipped });
        }

        var rules = Array.ConvertAll(Columns, column => layout.RuleFor(column.Name, row));
        object?[] keys = [.. Columns.Select((column, index) =>
            column.IsKey && index != startAt ? ReadCell(row, column, rules[index]) : null)];

        // A test's name, such as Flex Up, may have a direction too.
        if (layout.RuleFor("test", row) is { } test && TestName.Read(test.Text(row)) is { } named
            && keys[IndexOf("direction")] is ("up" or "down") and string direction && direction != named.Direction)
        {
            AddFault(row, "test", $"and the row's direction, {direction}, disagree.");
        }

        var series = new RowSeries(keys, rules, layout.Mapping.Sum is { } sum ? PartOf(row, sum.Parts) : "");
        return Faults.Count == 0 ? seriesCache.Add(row, series) : series;
    }

    private string PartOf(RawRow row, IReadOnlyList<string> named)
    {
        var written = string.Join('/', Array.ConvertAll(layout.PartCells, cell => row[cell])).ToUpperInvariant();
        return named.Count > 0 ? (named.Contains(written, StringComparer.OrdinalIgnoreCase) ? written : "")
            : written is "" ? "(unnamed)" : written;
    }

    private RowTime ReadTime(RawRow row)
    {
        var (start, count) = intervals.Read(row, Market);
        var time = new RowTime(start, count, layout.Mapping.Sum is null ? null : PacificTime.TradeDate(start!.Value));
        return intervals.UsedRowOrder ? time : timeCache.Add(row, time);
    }

    private object? ReadCell(RawRow row, ColumnDeclaration column, BoundRule? rule)
    {
        try
        {
            var value = rule is null ? null : cells.Value(row, rule, column);
            return value is not null || !column.IsKey ? value
                : column.Default ?? throw new FormatException($"is missing, and every row needs its {column.Name}.");
        }
        catch (FormatException fault)
        {
            AddFault(row, column.Name, fault.Message);
            return null;
        }
    }

    private void CheckOrder(RawRow row, string start, string end, string cause)
    {
        if (Values.ElementAtOrDefault(IndexOf(start)) is IComparable first
            && Values.ElementAtOrDefault(IndexOf(end)) is { } last && first.CompareTo(last) > 0)
        {
            AddFault(row, end, cause);
        }
    }

    private void CheckExclusion(RawRow row)
    {
        if (Faults.Count == 0 && ExclusionRange.FaultOfEnd(
            (DateTime)Values[IndexOf("start")]!, (DateTime?)Values.ElementAtOrDefault(IndexOf("end"))) is { } cause)
        {
            AddFault(row, "end", cause);
        }
    }

    private SkippedRow? SkipIfLate(RawRow row, VintageRule vintage)
    {
        var start = Time.Start!.Value;
        var due = start.AddMinutes(-vintage.MinutesBefore - (vintage.IsOfHour ? start.Minute : 0));
        Published = intervals.Published(row);
        return Published > due
            ? new($"published less than {Wording.Count(vintage.MinutesBefore, "minute")} before its "
                + (vintage.IsOfHour ? "hour" : "interval"))
            : null;
    }

    private int IndexOf(string? name) => Array.FindIndex(Columns, column => column.Name == name);

    private void AddFault(RawRow row, string target, string cause)
    {
        // A cell that reshaping moved is named by the column that it came from.
        string NameOf(int cell) =>
            layout.NameOf(addedCells.ElementAtOrDefault(cell - layout.Header.Cells.Length).Cell ?? cell);

        var rule = layout.RuleFor(target, row);
        var column = rule is { Cells: [_, ..] } ? string.Join(" and ", rule.Cells.Select(NameOf)) : target;
        var subject = rule?.Text(row) is { Length: > 0 } text ? Wording.Quote(text) : "It";
        Faults.Add($"column {Wording.OneLine(column)}: {subject} {cause}");
    }
}

/// <param name="Intervals">How many of its market's intervals the row covers.</param>
/// <param name="TradeDate">Set only under a mapping that sums.</param>
internal readonly record struct RowTime(DateTime? Start, int Intervals, DateOnly? TradeDate);
