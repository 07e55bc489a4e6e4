using RseReports.Pipeline.Ingest.Loading;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Ingest.Drafting;

/// <summary>Drafts the lines that tell a row's time.</summary>
/// <param name="free">The columns that nothing reads yet. Those that are taken are removed.</param>
internal sealed class TimeDraft(Layout layout, SheetSample sample, List<SampleColumn> free, DraftText draft)
{
    public static bool IsDate(string text) => WrittenTime.TryRead(text) is not null;

    /// <returns>The minutes from row to row, if the sheet shows them.</returns>
    public int? Write()
    {
        var step = (Given("interval_start") ?? Given("interval_end")) is { } stamp ? Step(Times(stamp)) : Find();

        // Without the line, an RTD row lasts five minutes.
        if (layout.Table.Minutes != 60 && layout.Mapping.Minutes is null && (step == 60
            || (step == 15 && layout.Table.MarketColumn is { } market && !layout.Gives(market))))
        {
            draft.Keys.Add($"minutes: {step}");
        }

        // A run takes hours for Pacific ones without asking, and does not read titles.
        if (sample.Titles.Select(ColumnNames.Zone).FirstOrDefault(named => named is not null)?.Zone.Id is { } zone
            && zone != ColumnNames.Pacific.Id && !layout.Mapping.StatedBy.ContainsKey("time_zone"))
        {
            draft.Keys.Add($"time_zone: {draft.Ask($"A title names a zone. Is it {zone}, as shown?", zone)}");
        }

        return step;
    }

    private static List<WrittenTime> Times(SampleColumn column) => [.. column.Values
        .Select(text => (WrittenTime.TryRead(text) ?? WrittenTime.TryRead($"2000-01-01 {text}"))?.RoundedToMinute())
        .OfType<WrittenTime>()];

    private SampleColumn? Given(string target) =>
        sample.Columns.FirstOrDefault(column => layout.ColumnsOf(target).Contains(column.Name));

    private SampleColumn? Take(Predicate<SampleColumn> fits) =>
        free.Find(fits) is { } column && free.Remove(column) ? column : null;

    private int? Find()
    {
        var hasHour = layout.Gives("hour_ending");
        if (!hasHour && Take(column => column.Holds(IsDate) && Times(column).Exists(time => time.Clock.TickOfDay > 0))
            is { } stamp)
        {
            return Label(stamp, stamp.Yaml);
        }

        var date = Given("trade_date") ?? Take(column => column.Holds(IsDate));
        if (date is null && !sample.HasDayInName)
        {
            return Label(null, "");
        }

        draft.Constants.AddRange(date is null ? [$"trade_date: {DatedNames.FileName}"] : []);
        var hour = hasHour ? null : Take(column => column.Words.Overlaps(["hour", "hr", "he", "hb"])
            && column.Holds(text => HourReader.TryOrdinal(text) <= 25 && !text.Contains(':')));
        if (!hasHour && hour is null)
        {
            return Take(column => column.Holds(text => IsDate($"2000-01-01 {text}"))) is { } time
                ? Label(time, $"{{ from: [{date?.Yaml ?? "trade_date"}, {time.Yaml}] }}")
                : Label(date, date?.Yaml ?? "");
        }

        draft.Rules.AddRange(date is null || layout.Gives("trade_date") ? [] : [$"trade_date: {date.Yaml}"]);
        draft.Rules.AddRange(hour is null ? [] : [HourRule(hour)]);
        var number = layout.Gives("interval") ? null
            : Take(column => column.Words.Overlaps(["interval", "quarter", "qtr", "period"])
                && column.Holds(text => HourReader.TryOrdinal(text) is >= 1 and <= 12));
        draft.Rules.AddRange(number is null ? [] : [$"interval: {number.Yaml}"]);
        return number is null && !layout.Gives("interval") && layout.Reshape.Minutes is null ? 60 : null;
    }

    private string HourRule(SampleColumn hour)
    {
        var numbers = hour.Values.Select(HourReader.TryOrdinal).ToList();
        var digits = hour.Values.Any(text => text is ['0', _]) ? "00" : "0";
        var pairs = Enumerable.Range(0, 24).Select(number => $"{number.ToString(digits)}: {number + 1}");
        return hour.Words.Overlaps(["beginning", "begin", "start", "hb"]) || numbers.Contains(0)
            ? $"hour_ending: {{ from: {hour.Yaml}, translate: {{ {string.Join(", ", pairs)} }} }}"
            : hour.Words.Overlaps(["ending", "end", "he"]) || numbers.Contains(24) ? $"hour_ending: {hour.Yaml}"
            : $"{draft.Ask("Write hour_ending, if hour 1 ends at 01:00.", "hour_ending")}: {hour.Yaml}";
    }

    // A day that opens at midnight is labelled by its starts. One that opens later may be either.
    private int? Label(SampleColumn? column, string rule)
    {
        if (column is null || Times(column) is not [var first, ..] times)
        {
            draft.Rules.Add($"interval_start: {draft.Ask("Which column has the time?")}");
            return null;
        }

        var words = column.Words;
        var opensAtMidnight = first.Clock.TickOfDay == 0 || (first.Clock.Minute == 0
            && (first.Offset is not null || words.Overlaps(["utc", "gmt"])) && times.Exists(at => at.Clock.Minute > 0));
        var target = words.Overlaps(["end", "ending"]) || column.Values.Any(text => text.Contains("24:00"))
            ? "interval_end"
            : words.Overlaps(["start", "starting", "begin", "beginning"]) || opensAtMidnight ? "interval_start"
            : draft.Ask("Is it interval_start or interval_end?", "interval_start");
        draft.Rules.Add($"{target}: {rule}");
        return Step(times);
    }

    // Failures are few, so their spacing says nothing of their length.
    private int? Step(List<WrittenTime> times)
    {
        var clocks = times.Select(time => time.Clock).Distinct().Order().ToList();
        var steps = clocks.Zip(clocks.Skip(1), (one, next) => (next.InUtc() - one.InUtc()).TotalMinutes).ToList();
        bool IsStep(int minutes) => layout.Table.Name != "rse_tests" && steps.Count > 1
            && 2 * steps.Count(step => step == minutes) > steps.Count && clocks.All(one => one.Minute % minutes == 0);
        return IsStep(60) ? 60 : IsStep(15) ? 15 : clocks.Exists(one => one.Minute % 15 != 0) ? 5 : null;
    }
}
