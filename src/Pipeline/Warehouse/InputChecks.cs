using System.Text.RegularExpressions;
using RseReports.Metrics;

namespace RseReports.Pipeline.Warehouse;

internal enum Severity
{
    /// <summary>True data can fail it, so the run goes on and the report says so.</summary>
    Doubt,

    /// <summary>The run stops until the data is mended or accepted.</summary>
    Question,
    Error,
}

/// <summary>A check of the input tables, as a query for the values that fail it.</summary>
/// <param name="Suspects">
/// Narrows the search to some <c>table_name, series, day, column_name</c>, whose values <paramref name="Failing"/>
/// then finds in the table <c>suspected</c>.
/// </param>
/// <param name="Failing">Gives <c>table_name, series, interval_start, column_name, value, why</c>.</param>
internal sealed record CheckDeclaration(
    string Name, string Meaning, Severity Severity, string? Suspects, string Failing)
{
    /// <summary>Lines of YAML that may mend it, in which COLUMN and VALUE stand for those at fault.</summary>
    public IReadOnlyList<string> Remedies { get; init; } = [];

    /// <summary>Whether it is an error that releases before 2.0 lacked.</summary>
    public bool IsNew { get; init; }
}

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
            "no_value_code", "negative_shortfall", "bid_cap_not_positive", "bid_cap_too_small", "never_positive",
            "too_large", "only_failures", "opposed_verdicts", "solar_at_night", "opposed_sources", "opposed_markets",
            "repeated_day", "forecast_is_outcome", "near_area_code", "unknown_area", "failure_with_room",
            "unusual_load", "far_from_series", "dropout", "stuck_series", "hour_late", "fixed_profile",
            "unbalanced_transfers", "opt_in_without_data", "no_load",
        ]).Select(Check),
    ];

    public static IReadOnlyList<TallyDeclaration> Tallies { get; } =
    [
        .. ((string[])
        [
            "roomy_failures", "shortfall_signs", "flat_forecasts", "flat_test_loads", "night_solar", "transfer_sums",
            "opposed_stand_ins", "failing_days", "day_shapes", "forecast_errors", "dips", "opposed_verdict_days",
        ]).Select(name => new TallyDeclaration(name, Settings(Text(name), "table")[0], Text(name))),
    ];

    /// <summary>The numbers that systems write for no value: runs of nines, and the ends of integers' ranges.</summary>
    public static IReadOnlySet<decimal> NoValueCodes { get; } = new HashSet<decimal>(
    [
        .. from digits in Enumerable.Range(3, 8)
           from fraction in (decimal[])[0, 0.9m, 0.99m, 0.999m, 0.9999m]
           from sign in (int[])[1, -1]
           select sign * (long.Parse(new string('9', digits)) + fraction),
        -8888, -7777, 32767, -32767, -32768, 65535, 2147483647, -2147483647, -2147483648, 4294967295,
    ]);

    public static string Macros { get; } = $"""
        create or replace temp macro is_no_value_code(x) as x in ({string.Join(", ", NoValueCodes.Order())});
        {Text("macros")}
        """;

    private static CheckDeclaration Check(string name)
    {
        var text = Text(name);
        var meaning = text.Split('\n').TakeWhile(line => line.StartsWith("-- ", StringComparison.Ordinal))
            .Where(line => !SettingLine().IsMatch(line)).Select(line => line[3..]);
        var queries = text.Split(";\n");
        return new CheckDeclaration(
            name,
            string.Join(' ', meaning),
            Settings(text, "severity") is [var severity] ? Enum.Parse<Severity>(severity, true) : Severity.Doubt,
            queries.Length > 1 ? queries[0] : null,
            queries[^1])
        {
            Remedies = Settings(text, "remedy"),
            IsNew = Settings(text, "since") is ["2.0"],
        };
    }

    private static List<string> Settings(string text, string name) =>
    [
        .. SettingLine().Matches(text).Where(line => line.Groups[1].Value == name).Select(line => line.Groups[2].Value),
    ];

    private static string Text(string name) => EmbeddedFiles.Text(typeof(InputChecks), $"{name}.sql");

    [GeneratedRegex(@"^-- (severity|table|remedy|since): (.+)$", RegexOptions.Multiline)]
    private static partial Regex SettingLine();
}
