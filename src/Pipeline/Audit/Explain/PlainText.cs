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

    /// <summary>Leaves out empty columns, and starts each row with its interval in Pacific time.</summary>
    public static string Table(ResultTable table, int limit)
    {
        var rows = table.Rows.Take(limit).ToList();
        var filled = Enumerable.Range(0, table.Columns.Count)
            .Where(column => rows.Count == 0 || rows.Exists(row => row[column] is not null))
            .ToList();
        var times = filled.Where(column => table.Columns[column] is "interval_start" or "hour_start").Take(1).ToList();
        return Wording.Aligned(
        [
            [.. times.Select(_ => "pacific_time"), .. filled.Select(column => table.Columns[column])],
            .. rows.Select(string[] (row) =>
            [
                .. times.Select(column => row[column] is DateTime instant ? Pacific(instant) : ""),
                .. filled.Select(column => ResultCsv.Format(row[column])),
            ]),
        ]);
    }
}
