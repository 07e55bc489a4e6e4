using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Values;

/// <summary>
/// Reads names, codes and flags. Like all of Values, it throws a FormatException that tells the cause.
/// </summary>
internal static class Words
{
    private static readonly HashSet<string> MissingMarks = new(StringComparer.OrdinalIgnoreCase)
    {
        "", "N/A", "#N/A", "NA", "n.a.", "<NA>", "NaN", "-NaN", "NaT", "null", "(null)", "None", @"\N",
        "-", "--", "---", "–", "—", "−",
    };

    private static readonly Dictionary<string, string> OtherNames = new()
    {
        ["rtpd"] = "fmm",
        ["rtuc"] = "fmm",
        ["t75min"] = "t75",
        ["t55min"] = "t55",
        ["t40min"] = "t40",
        ["upward"] = "up",
        ["downward"] = "down",
        ["dn"] = "down",
        ["flex"] = "flexibility",
        ["cap"] = "capacity",
        ["both"] = "all",
        ["any"] = "all",
    };

    private static readonly Dictionary<string, string> AreaAliases =
        WeimArea.All.Where(area => area.Alias is not null).ToDictionary(area => area.Alias!, area => area.Code);

    public static bool IsMissing(string text) => text.Length <= 6 && MissingMarks.Contains(text);

    /// <summary>Whether it stands for the end of something that has not ended.</summary>
    public static bool IsOpenEnd(string text) => Bare(text) is "ongoing" or "open" or "openended" or "present"
        or "current" or "indefinite" or "untilfurthernotice" or "noend" or "active";

    /// <summary>What is left of a name without its letter case, spaces and punctuation.</summary>
    public static string Bare(string name)
    {
        var bare = name.Length <= 256 ? stackalloc char[name.Length] : new char[name.Length];
        var length = 0;
        foreach (var letter in name)
        {
            if (char.IsLetterOrDigit(letter))
            {
                bare[length++] = char.ToLowerInvariant(letter);
            }
        }

        return length == name.Length && bare.SequenceEqual(name) ? name : new string(bare[..length]);
    }

    /// <summary>An area, a code or other text, as the warehouse spells it.</summary>
    public static string Name(string text, ColumnDeclaration column) => column.Kind switch
    {
        ColumnKind.Area => Area(text),
        ColumnKind.Code => Code(text, column),
        _ => text,
    };

    public static string Area(string text)
    {
        static bool IsOfCode(char letter) =>
            char.IsLetterOrDigit(letter) || letter is '_' or '-' or (>= '\u0300' and <= '\u036F');
        // East Asian keyboards type full-width letters, which lie at a fixed distance from ASCII.
        text = string.Concat(
            text.Select(letter => letter is >= '\uFF01' and <= '\uFF5E' ? (char)(letter - 0xFEE0) : letter));
        var code = text.All(IsOfCode) ? text.ToUpperInvariant() : text;
        return AreaAliases.GetValueOrDefault(code, code);
    }

    private static string Code(string text, ColumnDeclaration column) => TryCode(text, column)
        ?? throw new FormatException(
            $"is not one of {string.Join(", ", column.Codes)}.{Spelling.Suggest(text, column.Codes)}");

    public static string? TryCode(string text, ColumnDeclaration column)
    {
        var bare = (column.Name, TestName.Read(text)) switch
        {
            ("test", { Rest: "" } both) => both.Test,
            ("direction", { Rest: "" } both) => both.Direction,
            _ => Bare(text),
        };
        return column.Codes.FirstOrDefault(code => Bare(code) == OtherNames.GetValueOrDefault(bare, bare));
    }

    /// <summary>True for a word that says that a test failed, false for one that says it passed, else null.</summary>
    public static bool? Verdict(string text) => text.ToLowerInvariant() switch
    {
        "fail" or "failed" or "failure" => true,
        "pass" or "passed" or "p" => false,
        _ => null,
    };

    public static bool Flag(string text) =>
        TryFlag(text) ?? throw new FormatException("is not true or false, yes or no, or 1 or 0.");

    public static bool? TryFlag(string text) => text.ToLowerInvariant() switch
    {
        "true" or "t" or "yes" or "y" or "1" or "1.0" or "1,0" => true,
        "false" or "f" or "no" or "n" or "0" or "0.0" or "0,0" => false,
        _ => null,
    };
}
