using System.Text.RegularExpressions;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>Finds a row's interval from its start, its trade date and hour, or its end.</summary>
internal sealed partial class IntervalReader(Layout layout, CellReader cells)
{
    /// <summary>
    /// Day-ahead forecasts come out the morning before, and real-time ones a few hours ahead at most.
    /// </summary>
    private static readonly TimeSpan DayAhead = TimeSpan.FromHours(12);

    private readonly LocalClock clock = new(layout.Mapping.Zone);

    /// <summary>The column that was being read when a FormatException was thrown.</summary>
    public string Target { get; private set; } = "interval_start";

    /// <summary>
    /// The start, which only a tie may lack, and whether the row stands for the four quarters of an hour.
    /// </summary>
    public (DateTime? Start, bool IsHourly) Read(RawRow row, string? market)
    {
        var minutes = market == "RTD" ? 5 : layout.Table.Minutes!.Value;
        var ofRow = Text(row, "interval_minutes") is { } length ? Ordinal(length) : (int?)null;
        var stated = ofRow ?? layout.Mapping.Minutes ?? minutes;
        var isHourly = stated == 60 && (market == "HASP" || (ofRow is not null && minutes == 15));
        if (stated != minutes && !isHourly)
        {
            Target = "interval_start";
            throw new FormatException(
                $"lasts {stated} minutes by the mapping, but {Kind(market)} rows last {minutes}.");
        }

        DateTime start;
        if (Text(row, "interval_start") is { } written && !(clock.IsRepeated(cells.Time(written)) && HasHour(row)))
        {
            start = clock.Instant(cells.Time(Text(row, "interval_start")!));
        }
        else if (HasHour(row))
        {
            (start, var isWholeHour) = FromHour(row, market, minutes);
            isHourly |= isWholeHour;
        }
        else if (!layout.Gives("interval_start") && Text(row, "interval_end") is { } label)
        {
            start = clock.End(cells.Time(label)).AddMinutes(-stated);
            return (OnGrid(start, stated), isHourly);
        }
        else
        {
            Target = layout.Gives("interval_start") ? "interval_start"
                : !layout.Gives("hour_ending") ? "interval_end"
                : Text(row, "trade_date") is null ? "trade_date" : "hour_ending";
            return layout.Table.IsTimed || layout.Mapping.Sum is not null
                ? throw new FormatException("is missing, and every row needs its time.")
                : (null, false);
        }

        if (minutes == 15 && Has(row, "quarter"))
        {
            return (InQuarter(row, start), false);
        }

        OnGrid(start, isHourly ? 60 : minutes);
        if (Text(row, "interval_end") is { } end && !clock.EndsAfter(cells.Time(end), start, isHourly ? 60 : minutes))
        {
            isHourly = market == "HASP" && start.Minute == 0 && clock.EndsAfter(cells.Time(end), start, 60) ? true
                : throw new FormatException(
                    $"is not {minutes} minutes after the start, as the end of a {Kind(market)} row must be"
                    + (market == "HASP" ? ", nor the end of a whole hour." : "."));
        }

        return (start, isHourly);
    }

    /// <summary>When the row was published; null if it does not say.</summary>
    public DateTime? Published(RawRow row) =>
        Text(row, "published") is { } text ? clock.Instant(cells.Time(text)) : null;

    /// <summary>The row's values of <see cref="Layout.Derived"/>.</summary>
    public string[] Derive(RawRow row)
    {
        DateTime? Instant(string target) => Text(row, target) is { } text ? clock.Instant(cells.Time(text)) : null;
        var start = Instant("interval_start") ?? throw new FormatException("is missing, and every row needs its time.");
        var minutes = (Instant("interval_end") - start)?.TotalMinutes ?? layout.Mapping.Minutes
            ?? throw new FormatException("is missing, and the interval's length tells the market.");
        var lead = start - Instant("published");
        return [$"{minutes}", lead is null ? "unknown" : lead >= DayAhead ? "day-ahead" : "real-time"];
    }

    // A numbered row carries the times of its whole hour, or its own.
    private DateTime InQuarter(RawRow row, DateTime start)
    {
        var end = Text(row, "interval_end") is { } text ? cells.Time(text) : (WrittenTime?)null;
        bool Lasts(int minutes) => end is not { } stated || clock.EndsAfter(stated, start, minutes);
        var quarter = Ordinal(Text(row, "quarter")!);
        var hour = start.AddTicks(-(start.Ticks % TimeSpan.TicksPerHour));
        var own = hour.AddMinutes(15 * (quarter - 1));
        return quarter is < 1 or > 4 ? throw new FormatException("must be from 1 to 4, a quarter of the hour.")
            : (start == own && Lasts(15)) || (start == hour && Lasts(60)) ? own
            : throw new FormatException("contradicts the row's times, which fit neither the hour nor that quarter.");
    }

    private (DateTime Start, bool IsWholeHour) FromHour(RawRow row, string? market, int minutes)
    {
        var date = cells.Date(Text(row, "trade_date")!);
        var hour = clock.HourStart(date, Ordinal(Text(row, "hour_ending")!));
        var interval = Text(row, "interval") is { } text ? Ordinal(text) : 0;
        return interval == 0 && (minutes == 60 || market == "HASP") ? (hour, minutes != 60)
            : interval >= 1 && interval <= 60 / minutes ? (hour.AddMinutes((interval - 1) * minutes), false)
            : throw new FormatException(
                $"must be from 1 to {60 / minutes}, the number of a {Kind(market)} interval within its hour.");
    }

    private bool HasHour(RawRow row) => Has(row, "trade_date") && Has(row, "hour_ending");

    private bool Has(RawRow row, string target) =>
        layout.RuleFor(target, row) is { } rule && !Words.IsMissing(rule.Text(row));

    private string? Text(RawRow row, string target)
    {
        Target = target;
        return layout.RuleFor(target, row)?.Text(row) is { } text && !Words.IsMissing(text) ? text : null;
    }

    private string Kind(string? market) => market ?? layout.Table.Name;

    private static DateTime OnGrid(DateTime start, int minutes) =>
        start.Ticks % (minutes * TimeSpan.TicksPerMinute) == 0 ? start
        : throw new FormatException(minutes switch
        {
            5 => "is off the five-minute marks on which RTD intervals start.",
            15 => "is off the quarter hour on which fifteen-minute intervals start.",
            _ => "is off the hour on which hourly rows start.",
        });

    private static int Ordinal(string text) => OrdinalPattern().Match(text) is { Success: true } match
        ? int.Parse(match.Groups["number"].ValueSpan)
        : throw new FormatException("is not a whole number.");

    [GeneratedRegex("^(HE ?)?(?<number>[0-9]{1,3})([.,]0+|(:00)+)?$", RegexOptions.IgnoreCase)]
    private static partial Regex OrdinalPattern();
}
