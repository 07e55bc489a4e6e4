using RseReports.Metrics.Base;
using RseReports.Pipeline.Engine;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>How explanations format times, values and tables.</summary>
internal static class PlainText
{
    private const int StandardOffsetHours = -8;

    /// <summary>Each area's name, and then its label in reports if that differs.</summary>
    public static ILookup<string, string> AreaNames(MetricSession session) => session
        .Query("select area, area_name from area_directory union select area, area_name from area_labels order by all")
        .Rows.ToLookup(row => (string)row[0]!, row => (string)row[1]!);

    public static string Pacific(DateTime instant)
    {
        var clock = PacificTime.WallClock(instant);
        return $"{clock:yyyy-MM-dd HH:mm} {(clock == instant.AddHours(StandardOffsetHours) ? "PST" : "PDT")}";
    }

    public static string Value(object? cell) => cell switch
    {
        null => "(undefined)",
        DateTime instant => Pacific(instant),
        _ => ResultCsv.Format(cell).ReplaceLineEndings(" "),
    };

    public static string Section(string heading, string body) =>
        $"\n{heading}\n{new string('-', heading.Length)}\n{body}\n";
}
