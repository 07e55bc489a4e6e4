using System.Globalization;
using RseReports.Metrics;
using RseReports.Metrics.Base;
using RseReports.Pipeline.Engine;

namespace RseReports.Pipeline.Reports.Documents;

internal enum ValueStyle { Automatic, Text, Number, Signed, Percent, Money, Day, Month, Time, Datetime }

/// <summary>
/// How a cell of a <see cref="ResultTable"/> is written for readers, in sentences, tables and charts alike.
/// </summary>
/// <param name="Beside">A target or other number that it is compared with, and must not look equal to.</param>
internal sealed record ValueFormat(
    ValueStyle Style = ValueStyle.Automatic, int? Decimals = null, decimal? Beside = null)
{
    public const int MostDecimals = 6;

    public static ValueFormat Default { get; } = new();

    public static DateOnly ToDay(object cell) => cell switch
    {
        DateOnly day => day,
        DateTime instant => PacificTime.TradeDate(instant),
        string text when Period.TryParseDay(text, out var day) || Period.TryParseDay($"{text}-01", out day) => day,
        _ => throw NotA("date", cell),
    };

    public static DateTime ToInstant(object cell) => cell as DateTime? ?? throw NotA("timestamp", cell);

    public static decimal ToNumber(object cell) => cell as decimal? ?? throw NotA("number", cell);

    /// <summary>A name for a category, series or panel. Numbers are not rounded, and a year has no comma.</summary>
    public static string Name(object? cell) => cell switch
    {
        null => "Unknown",
        DateOnly day => day.ToString("MMM d, yyyy", CultureInfo.InvariantCulture),
        decimal => ResultCsv.Format(cell),
        _ => Default.Write(cell),
    };

    public static decimal Round(decimal value, int decimals) => decimals is < 0 or > MostDecimals
        ? throw new InputException($"The number of decimals must be from 0 to {MostDecimals}, not {decimals}.")
        : Math.Round(value, decimals, MidpointRounding.AwayFromZero);

    public string Write(object cell) => (Style, cell) switch
    {
        (ValueStyle.Automatic or ValueStyle.Text, bool flag) => flag ? "Yes" : "No",
        (ValueStyle.Automatic, string) or (ValueStyle.Text, _) => ResultCsv.Format(cell),
        (ValueStyle.Automatic, DateOnly) or (ValueStyle.Day, _) => $"{ToDay(cell):MMMM d, yyyy}",
        (ValueStyle.Automatic, DateTime) or (ValueStyle.Datetime, _) =>
            $"{PacificTime.WallClock(ToInstant(cell)):MMMM d, yyyy HH:mm}",
        (ValueStyle.Month, _) => $"{ToDay(cell):MMMM yyyy}",
        (ValueStyle.Time, _) => $"{PacificTime.WallClock(ToInstant(cell)):HH:mm}",
        _ => Number(ToNumber(cell)),
    };

    /// <summary>Two or three significant digits, for prose: 0.91, 42, 1,830, 554,000, 2.1 million.</summary>
    public string Rounded(decimal value)
    {
        var size = Math.Abs(value);
        if (size >= 999_500)
        {
            var (unit, word) = size >= 999_500_000 ? (1e9m, "billion") : (1e6m, "million");
            return $"{(this with { Decimals = size / unit < 99.95m ? 1 : 0 }).Number(value / unit)}\u00A0{word}";
        }

        var step = size >= 100_000 ? 1_000 : size >= 10_000 ? 100 : size >= 1_000 ? 10 : 1;
        var decimals = decimal.IsInteger(size) || size >= 9.95m ? 0
            : size < 0.995m || Style == ValueStyle.Money ? 2
            : 1;
        return (this with { Decimals = decimals }).Number(step == 1 ? value : Round(value / step, 0) * step);
    }

    private string Number(decimal value)
    {
        var decimals = Decimals ?? (Style == ValueStyle.Percent ? 1 : 0);
        while (Beside is { } other && other != value && decimals < MostDecimals
            && Round(value, decimals) == Round(other, decimals))
        {
            decimals++;
        }

        var size = Math.Abs(Round(value, decimals));

        // An amount that rounds to zero is written as a bound, such as <0.1. A change that does has no sign.
        var vanishes = size == 0 && value != 0 && Style != ValueStyle.Signed;
        var digits = (vanishes ? new decimal(1, 0, 0, false, (byte)decimals) : size)
            .ToString($"N{decimals}", CultureInfo.InvariantCulture);
        var bound = !vanishes ? "" : value > 0 ? "<" : ">";
        var sign = size == 0 && !vanishes ? "" : value < 0 ? "−" : Style == ValueStyle.Signed ? "+" : "";
        var currency = Style == ValueStyle.Money ? "$" : "";
        var percent = Style == ValueStyle.Percent ? "%" : "";
        return $"{bound}{sign}{currency}{digits}{percent}";
    }

    private static InputException NotA(string kind, object cell) => new($"'{ResultCsv.Format(cell)}' is not a {kind}.");
}
