using System.Text.RegularExpressions;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Merging;

/// <summary>Whose value wins. It follows from names alone, never from file times or the order of loading.</summary>
internal static partial class Precedence
{
    /// <summary>
    /// Corrections are tier 0 and other files 1. Fallback sources follow from here, in the same order.
    /// </summary>
    public const int FallbackTier = 2;

    public const int ImpliedTier = FallbackTier + 2;

    /// <summary>Fills the temporary table <c>precedence</c>. The lowest place wins.</summary>
    public static void Write(Database database, IEnumerable<Source> sources)
    {
        database.Execute("""
            create or replace temp table precedence (
              source_id integer, place integer, tier integer, stamp varchar,
              path varchar, member varchar, sum_name varchar)
            """);
        using var writer = database.AppendTemporary("precedence");
        var ranked = sources.OrderBy(Tier)
            .ThenByDescending(Stamp, StringComparer.Ordinal)
            .ThenBy(source => source.Place(), StringComparer.Ordinal)
            .ThenBy(source => source.Mapping, StringComparer.Ordinal);
        foreach (var (place, source) in ranked.Index())
        {
            writer.Row().Add(source.Id).Add(place).Add(Tier(source)).Add(Stamp(source))
                .Add(source.Path).Add(source.Member).Add(source.SumName).End();
        }
    }

    private static int Tier(Source source) =>
        (source.IsFallback ? FallbackTier : 0)
        + (IsCorrection(source.Path) || IsCorrection(source.Member ?? "") ? 0 : 1);

    public static bool IsCorrection(string path) =>
        path.Split('/').SkipLast(1).Contains("corrections", StringComparer.OrdinalIgnoreCase);

    // The innermost name that has one: a zip may have been renamed, or packed again later.
    public static string? Stamp(Source source) =>
        DownloadStamp().Matches($"{Path.GetFileName(source.Path)}/{source.Member}").LastOrDefault()?.Value;

    [GeneratedRegex(@"(?<=_)\d{8}_\d\d_\d\d_\d\d(?=_v\d)", RegexOptions.IgnoreCase)]
    private static partial Regex DownloadStamp();
}
