namespace RseReports.Pipeline.Oasis;

/// <summary>
/// Which file completed each day of each query. A line counts only while its file is there at its full length, so a
/// deleted download, like a line torn by a kill, only means that the day is fetched again.
/// </summary>
internal sealed class DayLedger(DownloadFolder folder)
{
    private const string NoRows = "no rows";

    private readonly HashSet<string> complete = !File.Exists(folder.LedgerPath) ? [] :
    [
        .. File.ReadLines(folder.LedgerPath)
            .Select(line => line.Split(','))
            .Where(cells => cells is [_, NoRows] || (cells is [_, var name, var bytes]
                && !name.Contains('\0') && folder.BytesOf(name)?.ToString() == bytes))
            .Select(cells => cells[0]),
    ];

    public bool IsComplete(OasisQuery query, DateOnly day) => complete.Contains(Key(query, day));

    public void Record(OasisQuery query, IEnumerable<DateOnly> days, string name) =>
        Append(query, days, $"{name},{folder.BytesOf(name)}");

    /// <summary>For days on which it is right that there is nothing to keep.</summary>
    public void RecordEmpty(OasisQuery query, IEnumerable<DateOnly> days) => Append(query, days, NoRows);

    // Each entry starts a new line, so that a torn one before it cannot spoil it.
    private void Append(OasisQuery query, IEnumerable<DateOnly> days, string proof) =>
        File.AppendAllText(folder.LedgerPath, string.Concat(days.Select(day => $"\n{Key(query, day)},{proof}")));

    private static string Key(OasisQuery query, DateOnly day) => $"{query.Name} v{query.Version} {day:O}";
}
