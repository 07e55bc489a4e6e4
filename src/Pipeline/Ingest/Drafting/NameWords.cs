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
        ["result"] = "failed",
        ["fail"] = "failed",
        ["exports"] = "export",
        ["imports"] = "import",
    };

    // A transfer limit is no transfer, and a load bias no load.
    private static readonly string[] Qualifiers =
        ["limit", "capacity", "actual", "error", "conformance", "base", "change", "cap", "max", "min", "percent"];

    public static HashSet<string> Of(string name) =>
        [.. Word().Matches(name).Select(word => word.Value.ToLowerInvariant())
            .Select(word => Synonyms.GetValueOrDefault(word, word))];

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

    [GeneratedRegex(@"\(.*?\)")]
    private static partial Regex Bracketed();
}
