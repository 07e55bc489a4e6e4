using System.Text.RegularExpressions;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>The dates in the names of files, sheets and columns.</summary>
internal static partial class DatedNames
{
    /// <summary>As a constant, it stands for the date in each file's name.</summary>
    public const string FileName = "(file name)";

    private const string Month = "(?<![a-z])(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?"
        + "|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?)(?![a-z])";

    /// <summary>The name with a * for each date. A short number, as in 5min or T-40, stays.</summary>
    public static string Pattern(string name) => AnyDate().Replace(name, part =>
        part.Value.Any(char.IsLetter) || part.Value.Count(char.IsAsciiDigit) >= 4 ? "*" : part.Value);

    /// <summary>The one day that the innermost dated name gives, or a text in brackets that says why none.</summary>
    public static string DayIn(string path, string? member) => $"{path}/{member}".Split('/').Reverse()
        .Select(name => Day().Matches(name).Select(day => day.Value.Replace('_', '-')).Distinct().ToList())
        .FirstOrDefault(days => days.Count > 0) switch
    {
        null => "(no day in the file's name)",
        [var day] => day,
        _ => "(several days in the file's name)",
    };

    [GeneratedRegex(
        $@"({Month}|(?>[0-9]+))([-_./ ]?({Month}|(?>[0-9]+)(?!min)))*",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex AnyDate();

    [GeneratedRegex(@"(?<!\d)((19|20)\d\d([-_.]?)[01]\d\3[0-3]\d|\d\d?([-_])\d\d?\4(19|20)\d\d)(?!\d)")]
    private static partial Regex Day();
}
