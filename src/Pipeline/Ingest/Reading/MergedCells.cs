using ExcelDataReader;

namespace RseReports.Pipeline.Ingest.Reading;

/// <summary>
/// Gives each cell of a merged range the value that it shows, in rows of data. Titles, headers and notes are merged for
/// their looks, and keep their one cell.
/// </summary>
internal sealed class MergedCells(CellRange[]? ranges)
{
    private readonly ILookup<int, CellRange> byFirstRow = (ranges ?? []).ToLookup(range => range.FromRow);
    private readonly List<(CellRange Range, string Text, bool IsNumber, bool IsUnderHeader)> open = [];
    private bool hasPassedHeader;

    /// <summary>Call it for every row in turn, the blank ones too.</summary>
    public void Fill(int row, string[] cells, bool[] isNumber)
    {
        if (byFirstRow.Count == 0)
        {
            return;
        }

        open.RemoveAll(merged => merged.Range.ToRow < row);
        open.AddRange(byFirstRow[row].Where(range => range.FromColumn < cells.Length)
            .Select(range => (range, cells[range.FromColumn], isNumber[range.FromColumn], hasPassedHeader)));
        var filled = cells.Count(cell => cell is not "");
        var hasNumber = Array.Exists(cells, cell => cell is [>= '0' and <= '9' or '-', ..]);
        hasPassedHeader |= filled >= 3;
        foreach (var (range, text, wasNumber, isUnderHeader) in open)
        {
            var isBelow = row > range.FromRow;
            var last = hasNumber && (filled > 1 || isBelow) ? Math.Min(range.ToColumn, cells.Length - 1)
                : isBelow && isUnderHeader && filled > 0 ? range.FromColumn
                : -1;
            for (var column = range.FromColumn; column <= last; column++)
            {
                (cells[column], isNumber[column]) = (text, wasNumber);
            }
        }
    }
}
