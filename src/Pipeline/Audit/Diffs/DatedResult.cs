using System.Globalization;
using System.Text.RegularExpressions;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Outputs;

namespace RseReports.Pipeline.Audit.Diffs;

/// <summary>
/// One folder's result, with the time that each row stands for. The format of a key tells its length.
/// </summary>
/// <param name="DateKeys">The positions of the keys that are a year, a month, a date or an instant.</param>
internal sealed partial record DatedResult(ResultFile File, Period Period, int[] DateKeys)
{
    private readonly DateTime start = Period.Start;
    private readonly DateTime end = Period.End;
    private readonly Dictionary<string, (DateTime Start, DateTime End)?> spans = [];

    public static bool IsDate(string cell) => Date().IsMatch(cell);

    public static bool IsMonthOrYear(string cell) => cell.Length <= "2025-01".Length;

    /// <summary>The row's first date key.</summary>
    public string DateOf(string[] row) => row[DateKeys[0]];

    public bool Touches(string[] row) =>
        DateKeys.Length == 0 || (Span(row) is { } span && span.Start < end && span.End > start);

    public bool IsWithin(string[] row) =>
        DateKeys.Length == 0 || (Span(row) is { } span && span.Start >= start && span.End <= end);

    /// <summary>Whether the row covers all of its month or day: one inside the period, or one of its history.</summary>
    public bool IsWhole(string[] row) => Span(row) is { } span && (IsWithin(row) || span.End <= start);

    private (DateTime Start, DateTime End)? Span(string[] row) =>
        spans.TryGetValue(DateOf(row), out var known) ? known : spans[DateOf(row)] = Parse(DateOf(row));

    private static (DateTime Start, DateTime End)? Parse(string cell)
    {
        const DateTimeStyles utc = DateTimeStyles.AdjustToUniversal;
        if (cell.EndsWith('Z') && DateTime.TryParse(cell, CultureInfo.InvariantCulture, utc, out var instant))
        {
            return (instant, instant.AddTicks(1));
        }

        var days = Period.TryParseDay(cell, out var day) ? new Period(day, day)
            : Period.TryParseDay($"{cell}-01", out day) ? Period.MonthOf(day)
            : Period.TryParseDay($"{cell}-01-01", out day) ? new Period(day, day.AddYears(1).AddDays(-1))
            : null;
        return days is null ? null : (days.Start, days.End);
    }

    [GeneratedRegex(@"^[0-9]{4}-[0-9]{2}(-[0-9]{2}(T[0-9:]{8}Z)?)?$")]
    private static partial Regex Date();
}
