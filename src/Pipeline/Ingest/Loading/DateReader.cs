using RseReports.Pipeline.Ingest.Questions;
using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>Reads the dates and times of one sheet, and asks where their form leaves doubt.</summary>
/// <param name="isDayFirst">What a mapping states or the sheet proves, if anything.</param>
/// <param name="assumesDayFirst">The order to take otherwise.</param>
internal sealed class DateReader(CellReader cells, Lazy<bool?> isDayFirst, bool assumesDayFirst)
{
    private const int CacheCapacity = 100_000;

    private static readonly Question Order = new(
        DateOrders.Key,
        "The date reads with the month first or with the day first, and nothing in the folder tells which. "
        + "Taken the wrong way, its rows would land in another month.",
        ["dates: month-first  # if 1/2/2025 is January 2", "dates: day-first  # if it is February 1"]);

    private static readonly Question MixedForms = Question.Accepting(
        "mixed_dates",
        "The column writes its dates in two forms. A spreadsheet does that when it takes some of them for other dates, "
        + "as 07/10/25 for 2007-10-25. Export the file again.");

    private static readonly Question StandardTime = Question.Accepting(
        "standard_time",
        "The time is marked as standard time, on a day of daylight saving time. If it is the local clock's, it would "
        + "be read an hour late: then write PDT or MDT.");

    private readonly Dictionary<string, WrittenTime> times = [];
    private readonly Dictionary<string, (DateForm Form, int Row, string Text)> firstForms = [];
    private readonly SortedSet<DateOnly> ambiguous = [];
    private bool hasAssumed;

    /// <summary>Null if the sheet has no date whose order could be in doubt.</summary>
    public DateEvidence? Evidence(string shape) => ambiguous.Count == 0 && !isDayFirst.IsValueCreated ? null
        : new DateEvidence(
            shape, isDayFirst.IsValueCreated ? isDayFirst.Value : null, [.. ambiguous],
            hasAssumed ? assumesDayFirst : null);

    public WrittenTime Read(string target, string text)
    {
        if (!times.TryGetValue(text, out var time))
        {
            if (times.Count == CacheCapacity)
            {
                times.Clear();
            }

            times[text] = time = Parse(target, text);
        }

        return time;
    }

    /// <summary>Null for text that is no time. It raises no question.</summary>
    public WrittenTime? TryRead(string text) => times.TryGetValue(text, out var time) ? time
        : WrittenTime.FromSerial(text) ?? WrittenTime.TryRead(text, () => isDayFirst.Value ?? assumesDayFirst);

    private WrittenTime Parse(string target, string text)
    {
        var isSwapped = false;
        bool IsDayFirst()
        {
            if (isDayFirst.Value is null)
            {
                hasAssumed = true;
                cells.Ask(Order, target, text);
            }

            return isSwapped = isDayFirst.Value ?? assumesDayFirst;
        }

        var time = WrittenTime.FromSerial(text) ?? WrittenTime.Read(text, IsDayFirst);
        if (time.Form == DateForm.Serial)
        {
            cells.Warnings.Add("Dates such as 45658 are read as Excel's count of days, in which that is 2025-01-01.");
        }

        if (time is { Form: DateForm.Slashed, Clock: { Day: <= 12, Year: > 0 } clock })
        {
            ambiguous.Add(isSwapped ? new(clock.Year, clock.Day, clock.Month) : clock.Date.ToDateOnly());
        }

        if (time.IsStandardInSummer)
        {
            cells.Ask(StandardTime, target, text);
        }

        // Forms that cannot be misread may be mixed freely, and a month's name was typed by a person.
        if (time.Form == DateForm.Named)
        {
            return time;
        }

        firstForms.TryAdd(target, (time.Form, cells.RowNumber, text));
        if (firstForms[target] is var first && first.Form != time.Form
            && (first.Form is DateForm.Slashed or DateForm.Dotted || time.Form is DateForm.Slashed or DateForm.Dotted))
        {
            cells.Ask(MixedForms, target, text, $", but row {first.Row} has {Wording.Quote(first.Text)}");
        }

        return time;
    }
}
