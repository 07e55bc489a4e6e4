using System.Text.RegularExpressions;

namespace RseReports.Metrics.Base.Catalog;

/// <summary>
/// The texts by which a query may name a table, as in <c>query_table('failure_' || $kind)</c>. A report publishes the
/// results that it is known to read, and ties its numbers to them.
/// </summary>
internal static partial class TableTexts
{
    public static readonly string[] Functions = ["query_table", "query", "on_basis"];

    /// <summary>Each string and parameter given to one of the functions, with all that is joined to it.</summary>
    public static IEnumerable<string> In(string sql, IEnumerable<(string Name, object? Value)> parameters)
    {
        var (depth, previous, joined) = (0, "", "");
        foreach (var token in Token().Matches(sql).Select(match => match.Value).Where(token => !IsComment(token)))
        {
            if (token == "(" && (depth > 0 || Functions.Contains(previous, StringComparer.OrdinalIgnoreCase)))
            {
                depth++;
            }
            else if (depth > 0 && token == ")")
            {
                depth--;
            }
            else if (depth > 0 && TextOf(token, parameters) is { } text)
            {
                yield return joined = previous == "||" ? joined + text : text;
            }

            previous = token;
        }
    }

    private static bool IsComment(string token) => token is ['-', '-', ..] or ['/', '*', ..];

    private static string? TextOf(string token, IEnumerable<(string Name, object? Value)> parameters) => token switch
    {
        ['\'', .. var text, '\''] => text.Replace("''", "'"),
        ['$', .. var name] => $"{parameters.FirstOrDefault(parameter => parameter.Name == name).Value}",
        _ => null,
    };

    [GeneratedRegex("""--[^\n]*|/\*.*?\*/|('[^']*')+|"[^"]*"|\$?\w+|\|\||\S""", RegexOptions.Singleline)]
    private static partial Regex Token();
}
