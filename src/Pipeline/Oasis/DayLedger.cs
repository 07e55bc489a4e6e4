using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Oasis;

/// <summary>
/// What came for each day of each query. A line counts only while its file is there at its full length, so a deleted
/// download, like a line torn by a kill, only means that the day is fetched again. After its key, a line is one of:
/// <code>
/// no rows                       complete, and rightly empty
/// FILE,BYTES                    complete
/// FILE,BYTES,DIGEST,AREAS       complete, unless a day nearby has an area that it lacks
/// unconfirmed,,DIGEST,AREAS     complete once a later run gets the same rows
/// </code>
/// </summary>
internal sealed class DayLedger
{
    private const string NoRows = "no rows", Unconfirmed = "unconfirmed";
    private const int NearbyDays = 31;

    private readonly DownloadFolder folder;
    private readonly HashSet<string> complete = [];
    private readonly Dictionary<string, (string Digest, string[] Areas, bool IsWhole)> earlier = [];

    public DayLedger(DownloadFolder folder)
    {
        this.folder = folder;
        bool IsThere(string name, string bytes) => !name.Contains('\0') && folder.BytesOf(name)?.ToString() == bytes;
        foreach (var line in File.Exists(folder.LedgerPath) ? File.ReadLines(folder.LedgerPath) : [])
        {
            switch (line.Split(','))
            {
                case [var key, NoRows]:
                    complete.Add(key);
                    break;
                case [var key, var name, var bytes] when IsThere(name, bytes):
                    complete.Add(key);
                    break;
                case [var key, var name, var bytes, var digest, var areas]:
                    earlier[key] =
                        (digest, areas.Split(' ', StringSplitOptions.RemoveEmptyEntries), IsThere(name, bytes));
                    break;
            }
        }
    }

    public bool IsComplete(OasisQuery query, DateOnly day) => complete.Contains(Key(query, day))
        || (earlier.GetValueOrDefault(Key(query, day)) is { IsWhole: true, Areas: var areas }
            && Enumerable.Range(-NearbyDays, (2 * NearbyDays) + 1).All(offset =>
                earlier.GetValueOrDefault(Key(query, day.AddDays(offset))).Areas?.All(areas.Contains) ?? true));

    /// <summary>Whether an earlier run got the same rows, so that what they lack, OASIS lacks.</summary>
    public bool Confirms(OasisQuery query, DateOnly day, DayRows rows) =>
        earlier.GetValueOrDefault(Key(query, day)).Digest == rows.Digest;

    /// <param name="name">The file; null where it is right that there is nothing to keep.</param>
    public void RecordComplete(OasisQuery query, DateOnly day, string? name) =>
        Append(query, day, name is null ? NoRows : Proof(name));

    /// <summary>For a day that lacks nothing, as far as its own reply shows.</summary>
    public void RecordWhole(OasisQuery query, DateOnly day, string name, DayRows rows) =>
        Append(query, day, $"{Proof(name)},{Describe(rows)}");

    public void RecordUnconfirmed(OasisQuery query, DateOnly day, DayRows rows) =>
        Append(query, day, $"{Unconfirmed},,{Describe(rows)}");

    private static string Describe(DayRows rows) => $"{rows.Digest},{string.Join(' ', rows.Areas.Select(Words.Bare))}";

    private static string Key(OasisQuery query, DateOnly day) => $"{query.Name} v{query.Version} {day:O}";

    private string Proof(string name) => $"{name},{folder.BytesOf(name)}";

    // Each entry starts a new line, so that a torn one before it cannot spoil it.
    private void Append(OasisQuery query, DateOnly day, string entry) =>
        File.AppendAllText(folder.LedgerPath, $"\n{Key(query, day)},{entry}");
}
