using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Ingest;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Audit.Reconcile;

/// <summary>The figures that the market monitor published for one quarter. They are built in.</summary>
internal static class MonitorFigures
{
    public const string Name = "monitor-2025-Q1";

    public const string Credit = "Published by the California ISO's Department of Market Monitoring. Its costs are "
        + "settlements and ours are estimates, and it leaves out invalid failures, which public data may not mark.";

    private const string OptIns = "assistance_optins";

    private static readonly string[] Results = ["failure-rates", "assistance", "uncertainty-coverage"];

    public static Period Period { get; } = Period.Parse("2025-Q1");

    /// <summary>The OASIS reports behind the figures that public data can give.</summary>
    public static IReadOnlyList<string> OasisReports { get; } =
        ["WEIM_RSE_CAPACITY_TEST", "ENE_EIM_FLEX_RAMP_INPUT", "ENE_EIM_TRANSFER", "ENE_EIM_TRANSFER_LIMITS"];

    public static bool IsNamed(string against) => against.Trim().Equals(Name, StringComparison.OrdinalIgnoreCase);

    /// <summary>Writes each result's figures into a folder.</summary>
    public static List<(string File, string? Result)> Write(string folder) =>
        [.. Results.Select(name => (Write(folder, name), name))];

    public static string WriteOptIns(string folder) => Write(Directory.CreateDirectory(folder).FullName, OptIns);

    /// <summary>Keeps the cache from mixing up metrics of the monitor's opt-ins and of the user's own.</summary>
    public static IngestResult Marked(IngestResult ingested) => ingested with
    {
        Fingerprints = new Dictionary<string, string>(ingested.Fingerprints) { [OptIns] = Hashes.Of(Text(OptIns)) },
    };

    /// <summary>Hides the warehouse's opt-ins behind the monitor's, until the next session starts.</summary>
    public static void UseOptIns(Database database)
    {
        var rows = Text(OptIns).Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1)
            .Select(line => $"({string.Join(", ", line.Split(',').Select(SqlText.Literal))})");
        database.Execute($"""
            create temp table {OptIns} as from main.{OptIns} limit 0;
            insert into temp.{OptIns} (area, start_date, end_date) values {string.Join(", ", rows)}
            """);
    }

    /// <summary>The days opted in follow from the monitor's own dates, so they must not agree with no data.</summary>
    public static List<ComparedValue> WithoutOwnDates(List<ComparedValue> values) => values.ConvertAll(value =>
        value.Column == "days_opted_in" && values.Exists(other =>
            other is { Column: "failure_intervals", Verdict: ComparedValue.Unknown } && other.Key == value.Key)
            ? value with { Ours = null, Verdict = ComparedValue.Unknown }
            : value);

    private static string Text(string name) => EmbeddedFiles.Text(typeof(MonitorFigures), $"{name}.csv");

    private static string Write(string folder, string name)
    {
        var file = Path.Combine(folder, $"{name}.csv");
        File.WriteAllText(file, Text(name));
        return file;
    }
}
