using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Engine;

namespace RseReports.Pipeline.Runs;

internal static class AreaChooser
{
    /// <summary>The code of the area that a user named by its code, its other code or its name.</summary>
    public static string Known(string asked, MetricSession lookups)
    {
        var areas = lookups.Query("select area, area_name from area_directory order by area").Rows
            .ToDictionary(row => (string)row[0]!, row => (string)row[1]!);
        bool IsAsked(string? name) => asked.Equals(name, StringComparison.OrdinalIgnoreCase);
        var aliased = WeimArea.All.FirstOrDefault(area => IsAsked(area.Alias))?.Code;
        return areas.Keys.FirstOrDefault(code => code == (aliased ?? asked))
            ?? areas.Keys.FirstOrDefault(IsAsked)
            ?? areas.FirstOrDefault(area => IsAsked(area.Value)).Key
            ?? throw new InputException(
                $"The data has no area {asked}.{Spelling.Suggest(asked, areas.Keys.Concat(areas.Values))} "
                + $"It has: {string.Join(", ", areas.Keys)}.");
    }

    public static string Focus(MetricSession lookups) =>
        (string)lookups.Query("select area from focus_area").Rows[0][0]!;

    /// <summary>Which area is largest can change with any new file, so it never decides whose report this is.</summary>
    public static void RefuseToGuess(MetricSession lookups)
    {
        if (WithData(lookups) is [_, _, ..] areas && lookups.Query("from focus_area where is_iso").Rows.Count == 0)
        {
            throw new InputException(
                $"The data has several areas in {lookups.Settings.Period}, and none is the ISO's. Say whose report "
                + $"this is with --area, or give --area=all. It has: {string.Join(", ", areas)}.");
        }
    }

    public static List<string> WithData(MetricSession lookups) =>
    [
        .. lookups.Query("select distinct area from data_completeness order by area").Rows
            .Select(row => (string)row[0]!),
    ];

    /// <summary>
    /// A code as part of a file's name. One that is not plain capitals and digits gets a hash, so that it cannot leave
    /// its folder, or meet another where names ignore case.
    /// </summary>
    public static string InFileName(string code)
    {
        const int longest = 24;
        var plain = string.Concat(
            code.Where(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_').Take(longest));
        return plain == code && !code.Any(char.IsAsciiLetterLower) ? code : $"{plain}-{Hashes.Of(code)[..6]}";
    }
}
