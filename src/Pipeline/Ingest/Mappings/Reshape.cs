using RseReports.Pipeline.Ingest.Reading;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>A fixed text, or the row's own cell at <paramref name="Cell"/>.</summary>
internal readonly record struct AddedCell(string Text, int? Cell = null);

/// <summary>
/// How a file's row becomes rows of one key each, before any cell is read: it is repeated for each of
/// <paramref name="Copies"/>, with that copy's cells added after the header's last.
/// </summary>
/// <param name="Targets">The names of the added columns.</param>
internal sealed record Reshape(string[] Targets, AddedCell[][] Copies)
{
    /// <summary>The added column that holds the minute within the hour, where columns are times of day.</summary>
    public const string Minute = "(minute)";

    public static Reshape None { get; } = new([], [[]]);

    /// <summary>How long each column of hours or times lasts.</summary>
    public int? Minutes { get; init; }

    /// <summary>Whether the columns are named for tests alone, so that a 1 or a Y does not tell the outcome.</summary>
    public bool NeedsVerdictWords { get; init; }

    /// <summary>The keys of the mapping that had a part in it.</summary>
    public string[] Keys { get; init; } = [];

    /// <summary>The file's cells that are moved into added columns.</summary>
    public IEnumerable<int> Moved => Copies.SelectMany(copy => copy).Select(added => added.Cell).OfType<int>();

    /// <summary>Every copy of this with every copy of the other.</summary>
    public Reshape Times(Reshape other) => new(
        [.. Targets, .. other.Targets],
        [.. Copies.SelectMany(_ => other.Copies, (one, next) => (AddedCell[])[.. one, .. next])])
    {
        Minutes = Minutes ?? other.Minutes,
        NeedsVerdictWords = NeedsVerdictWords || other.NeedsVerdictWords,
        Keys = [.. Keys, .. other.Keys],
    };

    /// <summary>A row's copies. One whose moved cells are all empty says nothing, and is left out.</summary>
    /// <param name="width">The number of cells in the header.</param>
    public IEnumerable<(RawRow Row, AddedCell[] Copy)> Apply(RawRow row, int width) => Targets.Length == 0
        ? [(row, [])]
        : Copies.Where(copy => !IsBlank(row, copy)).Select(copy => (Extend(row, width, copy), copy));

    private static bool IsBlank(RawRow row, AddedCell[] copy) => copy.Any(added => added.Cell is not null)
        && copy.All(added => added.Cell is not { } cell || row[cell] is "");

    // A mapping writes its numbers with a point, whatever the file does.
    private static RawRow Extend(RawRow row, int width, AddedCell[] copy)
    {
        var (cells, isNumber) = (new string[width + copy.Length], new bool[width + copy.Length]);
        for (var at = 0; at < cells.Length; at++)
        {
            (cells[at], isNumber[at]) = (at < width ? at : copy[at - width].Cell) is { } cell
                ? (row[cell], cell < row.IsNumber?.Length && row.IsNumber[cell])
                : (copy[at - width].Text, true);
        }

        return row with { Cells = cells, IsNumber = isNumber };
    }
}
