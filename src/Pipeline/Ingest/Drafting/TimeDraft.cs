using RseReports.Pipeline.Ingest.Loading;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Ingest.Drafting;

/// <summary>Drafts the lines that tell a row's time.</summary>
/// <param name="free">The columns that nothing reads yet. Those that are taken are removed.</param>
internal sealed class TimeDraft(Layout layout, SheetSample sample, List<SampleColumn> free, DraftText draft)
{
    private const string Ask = YamlValue.Question;

    public static bool IsDate(string text) => WrittenTime.TryRead(text) is not null;

    public void Write()
    {
        var stamp = Given("interval_start") ?? Given("interval_end");
        var hasHour = layout.Gives("hour_ending");
        if (stamp is not null)
        {
            Describe([stamp]);
        }
        else if (!hasHour && free.Find(column => column.Holds(IsDate) && column.Values.Any(IsPastMidnight)) is { } both)
        {
            Label([both]);
        }
        else if (Given("trade_date") is var known && (known ?? free.Find(column => column.Holds(IsDate))) is { } date)
        {
            ByDate(date, known is not null, hasHour);
        }
        else if ((hasHour || free.Exists(IsTimesOfDay)) && sample.HasDayInName)
        {
            draft.Constants.Add(("trade_date", new(DatedNames.FileName)));
            ByDate(new SampleColumn("trade_date", []), isKnown: true, hasHour);
        }
        else
        {
            draft.Rules.Add(new DraftLine($"interval_start: {Ask}", "Which column has the time?"));
        }

        // A run takes hours for Pacific ones without asking, and does not read titles.
        if (sample.Titles.Select(ColumnNames.Zone).FirstOrDefault(named => named is not null)?.Zone is { } zone
            && zone.Id != ColumnNames.Pacific.Id && !layout.Mapping.StatedBy.ContainsKey("time_zone"))
        {
            draft.Keys.Add(DraftLine.Asking(
                $"time_zone: {Ask}", $"A title names a zone. Is it {zone.Id}, as shown, or another?", zone.Id));
        }
    }

    private static bool IsTimesOfDay(SampleColumn column) => column.Holds(text => IsDate($"2000-01-01 {text}"));

    private static bool IsPastMidnight(string text) => WrittenTime.TryRead(text) is { Clock.TickOfDay: > 0 };

    private static string From(SampleColumn[] columns) => columns is [var one] ? one.Yaml
        : $"{{ from: [{string.Join(", ", columns.Select(column => column.Yaml))}] }}";

    private static List<WrittenTime> Times(SampleColumn[] columns) => [.. columns[^1].Values
        .Select(text => WrittenTime.TryRead(columns.Length == 1 ? text : $"2000-01-01 {text}")?.RoundedToMinute())
        .OfType<WrittenTime>()];

    private SampleColumn? Given(string target) =>
        sample.Columns.FirstOrDefault(column => layout.ColumnsOf(target).Contains(column.Name));

    private void ByDate(SampleColumn date, bool isKnown, bool hasHour)
    {
        var hour = hasHour ? null : free.Find(column => column.Words.Overlaps(["hour", "hr", "he", "hb"])
            && column.Holds(text => HourReader.TryOrdinal(text) <= 25) && !column.Holds(text => text.Contains(':')));
        if (!hasHour && hour is null)
        {
            Label(free.Find(IsTimesOfDay) is { } time ? [date, time] : [date]);
            return;
        }

        if (!isKnown)
        {
            Take("trade_date", date);
        }

        if (hour is not null)
        {
            free.Remove(hour);
            draft.Rules.Add(HourRule(hour));
        }

        var number = free.Find(column => column.Words.Overlaps(["interval", "quarter", "qtr", "period"])
            && column.Holds(text => HourReader.TryOrdinal(text) is >= 1 and <= 12));
        if (!layout.Gives("interval") && number is not null)
        {
            Take("interval", number);
        }
        else if (!layout.Gives("interval") && layout.Reshape.Minutes is null)
        {
            Lasting(60);
        }
    }

    private static DraftLine HourRule(SampleColumn hour)
    {
        var numbers = hour.Values.Select(HourReader.TryOrdinal).ToList();
        if (hour.Words.Overlaps(["beginning", "begin", "start", "hb"]) || numbers.Contains(0))
        {
            var digits = hour.Values.Any(text => text is ['0', _]) ? "00" : "0";
            var pairs = Enumerable.Range(0, 24).Select(number => $"{number.ToString(digits)}: {number + 1}");
            return new($"hour_ending: {{ from: {From([hour])}, translate: {{ {string.Join(", ", pairs)} }} }}");
        }

        return hour.Words.Overlaps(["ending", "end", "he"]) || numbers.Contains(24)
            ? new($"hour_ending: {From([hour])}")
            : DraftLine.Asking($"{Ask}: {From([hour])}", "Write hour_ending, if hour 1 ends at 01:00.", "hour_ending");
    }

    // A day that opens at midnight is labelled by its starts. One that opens later may be either.
    private void Label(SampleColumn[] columns)
    {
        free.RemoveAll(columns.Contains);
        var (words, times) = (columns[^1].Words, Times(columns));
        var opensAtMidnight = times.Count > 0 && columns[^1].Values[0] is var first && !first.Contains("24:00")
            && (times[0].Clock.TickOfDay == 0 || ((times[0].Offset is not null || words.Overlaps(["utc", "gmt"]))
                && times[0].Clock.Minute == 0 && times.Exists(time => time.Clock.Minute != 0)));
        var target = words.Overlaps(["end", "ending"]) || columns[^1].Values.Any(text => text.Contains("24:00"))
            ? "interval_end"
            : words.Overlaps(["start", "starting", "begin", "beginning"]) || opensAtMidnight ? "interval_start"
            : null;
        draft.Rules.Add(target is not null ? new DraftLine($"{target}: {From(columns)}") : DraftLine.Asking(
            $"{Ask}: {From(columns)}", "Is it interval_start or interval_end?", "interval_start"));
        Describe(columns);
    }

    private void Describe(SampleColumn[] columns)
    {
        // Failures are few, so their spacing says nothing of their length.
        var clocks = Times(columns).Select(time => time.Clock).Distinct().Order().ToList();
        var steps = clocks.Zip(clocks.Skip(1), (one, next) => (next.InUtc() - one.InUtc()).TotalMinutes).ToList();
        bool IsStep(int minutes) => layout.Table.Name != "rse_tests" && steps.Count > 1
            && 2 * steps.Count(step => step == minutes) > steps.Count
            && clocks.TrueForAll(one => one.Minute % minutes == 0);
        if (IsStep(60) || (IsStep(15) && layout.Table.MarketColumn is { } market && !layout.Gives(market)))
        {
            Lasting(IsStep(60) ? 60 : 15);
        }
    }

    private void Lasting(int minutes)
    {
        if (layout.Table.Minutes != 60 && layout.Mapping.Minutes is null)
        {
            draft.Keys.Add(new DraftLine($"minutes: {minutes}"));
        }
    }

    private void Take(string target, SampleColumn column)
    {
        free.Remove(column);
        draft.Rules.Add(new DraftLine($"{target}: {From([column])}"));
    }
}
