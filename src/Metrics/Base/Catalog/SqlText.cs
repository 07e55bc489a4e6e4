using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace RseReports.Metrics.Base.Catalog;

internal static partial class SqlText
{
    private static readonly ConcurrentDictionary<string, IReadOnlyCollection<string>> NamesInMacros = [];

    /// <summary>A string literal that holds any text as text.</summary>
    public static string Literal(string? text) => text is null ? "null" : $"'{text.Replace("'", "''")}'";

    public static string Identifier(string name) => $"\"{name.Replace("\"", "\"\"")}\"";

    /// <summary>
    /// The words of a query, and of the macros that it calls, that could name a table. DuckDB's parser would be exact,
    /// but it misses a table that is passed to a macro.
    /// </summary>
    public static IReadOnlyCollection<string> Names(string sql)
    {
        var names = Words(sql);

        // This table has the name of many columns.
        if (!FromIntervals().IsMatch(sql))
        {
            names.Remove("intervals");
        }

        var macros = names.Select(SqlMacros.Of).Where(macro => macro.Length > 0);
        names.UnionWith([.. macros.SelectMany(macro => NamesInMacros.GetOrAdd(macro, Names))]);

        // The only variables are the ends of the period.
        return names.Contains("getvariable") ? [.. names.Append("report_period").Distinct()] : names;
    }

    /// <summary>The names of tables, columns and functions in some SQL, and its keywords, in lower case.</summary>
    public static HashSet<string> Words(string sql) =>
        [.. Token().Matches(sql).Select(match => match.Groups["name"].Value.ToLowerInvariant())];

    [GeneratedRegex(@"\b(from|join)\s+""?intervals\b(?<!--[^\n]*)", RegexOptions.IgnoreCase)]
    private static partial Regex FromIntervals();

    [GeneratedRegex("""
        --[^\n]* | /\*.*?\*/                  # a comment, which is skipped
        | query_table\s*\(\s*'(?<name>\w+)'   # a table that is named as text
        | '[^']*'                             # any other text, which is skipped
        | "(?<name>[^"]*)"                    # a quoted name
        | (?<![\w.$])(?<name>[A-Za-z_]\w*)    # a word that is no field and no parameter
        """, RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Token();
}
