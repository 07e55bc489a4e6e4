using System.Data.Common;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Merging;

/// <summary>Different values of one key that no rule chooses between.</summary>
internal static class Conflicts
{
    public const string Heading =
        "Values conflict. Remove the wrong one, or put the right one under a corrections/ folder:";

    private const string Columns = """
        table_name, row_key, column_name,
        new_value, new_path, new_member, new_row, old_value, old_path, old_member, old_row
        """;

    /// <summary>One more than a message lists, so that it can tell that there are more.</summary>
    public static List<string> First(Database database) => database.Query(
        $"select {Columns} from store.disagreements where is_conflict order by all limit {Wording.MostListed + 1}",
        row => Read(row).Description);

    /// <summary>The first conflict of each table between each two files or members.</summary>
    public static List<Conflict> OfEachPair(Database database) => database.Query($"""
        select {Columns} from store.disagreements where is_conflict
        qualify 1 = row_number() over (
          partition by table_name, new_path, new_member, old_path, old_member order by {Columns})
        order by all
        """, Read);

    private static Conflict Read(DbDataReader row)
    {
        (string Path, string? Member) Place(int first) => (row.GetString(first + 1), row[first + 2] as string);
        string Side(int first) =>
            $"{row[first]} in {Wording.Place(Place(first).Path, Place(first).Member)}, row {row[first + 3]}";
        return new Conflict(row.GetString(0), [Place(3), Place(7)],
            Wording.OneLine($"{row[0]}.{row[2]} of {row[1]} is {Side(3)}, but {Side(7)}."));
    }
}

internal sealed record Conflict(string Table, (string Path, string? Member)[] Sides, string Description);
