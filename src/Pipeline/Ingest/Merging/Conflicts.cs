using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Merging;

/// <summary>Different values of one key that no rule chooses between.</summary>
internal static class Conflicts
{
    public const string Heading =
        "Values conflict. Remove the wrong one, or put the right one under a corrections/ folder:";

    /// <summary>One more than a message lists, so that it can tell that there are more.</summary>
    public static List<string> First(Database database) => database.Query($"""
        select table_name, row_key, column_name,
          new_value, new_path, new_member, new_row, old_value, old_path, old_member, old_row
        from store.disagreements where is_conflict order by all limit {Limits.ProblemsListed + 1}
        """, row =>
    {
        string Side(int first) =>
            $"{row[first]} in {Wording.Place(row.GetString(first + 1), row[first + 2] as string)}, "
            + $"row {row[first + 3]}";
        return Wording.OneLine($"{row[0]}.{row[2]} of {row[1]} is {Side(3)}, but {Side(7)}.");
    });
}
