using NodaTime;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Questions;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>Finds a row's interval from its start, its trade date and hour, or its end.</summary>
internal sealed class IntervalReader(Layout layout, CellReader cells, HourReader hours)
{
    private const string Start = "interval_start", End = "interval_end";
    private const string HourlyAdvice = " If each row stands for its whole hour, put minutes: 60 in a .yaml file.";

    /// <summary>
    /// Day-ahead forecasts come out the morning before, and real-time ones a few hours ahead at most.
    /// </summary>
    private static readonly TimeSpan DayAhead = TimeSpan.FromHours(12);

    private static readonly Question UtcDate = Question.Accepting(
        "utc_date",
        "The time is in UTC, and the date is read as a day in UTC too. If it is the Pacific trade date, the rows after "
        + "midnight UTC would land a day early: then give each time its own date.");

    private readonly Dictionary<string, ColumnZone> zones = new[] { Start, End, "published" }
        .ToDictionary(target => target, target => ColumnZone.OfInstants(layout, target));
    private readonly Dictionary<int, bool> numbersWithinHour = [];
    private readonly Dictionary<string, Dictionary<int, Offset>> repeatedOffsets = [];

    /// <summary>Whether the last row's time depended on its position in the file, so it cannot be cached.</summary>
    public bool UsedRowOrder { get; private set; }

    /// <summary>The column that was being read when a FormatException was thrown.</summary>
    public string Target { get; private set; } = Start;

    /// <summary>The start, which only a tie may lack, and how many of its market's intervals the row covers.</summary>
    public (DateTime? Start, int Intervals) Read(RawRow row, string? market)
    {
        UsedRowOrder = false;
        var minutes = market == "RTD" ? 5 : layout.Table.Minutes!.Value;
        var (written, end) = (Time(row, Start), Time(row, End));
        var isByHour = HasHour(row) && (written is not { } time || Clock(Start).IsRepeated(time));
        if (written is null && !isByHour)
        {
            return end is { } label && !layout.Gives(Start) ? FromEnd(row, label, market, minutes) : Untimed(row);
        }

        var start = isByHour ? HourStart(row) : Instant(row, Start, written!.Value);
        if (minutes == 15 && Has(row, "quarter"))
        {
            return (Checked(row, InQuarter(row, start, end), isByHour ? null : written, minutes: null), 1);
        }

        var number = isByHour && Text(row, "interval") is { } text ? HourReader.Ordinal(text) : 0;
        var own = start.AddMinutes(Math.Max(number - 1, 0) * minutes);
        var length = Text(row, "interval_minutes") is { } ofRow ? HourReader.Ordinal(ofRow)
            : end is { } stated && Clock(End).EndsAfter(stated, own, minutes) ? minutes
            : number > 0 && (market != "HASP" || layout.Reshape.Minutes is not null) ? minutes
            : StatedLength() ?? (isByHour && number == 0 && market == "HASP" ? 60 : minutes);
        if (isByHour && !layout.Gives(Reshape.Minute) && (number == 0 ? length != 60 : number > 60 / minutes))
        {
            Target = "interval";
            throw new FormatException(
                $"must be from 1 to {60 / minutes}, the number of a {Kind(market)} interval within its hour."
                + (number == 0 ? HourlyAdvice : ""));
        }

        Target = isByHour ? "hour_ending" : Start;
        Intervals(own, length, market, minutes);
        if (isByHour && written is { } repeated && !Clock(Start).EndsAfter(repeated, own, 0))
        {
            throw Disagreement(row, own);
        }

        Checked(row, own, isByHour ? null : written, length == minutes ? minutes : null);
        return (own, WithEnd(own, end, length, market, minutes) / minutes);
    }

    /// <summary>When the row was published; null if it does not say.</summary>
    public DateTime? Published(RawRow row) =>
        Text(row, "published") is { } text
        ? Instant(row, "published", cells.Dates.Read("published", text))
        : null;

    /// <summary>The row's values of <see cref="Layout.Derived"/>.</summary>
    public string[] Derive(RawRow row)
    {
        DateTime? At(string target) => Time(row, target) is { } time ? Instant(row, target, time) : null;
        var start = At(Start);
        if (start is null && !HasHour(row) && layout.Gives(Start))
        {
            Untimed(row);
        }

        var minutes = (At(End) - start)?.TotalMinutes ?? StatedLength() ?? throw new FormatException(
            "is missing, and the interval's length tells the market. State minutes in a .yaml file beside it.");
        var lead = start - Published(row);
        return [$"{minutes}", lead is null ? "unknown" : lead >= DayAhead ? "day-ahead" : "real-time"];
    }

    private int? StatedLength()
    {
        if (layout.Mapping.Minutes is { } stated && (layout.Reshape.Minutes ?? stated) == stated)
        {
            cells.KeysUsed.Add("minutes");
        }

        return layout.Reshape.Minutes ?? layout.Mapping.Minutes;
    }

    private (DateTime?, int) FromEnd(RawRow row, WrittenTime label, string? market, int minutes)
    {
        var length = Text(row, "interval_minutes") is { } ofRow ? HourReader.Ordinal(ofRow) : StatedLength() ?? minutes;
        Target = End;
        var start = Clock(End).End(Placed(row, End, label)).AddMinutes(-length);

        return (start, Intervals(start, length, market, minutes));
    }

    private (DateTime?, int) Untimed(RawRow row)
    {
        Target = layout.Gives(Start) ? Start
            : !layout.Gives("hour_ending") ? End
            : Text(row, "trade_date") is null ? "trade_date" : "hour_ending";
        return layout.Table.IsTimed || layout.Mapping.Sum is not null
            ? throw new FormatException("is missing, and every row needs its time.")
            : (null, 1);
    }

    private DateTime HourStart(RawRow row)
    {
        var minute = Text(row, Reshape.Minute) is { } text ? int.Parse(text) : 0;
        var date = cells.Date("trade_date", Text(row, "trade_date")!);
        return hours.Start(date, Text(row, "hour_ending")!).AddMinutes(minute);
    }

    // The row's length, which its end may show to be a whole HASP hour.
    private int WithEnd(DateTime start, WrittenTime? end, int length, string? market, int minutes)
    {
        Target = End;
        var isHour = end is { } last && start.Minute == 0 && Clock(End).EndsAfter(last, start, 60);
        return end is not { } stated || Clock(End).EndsAfter(stated, start, length) ? length
            : isHour && market == "HASP" ? 60
            : throw new FormatException(
                $"is not {length} minutes after the start, as the end of a {Kind(market)} row must be"
                + (market == "HASP" ? ", nor the end of a whole hour." : ".")
                + (isHour && length == minutes ? HourlyAdvice : ""));
    }

    // A numbered row carries the times of its whole hour, or its own.
    private DateTime InQuarter(RawRow row, DateTime start, WrittenTime? end)
    {
        bool Lasts(int minutes) => end is not { } stated || Clock(End).EndsAfter(stated, start, minutes);
        var quarter = HourReader.Ordinal(Text(row, "quarter")!);
        var hour = start.AddTicks(-(start.Ticks % TimeSpan.TicksPerHour));
        var own = hour.AddMinutes(15 * (quarter - 1));
        return quarter is < 1 or > 4 ? throw new FormatException("must be from 1 to 4, a quarter of the hour.")
            : (start == own && Lasts(15)) || (start == hour && Lasts(60)) ? own
            : throw new FormatException("contradicts the row's times, which fit neither the hour nor that quarter.");
    }

    /// <summary>Checks a written start against the row's trade date, hour and interval.</summary>
    /// <param name="minutes">The length of the intervals that the row may number.</param>
    private DateTime Checked(RawRow row, DateTime start, WrittenTime? written, int? minutes)
    {
        if (written is not { } time || Text(row, "trade_date") is not { } date)
        {
            return start;
        }

        DateTimeZone WrittenIn() => time.Offset is { } offset ? DateTimeZone.ForOffset(offset) : zones[Start].Zone;
        var isOtherInterval = minutes is { } length && length < 60 && layout.Mapping.IsConfirmed
            && Text(row, "interval") is { } text && HourReader.TryOrdinal(text) is > 0 and var number
            && number != (start.Minute / length) + 1 && NumbersWithinHour(60 / length);
        return !isOtherInterval && (hours.Agree(start, date, Text(row, "hour_ending"), WrittenIn)
            || (ColumnZone.IsUtc(WrittenIn()) && IsUtcDay(row, start, date)))
            ? start
            : throw Disagreement(row, start);
    }

    // A file's name may give the day in UTC. A time of day that takes its date from there could mean the next day.
    private bool IsUtcDay(RawRow row, DateTime start, string date)
    {
        var rule = layout.RuleFor("trade_date", row)!;
        var isSo = layout.IsConstant(rule) && !Has(row, "hour_ending")
            && cells.Date("trade_date", date).ToDateOnly() == DateOnly.FromDateTime(start);
        if (isSo && layout.RuleFor(Start, row)!.Cells.Intersect(rule.Cells).Any())
        {
            cells.Ask(UtcDate, Start, Text(row, Start)!);
        }

        return isSo;
    }

    // Some files number the intervals of the whole day, or every five minutes, which contradicts nothing.
    private bool NumbersWithinHour(int most) => numbersWithinHour.TryGetValue(most, out var does) ? does
        : numbersWithinHour[most] =
            cells.FirstProof<bool>(["interval"], text => HourReader.TryOrdinal(text) > most ? false : null) ?? true;

    private FormatException Disagreement(RawRow row, DateTime start)
    {
        string[] targets = ["trade_date", "hour_ending", "interval"];
        var others = targets.Where(target => Has(row, target))
            .Select(target => $"{layout.NameFor(target)} {Wording.Quote(Text(row, target)!)}").ToList();
        Target = Start;
        return new FormatException(
            $"and {string.Join(", ", others)} disagree: the start is {PacificTime.WallClock(start):yyyy-MM-dd HH:mm} "
            + "Pacific. If it is in another zone than was taken, set time_zone in a .yaml file beside it.");
    }

    private int Intervals(DateTime start, int length, string? market, int minutes) =>
        length < minutes || length % minutes != 0 || 60 % length != 0
            ? throw new FormatException(
                $"lasts {length} minutes by the mapping, but {Kind(market)} rows last {minutes}.")
        : start.Ticks % (length * TimeSpan.TicksPerMinute) == 0 ? length / minutes
        : throw new FormatException(length switch
        {
            5 => "is off the five-minute marks on which RTD intervals start.",
            15 => "is off the quarter hour on which fifteen-minute intervals start.",
            60 => "is off the hour on which hourly rows start.",
            _ => $"is off the marks on which rows of {length} minutes start.",
        });

    private LocalClock Clock(string target) => new(zones[target].Zone);

    private DateTime Instant(RawRow row, string target, WrittenTime time) =>
        Clock(target).Instant(Placed(row, target, time));

    /// <summary>The time, with its offset if it lies in the repeated hour and the rows' order tells which.</summary>
    private WrittenTime Placed(RawRow row, string target, WrittenTime time)
    {
        Target = target;
        if (time.Offset is null)
        {
            cells.RecordZone(zones[target], time.Clock, target, Text(row, target)!);
        }

        if (target is not (Start or End) || !Clock(target).IsRepeated(time))
        {
            return time;
        }

        if (!repeatedOffsets.TryGetValue(target, out var offsets))
        {
            repeatedOffsets[target] = offsets = RepeatedClockHour.Offsets(layout, cells, target, zones[target].Zone);
        }

        UsedRowOrder = true;
        return offsets.TryGetValue(row.Number, out var offset) ? time with { Offset = offset } : time;
    }

    private WrittenTime? Time(RawRow row, string target) =>
        Text(row, target) is { } text ? cells.Dates.Read(target, text).RoundedToMinute() : null;

    private bool HasHour(RawRow row) => Has(row, "trade_date") && Has(row, "hour_ending");

    private bool Has(RawRow row, string target) =>
        layout.RuleFor(target, row) is { } rule && !Words.IsMissing(rule.Text(row));

    private string? Text(RawRow row, string target)
    {
        Target = target;
        return layout.RuleFor(target, row)?.Text(row) is { } text && !Words.IsMissing(text) ? text : null;
    }

    private string Kind(string? market) => market ?? layout.Table.Name;
}
