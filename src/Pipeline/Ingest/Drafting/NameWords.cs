using System.Text.RegularExpressions;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Drafting;

/// <summary>Compares names by their words.</summary>
internal static partial class NameWords
{
    private static readonly Dictionary<string, string> Synonyms = new()
    {
        ["demand"] = "load",
        ["transfers"] = "transfer",
        ["xfer"] = "transfer",
        ["bias"] = "conformance",
        ["adjustment"] = "conformance",
        ["lmp"] = "price",
        ["prices"] = "price",
        ["insufficiency"] = "shortfall",
        ["short"] = "shortfall",
        ["result"] = "failed",
        ["fail"] = "failed",
        ["exports"] = "export",
        ["imports"] = "import",
    };

    // A transfer limit is no transfer, and a load bias no load.
    private static readonly string[] Qualifiers =
        ["limit", "capacity", "actual", "error", "conformance", "base", "change", "cap", "max", "min", "percent"];

    // Any other word may make it something else, as with the wind's speed.
    private static readonly string[] Harmless =
    [
        "mw", "net", "total", "system", "sys", "eim", "weim", "elap", "rtd", "fmm", "rtpd", "hasp", "rse", "forecast",
        "area", "control", "baa", "in", "test", "amount", "transfer", "import", "export", "load",
    ];

    public static HashSet<string> Of(string name)
    {
        HashSet<string> words = [.. Word().Matches(name).Select(word => word.Value.ToLowerInvariant())
            .Select(word => Synonyms.GetValueOrDefault(word, word))];
        return words.Overlaps(["eim", "weim"]) && words.Overlaps(["import", "export"]) ? [.. words, "transfer"] : words;
    }

    /// <summary>Whether a name says no more than that it is the column.</summary>
    public static bool IsPlainly(ColumnDeclaration column, string name) =>
        !Of(Bracketed().Replace(name, "")).Except(Wanted(column)).Except(Harmless).Any();

    /// <summary>The value whose words the text has most of, and all of; null if none. Brackets are skipped.</summary>
    public static ColumnDeclaration? Quantity(IEnumerable<ColumnDeclaration> values, string text)
    {
        var words = Of(Bracketed().Replace(text, ""));
        return values.Where(column => words.IsSupersetOf(Wanted(column))
                && (column.Name == "shortfall_mw" || !words.Except(Wanted(column)).Intersect(Qualifiers).Any()))
            .MaxBy(column => (Wanted(column).Count, column.Name != "load_mw"));
    }

    private static List<string> Wanted(ColumnDeclaration column) =>
        [.. Of(column.Name).Except(["mw"]).DefaultIfEmpty("mw")];

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})")]
    private static partial Regex Word();

    // With any unit.
    [GeneratedRegex(@"\(.*?\)|\[.*?\]|(?<![A-Za-z])(?i:[kMG]Wh?)(?![A-Za-z])")]
    private static partial Regex Bracketed();
}
