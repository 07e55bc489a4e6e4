using System.Globalization;
using System.Text.RegularExpressions;

namespace RseReports.Pipeline.Ingest.Values;

/// <summary>Reads numbers as people and spreadsheets write them.</summary>
internal static partial class Numbers
{
    private const decimal TooLarge = 1e12m;
    private const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;

    /// <summary>
    /// The decimal mark that a number proves its file to use; null if it has none, or reads both ways.
    /// </summary>
    public static char? ProvenMark(string text) => (TryRead(text, '.'), TryRead(text, ',')) switch
    {
        (not null, null) when text.AsSpan().ContainsAny('.', ',') => '.',
        (null, not null) => ',',
        _ => null,
    };

    /// <param name="known">The file's decimal mark. Null when nothing tells.</param>
    public static decimal Read(string text, char? known)
    {
        if (known is null
            && (TryRead(text, '.'), TryRead(text, ',')) is ({ } byPoint, { } byComma)
            && byPoint != byComma)
        {
            throw new FormatException(
                $"is ambiguous: it is {byPoint} with a decimal point and {byComma} with a decimal comma, and no "
                + "other number in the file tells which. "
                + "Put decimal_mark: point, or comma, in a .yaml file beside it.");
        }

        var number = TryRead(text, known ?? '.') ?? throw new FormatException(ProvenMark(text) is { } own
            ? $"has a decimal {Name(own)}, but the file's other numbers have a decimal {Name(known ?? '.')}."
            : "is not a number.");
        return Bounded(number);
    }

    /// <summary>A fast path for a number such as -12.5 that needs no rounding. Null for any other text.</summary>
    public static double? TryPlain(string text) =>
        double.TryParse(text, Plain, CultureInfo.InvariantCulture, out var number)
        && Math.Abs(number) < 1e9 && Math.Round(number, 6) == number
            ? number
            : null;

    public static decimal Bounded(decimal number) => Math.Abs(number) < TooLarge - 1
        ? Math.Round(number, 6, MidpointRounding.AwayFromZero)
        : throw new FormatException("is too large.");

    public static int Whole(decimal number) => decimal.IsInteger(number) && Math.Abs(number) <= int.MaxValue
        ? (int)number
        : throw new FormatException("is not a whole number.");

    private static string Name(char mark) => mark == '.' ? "point" : "comma";

    public static decimal? TryRead(string text, char mark)
    {
        if (mark == '.' && decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var plain))
        {
            return plain;
        }

        var written = Decorated().Match(Underscore().Replace(text, "").Replace('−', '-').Replace('–', '-'));
        var signs = written.Groups["minus"].Captures.Count;
        var parts = (mark == '.' ? WithPoint() : WithComma()).Match(written.Groups["digits"].Value);
        if (!written.Success || !parts.Success || signs > 1
            || written.Groups["open"].Success != written.Groups["close"].Success)
        {
            return null;
        }

        var whole = string.Concat(parts.Groups["whole"].Value.Where(char.IsAsciiDigit));
        var digits = $"{whole}.{parts.Groups["rest"].Value}";
        return decimal.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? (signs == 1 ? -number : number)
            : null;
    }

    // DuckDB takes 1_000 for a number, and the two paths must agree.
    [GeneratedRegex("(?<=[0-9])_(?=[0-9])")]
    private static partial Regex Underscore();

    [GeneratedRegex(
        @"^'?(\$ ?)?(?<minus>(?<open>\()|-)?\+?(\$ ?)?"
        + @"(?<digits>[0-9.,]([^()]*[0-9.])?)"
        + @"(\s?MW)?((?<close>\))|(?<minus>-))?$")]
    private static partial Regex Decorated();

    [GeneratedRegex(@"^(?<whole>[0-9]*|[1-9][0-9]{0,2}([,'’\s][0-9]{3})+)(\.(?<rest>[0-9]*([eE][-+]?[0-9]+)?))?$")]
    private static partial Regex WithPoint();

    [GeneratedRegex(@"^(?<whole>[0-9]*|[1-9][0-9]{0,2}([.'’\s][0-9]{3})+)(,(?<rest>[0-9]+([eE][-+]?[0-9]+)?))?$")]
    private static partial Regex WithComma();
}
