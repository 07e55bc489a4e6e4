using RseReports.Metrics.Base;
using RseReports.Pipeline.Engine;

namespace RseReports.Pipeline.Reports.Writers;

/// <summary>A column of a result's sheet: one of the result's own, or one that spells it out for a reader.</summary>
internal sealed record SheetColumn(string Name, string Unit, string Meaning, int Rows, Func<int, ResultCell> Cell)
{
    private const int RepeatedHour = 25;

    public IEnumerable<ResultCell> Cells => Enumerable.Range(0, Rows).Select(Cell);

    /// <summary>The added columns come last, so that the others stay where they are in the CSV file.</summary>
    public static List<SheetColumn> AllOf(PublishedResult result, IReadOnlyDictionary<string, string> areaNames)
    {
        var table = result.Table;
        var own = table.Columns.Select((name, index) =>
        {
            var (meaning, unit) = ColumnMeaning.Of(result.Metric, name);
            var column = new SheetColumn(name, unit, meaning, table.Rows.Count, row => table.Cell(row, index));
            var first = column.Cells.FirstOrDefault(cell => cell.Kind != CellKind.Unknown);
            return first.Kind == CellKind.Instant ? column with { Unit = "UTC" } : column;
        }).ToList();

        // The instant that ends something belongs to the hour after it.
        var starts = own.Where(column => column.Unit == "UTC" && !column.Name.Split('_').Contains("end"));
        var added = own.Where(column => column.Name == "area" || column.Name.EndsWith("_area"))
            .Select(column => column.Named(areaNames))
            .Concat(starts.SelectMany(column => column.InMarketTime()));
        return [.. own, .. added.ExceptBy(table.Columns, column => column.Name)];
    }

    /// <summary>In characters, with room for a filter's button and for the commas and decimals of a number.</summary>
    public int Width(int firstRow, int rows)
    {
        const int SampledRows = 200, Widest = 50;
        var lengths = Enumerable.Range(firstRow, Math.Min(rows, SampledRows)).Select(Cell)
            .Select(cell => cell.Kind == CellKind.Number ? 10 : ResultCsv.Format(cell.Value).Length);
        return Math.Min(Widest, lengths.Append(Name.Length).Max() + 4);
    }

    private SheetColumn Named(IReadOnlyDictionary<string, string> names) => new(
        $"{Name}_name", "", $"The name for the code in {Name}. Only the workbook has this column.", Rows,
        row => Cell(row).Boxed is string code && names.TryGetValue(code, out var name)
            ? new ResultCell(CellKind.Other, 0, name)
            : default);

    private SheetColumn[] InMarketTime()
    {
        var hours = new Dictionary<long, (ResultCell Date, ResultCell Hour)>();
        var prefix = Name is "interval_start" or "hour_start" ? "" : $"{Name}_";
        var meaning = $"of {Name}. Only the workbook has this column.";
        return
        [
            new($"{prefix}trade_date", "Pacific", $"The trade date {meaning}", Rows, row => Of(row).Date),
            new($"{prefix}hour_ending", "Pacific", $"The hour ending {meaning}", Rows, row => Of(row).Hour),
        ];

        (ResultCell Date, ResultCell Hour) Of(int row)
        {
            if (Cell(row) is not { Kind: CellKind.Instant } cell)
            {
                return default;
            }

            var hour = cell.Plain / TimeSpan.TicksPerHour;
            return hours.TryGetValue(hour, out var known) ? known : hours[hour] = MarketTime(cell.Instant);
        }
    }

    /// <summary>As in calendar_hours.</summary>
    private static (ResultCell Date, ResultCell Hour) MarketTime(DateTime instant)
    {
        var clock = PacificTime.WallClock(instant);
        var hourEnding = clock == PacificTime.WallClock(instant.AddHours(-1)) ? RepeatedHour : clock.Hour + 1;
        return (ResultCell.Of(DateOnly.FromDateTime(clock)), ResultCell.Of(hourEnding));
    }
}
