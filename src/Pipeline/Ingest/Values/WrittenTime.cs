using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;
using RseReports.Metrics.Base;

namespace RseReports.Pipeline.Ingest.Values;

internal enum DateForm
{
    YearFirst,

    /// <summary>Such as 1/2/2025 or 1-2-25, where only the file tells day from month.</summary>
    Slashed,
    Dotted,
    Named,
    Serial,
}

/// <summary>A date and time as a file gives it, with the offset from UTC if it states one.</summary>
internal readonly partial record struct WrittenTime(LocalDateTime Clock, Offset? Offset)
{
    private const string Date = """
        (?<year>[0-9]{4})([-/.](?<month>[0-9]{1,2})[-/.](?<day>[0-9]{1,2})|(?<month>[0-9]{2})(?<day>[0-9]{2}))
        |(?<first>[0-9]{1,2})[-/](?<second>[0-9]{1,2})[-/](?<year>[0-9]{4}|[0-9]{2})
        |(?<day>[0-9]{1,2})\.\ ?(?<month>[0-9]{1,2})\.\ ?(?<year>[0-9]{4}|[0-9]{2})
        |(?<day>[0-9]{1,2})[-\ ]?(?<name>[a-z]{3,9})\.?[-\ ]?(?<year>[0-9]{4}|[0-9]{2})
        |(?<name>[a-z]{3,9})\.?\ (?<day>[0-9]{1,2}),?\ (?<year>[0-9]{4})
        """;

    private const string Time = """
        ((?<hour>[0-9]{1,2}):(?<minute>[0-9]{2})(:(?<seconds>[0-9]{2})([.,](?<fraction>[0-9]+))?)?
          |(?<=T)(?<hour>[0-9]{2})(?<minute>[0-9]{2})(?<seconds>[0-9]{2})?)
        (\s?(?<half>[ap])\.?m\.?)?
        \s?((?<zone>Z|UTC|GMT|[PM][SD]T)|(UTC|GMT)?(?<sign>[-+−])(?<hours>[0-9]{1,2})(:?(?<minutes>[0-9]{2}))?)?
        """;

    public DateForm Form { get; init; }

    /// <summary>Whether it says PST or MST of a day on which most clocks there show daylight time.</summary>
    public bool IsStandardInSummer { get; init; }

    /// <param name="isDayFirst">Asked only about a date such as 1/2/2025.</param>
    public static WrittenTime Read(string text, Func<bool> isDayFirst)
    {
        if (text is [.., 'Z'] && DateTime.TryParseExact(text.AsSpan(..^1), "s", null, default, out var utc))
        {
            return new WrittenTime(LocalDateTime.FromDateTime(utc), NodaTime.Offset.Zero);
        }

        var match = Pattern().Match(text);
        if (!match.Success)
        {
            throw new FormatException("is not a date or time. Write it like 2025-01-31 or 2025-01-31T14:15:00-08:00.");
        }

        int Part(string name) => match.Groups[name] is { Success: true } part ? int.Parse(part.ValueSpan) : 0;
        var (month, day) = !match.Groups["first"].Success
            ? (MonthNamed(match.Groups["name"].Value) ?? Part("month"), Part("day"))
            : Part("first") != Part("second") && isDayFirst() ? (Part("second"), Part("first"))
            : (Part("first"), Part("second"));
        var hour = match.Groups["half"].Value switch
        {
            "" => Part("hour"),
            _ when Part("hour") is 0 or > 12 => -1,
            var half => (Part("hour") % 12) + (half is "p" or "P" ? 12 : 0),
        };
        try
        {
            var date = new LocalDate(Part("year") + (match.Groups["year"].Length == 2 ? 2000 : 0), month, day);
            var clock = (hour, Part("minute"), Part("seconds")) == (24, 0, 0)
                ? date.PlusDays(1).AtMidnight()
                : date + new LocalTime(hour, Part("minute"), Part("seconds"));
            var offset = match.Groups["sign"].Value switch
            {
                "" => OffsetNamed(match.Groups["zone"].Value),
                var sign =>
                    NodaTime.Offset.FromSeconds((sign == "+" ? 60 : -60) * ((60 * Part("hours")) + Part("minutes"))),
            };
            var fraction = double.Parse($"0.{match.Groups["fraction"].Value}0");
            return new WrittenTime(clock.PlusTicks((long)(fraction * TimeSpan.TicksPerSecond)), offset)
            {
                Form = match.Groups["first"].Success ? DateForm.Slashed
                    : match.Groups["name"].Success ? DateForm.Named
                    : match.Groups["day"].Index < match.Groups["year"].Index ? DateForm.Dotted
                    : DateForm.YearFirst,
                IsStandardInSummer = match.Groups["zone"].Value.ToUpperInvariant() is "PST" or "MST"
                    && IsSummer(date) && IsSummer(date.PlusDays(1)),
            };
        }
        catch (Exception fault) when (fault is ArgumentOutOfRangeException or OverflowException)
        {
            throw new FormatException("is no date or time of the calendar.", fault);
        }
    }

    /// <summary>Null for text that is no date or time. By default, day and month in an order that exists.</summary>
    public static WrittenTime? TryRead(string text, Func<bool>? isDayFirst = null)
    {
        try
        {
            return Pattern().IsMatch(text) ? Read(text, isDayFirst ?? (() => ProvesDayFirst(text) ?? false)) : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }

    /// <summary>The whole minute, if it is only a moment away, as after a logger's delay.</summary>
    public WrittenTime RoundedToMinute()
    {
        var past = Clock.TickOfDay % TimeSpan.TicksPerMinute;
        var toMark = past < TimeSpan.TicksPerMinute / 2 ? -past : TimeSpan.TicksPerMinute - past;
        return past == 0 || Clock.Year > Limits.LastYear
            || Math.Abs(toMark) > Limits.RoundedSeconds * TimeSpan.TicksPerSecond
            ? this
            : this with { Clock = Clock.PlusTicks(toMark) };
    }

    /// <summary>
    /// A spreadsheet's date that has lost its format, to the nearest minute; null for any other text.
    /// </summary>
    public static WrittenTime? FromSerial(string text) => !Serial().IsMatch(text) ? null : new WrittenTime(
        new LocalDateTime(1899, 12, 30, 0, 0)
            .PlusMinutes((long)Math.Round(double.Parse(text.Replace(',', '.')) * 24 * 60)), null)
    {
        Form = DateForm.Serial,
    };

    /// <summary>
    /// Whether a date such as 13/1/2025 proves that its file puts the day first; null if it proves nothing.
    /// </summary>
    public static bool? ProvesDayFirst(string text) =>
        Pattern().Match(text).Groups is var parts && parts["first"].Success
            ? (int.Parse(parts["first"].Value) > 12, int.Parse(parts["second"].Value) > 12) switch
            {
                (true, false) => true,
                (false, true) => false,
                _ => null,
            }
            : null;

    private static bool IsSummer(LocalDate date) =>
        DateTimeZoneProviders.Tzdb[PacificTime.ZoneName].AtStartOfDay(date).IsDaylightSavingTime();

    private static int? MonthNamed(string name) => name is "" ? null
        : 1 + Array.FindIndex(CultureInfo.InvariantCulture.DateTimeFormat.MonthNames,
            month => month.StartsWith(name, StringComparison.OrdinalIgnoreCase));

    private static Offset? OffsetNamed(string zone) => zone is "" ? null
        : NodaTime.Offset.FromHours(
            zone.ToUpperInvariant() switch { "PST" => -8, "PDT" or "MST" => -7, "MDT" => -6, _ => 0 });

    [GeneratedRegex($@"^'?((mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\ )?({Date})((T|,?\s+){Time})?$",
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Pattern();

    [GeneratedRegex("^[3-6][0-9]{4}([.,][0-9]+)?$")]
    private static partial Regex Serial();
}
