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
    /// The names that could be tables in a query and in the macros that it calls. Comments do not count. Strings and
    /// parameters do only where a table's name may be given as text.
    /// </summary>
    public static IReadOnlyCollection<string> Names(
        string sql, params IEnumerable<(string Name, object? Value)> parameters)
    {
        var names = Token().Matches(sql).Select(match => match.Groups["name"].Value.ToLowerInvariant()).ToHashSet();
        if (names.Overlaps(TableTexts.Functions))
        {
            names.UnionWith(TableTexts.In(sql, parameters).SelectMany(text => Names(text)));
        }

        var macros = names.Select(SqlMacros.Of).Where(macro => macro.Length > 0);
        names.UnionWith([.. macros.SelectMany(macro => NamesInMacros.GetOrAdd(macro, text => Names(text)))]);

        // The only variables are the ends of the period.
        return names.Contains("getvariable") ? [.. names.Append("report_period").Distinct()] : names;
    }

    [GeneratedRegex("""
        --[^\n]* | /\*.*?\*/
        | '(?<=\b(join|(?<!distinct\s+)from)\s*')(?<name>[^']*)' | '[^']*'
        | "(?<name>[^"]*)"
        | (?<![\w.$])(?<name>[A-Za-z_]\w*)
        """, RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Token();
}
