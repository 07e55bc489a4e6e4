using System.Text.RegularExpressions;

namespace RseReports.Pipeline.Warehouse;

/// <summary>A question that is put to the input tables, as a query for the values that fail it.</summary>
/// <param name="Suspects">
/// Narrows the search to some <c>table_name, series, day, column_name</c>, whose values <paramref name="Failing"/>
/// then finds in the table <c>suspected</c>.
/// </param>
/// <param name="Failing">Gives <c>table_name, series, interval_start, column_name, value, why</c>.</param>
internal sealed record CheckDeclaration(string Name, string Meaning, bool IsError, string? Suspects, string Failing);

/// <summary>A summary of a table by UTC day. Checks read it, so that only the days that change are scanned.</summary>
/// <param name="Query">Reads the view <c>changed</c>, and gives a column <c>day</c>.</param>
internal sealed record TallyDeclaration(string Name, string Table, string Query);

/// <summary>The checks of the input tables. Each is a file in <c>Checks/</c>, whose head documents it.</summary>
internal static partial class InputChecks
{
    /// <summary>A value that fails several is reported by the first.</summary>
    public static IReadOnlyList<CheckDeclaration> All { get; } =
    [
        .. ((string[])
        [
            "no_value_code", "negative_shortfall", "failure_with_room", "never_positive", "too_large", "unusual_load",
            "far_from_series", "solar_at_night", "stuck_series", "opposed_sources", "opposed_markets",
            "unbalanced_transfers", "near_area_code", "opt_in_without_data",
        ]).Select(Check),
    ];

    public static IReadOnlyList<TallyDeclaration> Tallies { get; } =
    [
        .. ((string[])
        [
            "roomy_failures", "shortfall_signs", "flat_forecasts", "flat_test_loads", "night_solar", "transfer_sums",
            "opposed_stand_ins",
        ]).Select(name => new TallyDeclaration(name, Setting(Text(name), "table"), Text(name))),
    ];

    public static string Macros { get; } = Text("macros");

    private static CheckDeclaration Check(string name)
    {
        var text = Text(name);
        var meaning = text.Split('\n').TakeWhile(line => line.StartsWith("-- ", StringComparison.Ordinal))
            .Where(line => !SettingLine().IsMatch(line)).Select(line => line[3..]);
        var queries = text.Split(";\n");
        return new CheckDeclaration(
            name, string.Join(' ', meaning), Setting(text, "severity") == "error",
            queries.Length > 1 ? queries[0] : null, queries[^1]);
    }

    private static string Setting(string text, string name) =>
        SettingLine().Matches(text).FirstOrDefault(line => line.Groups[1].Value == name)?.Groups[2].Value ?? "";

    private static string Text(string name)
    {
        using var reader = new StreamReader(typeof(InputChecks).Assembly.GetManifestResourceStream($"{name}.sql")!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    [GeneratedRegex(@"^-- (severity|table): (\w+)$", RegexOptions.Multiline)]
    private static partial Regex SettingLine();
}
