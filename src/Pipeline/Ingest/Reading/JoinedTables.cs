using System.Text.RegularExpressions;
using RseReports.Pipeline.Ingest.Values;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Reading;

/// <summary>
/// Cuts a sheet that holds one table under another, as joined files do, at each new header. The same header again
/// starts a new table only if another OASIS item follows it, since printed exports repeat theirs on every page.
/// </summary>
internal static partial class JoinedTables
{
    private const int Wide = 3;

    private static readonly HashSet<string> ColumnNames =
    [
        .. InputTables.All.SelectMany(table => table.Columns).Select(column => column.Name)
            .Concat(["trade_date", "hour_ending", "interval", "interval_end"]).Select(Words.Bare),
    ];

    /// <param name="lastPossibleHeader">No row after this one need be looked at.</param>
    public static IEnumerable<Sheet> Split(Sheet sheet, long lastPossibleHeader = int.MaxValue)
    {
        var starts = lastPossibleHeader <= 1 ? [] : LaterHeaders(sheet, lastPossibleHeader);
        var ends = starts.Append(int.MaxValue);
        return starts.Count == 0 ? [sheet] : starts.Prepend(0).Zip(ends, (start, end) => sheet with
        {
            Rows = () => sheet.Rows().SkipWhile(row => row.Number < start).TakeWhile(row => row.Number < end),
            LaterHeader = start == 0 ? null : start,
            Bulk = null,
        });
    }

    private static List<int> LaterHeaders(Sheet sheet, long lastPossibleHeader)
    {
        List<int> starts = [];
        var table = new Table(null);
        RawRow? waiting = null;
        foreach (var row in sheet.Rows().TakeWhile(row => row.Number <= lastPossibleHeader || waiting is not null))
        {
            if (waiting is { } header && (NamesColumns(header) || HasDate(row)) && !IsSame(header, row))
            {
                var isNew = table.Header is null || !IsSame(table.Header, header) || table.IsOtherItem(row);
                if (isNew && table.HasData)
                {
                    starts.Add(header.Number);
                }

                table = isNew ? new Table(header) : table;
            }

            waiting = MayBeHeader(row) ? row : null;
            if (waiting is null)
            {
                table.Add(row);
            }
        }

        return starts;
    }

    private static bool MayBeHeader(RawRow row) => !HasDate(row) && (NamesColumns(row)
        || (Filled(row) >= Wide && Array.Exists(row.Cells, cell => TimeName().IsMatch(cell))
            && !row.Cells.Take(2).Any(cell => Numeral().IsMatch(cell))
            && !row.Cells.All(cell => cell is "" || RowOfUnits().IsMatch(cell))));

    private static bool NamesColumns(RawRow row) =>
        row.Cells.Select(Words.Bare).Distinct().Count(ColumnNames.Contains) >= 2;

    private static bool HasDate(RawRow row) => Array.Exists(row.Cells, cell => Date().IsMatch(cell));

    private static int Filled(RawRow row) => row.Cells.Count(cell => cell is not "");

    private static bool IsSame(RawRow one, RawRow other) => Enumerable
        .Range(0, Math.Max(one.Cells.Length, other.Cells.Length))
        .All(cell => one[cell].Equals(other[cell], StringComparison.OrdinalIgnoreCase));

    [GeneratedRegex(@"^(\d{1,4}[-/.]\w{1,3}[-/.]\d{2}|20\d{6}|\p{L}{3,9}\.? \d{1,2},? \d{4}|\d{1,2} \p{L}{3,9} \d{4})")]
    private static partial Regex Date();

    [GeneratedRegex(@"^(?=.{0,40}$).*(date|time|interval|start|hour|opr_dt|\bday\b|\bHE\b)", RegexOptions.IgnoreCase)]
    private static partial Regex TimeName();

    [GeneratedRegex(@"^[-+\d.,]+$")]
    private static partial Regex Numeral();

    [GeneratedRegex(@"^([(\[].*[)\]]|[kMG]?Wh?|\$/MWh)$", RegexOptions.IgnoreCase)]
    private static partial Regex RowOfUnits();

    private sealed class Table(RawRow? header)
    {
        private readonly int itemCell =
            Array.FindIndex(header?.Cells ?? [], name => Words.Bare(name) is "xmldataitem" or "dataitem");
        private readonly HashSet<string> items = [];

        // Lines above a header can look like a small table, so one whose header tells little must have two rows.
        private int rowsNeeded = header is not null && (NamesColumns(header) || Filled(header) > 4) ? 1 : 2;

        public RawRow? Header => header;

        public bool HasData => rowsNeeded <= 0;

        public bool IsOtherItem(RawRow row) => itemCell >= 0 && !items.Contains(row[itemCell]);

        public void Add(RawRow row)
        {
            if (!HasData && (header is not null && NamesColumns(header) ? Filled(row) > 1
                : Filled(row) >= Wide && HasDate(row)))
            {
                rowsNeeded--;
            }

            if (itemCell >= 0 && items.Count < Limits.Columns)
            {
                items.Add(row[itemCell]);
            }
        }
    }
}
