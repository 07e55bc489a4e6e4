using System.Text.RegularExpressions;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>
/// Drafts a mapping for a header that none reads, by the words that it shares with a table's columns.
/// </summary>
internal static partial class StarterMapping
{
    private static readonly Dictionary<string, string> Synonyms = new()
    {
        ["ba"] = "area",
        ["baa"] = "area",
        ["time"] = "start",
        ["timestamp"] = "start",
        ["datetime"] = "start",
        ["intervalstarttime"] = "start",
        ["starttime"] = "start",
        ["demand"] = "load",
    };

    public static string For(RawRow header, string path)
    {
        var names = header.Cells.Where(name => name is not "").Distinct().ToList();
        var hasTimes = names.Exists(name => WordsOf(name).Contains("start"));
        var (table, guesses) = InputTables.All.Where(table => table.Minutes is not null || !hasTimes)
            .Select(table => (Table: table, Guesses: Guess(table, names)))
            .MaxBy(fit =>
                (fit.Guesses.Count, WordsOf(path).Overlaps(WordsOf(fit.Table.Name)), fit.Table.Name == "forecasts"));
        var isUtc = guesses.TryGetValue("interval_start", out var time) && WordsOf(time).Overlaps(["utc", "gmt"]);
        string[] zone = [$"time_zone: {(isUtc ? "UTC" : PacificTime.ZoneName)}  # of times without an offset"];
        return string.Join('\n', [
            "# The table and the columns are guesses: check each, and replace COLUMN.",
            $"# Not yet used: {Wording.OneLine(Wording.Some([.. names.Except(guesses.Values)], 40))}",
            $"table: {table.Name}",
            $"files: {Yaml(Path.GetFileName(path))}",
            .. table.Minutes is null ? [] : zone,
            "columns:",
            .. table.Columns.Select(column => Line(table, column, guesses.GetValueOrDefault(column.Name)))]);
    }

    private static string Line(TableDeclaration table, ColumnDeclaration column, string? guess) => guess is not null
        ? $"  {column.Name}: {Yaml(guess)}"
        : $"  {(table.RequiredKeys.Contains(column) ? "" : "# ")}{column.Name}: COLUMN"
            + (column.Codes.Count > 0 ? $"  # or {{ value: X }}, one of {string.Join(", ", column.Codes)}" : "");

    private static Dictionary<string, string> Guess(TableDeclaration table, List<string> names)
    {
        Dictionary<string, string> guesses = [];
        foreach (var column in table.Columns)
        {
            var wanted = WordsOf(column.Name).Except(["mw", "interval"]).DefaultIfEmpty(column.Name).ToList();
            if (names.Except(guesses.Values).Where(name => WordsOf(name).IsSupersetOf(wanted))
                .MinBy(name => WordsOf(name).Count) is { } best)
            {
                guesses[column.Name] = best;
            }
        }

        return guesses;
    }

    private static HashSet<string> WordsOf(string name) =>
        [.. Word().Matches(name).Select(word => word.Value.ToLowerInvariant())
            .Select(word => Synonyms.GetValueOrDefault(word, word))];

    private static string Yaml(string text) =>
        PlainName().IsMatch(text) ? text : $"'{Wording.OneLine(text).Replace("'", "''")}'";

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})")]
    private static partial Regex Word();

    [GeneratedRegex(@"^\w[\w. -]*$")]
    private static partial Regex PlainName();
}
