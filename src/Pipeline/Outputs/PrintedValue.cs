using System.Text.RegularExpressions;

namespace RseReports.Pipeline.Outputs;

/// <summary>The first number in a text, such as 2.1 of the unit 1,000,000 in "about $2.1 million".</summary>
/// <param name="IsBound">Whether it is written as "&lt;0.1".</param>
internal sealed partial record PrintedValue(decimal Digits, decimal Unit, bool IsNegative, bool IsBound)
{
    /// <summary>Prose keeps at least this many digits of a whole number, so 554,000 may stand for 553,812.</summary>
    private const int SignificantDigits = 3;

    public decimal Size => Digits * Unit;

    public static PrintedValue? Parse(string text) =>
        Form().Match(text) is var parts
        && ResultFile.Number(parts.Groups["digits"].Value.Replace(",", "")) is { } digits && digits < 1e18m
            ? new(
                digits,
                parts.Groups["unit"].Value.ToLowerInvariant() switch
                {
                    "thousand" => 1e3m,
                    "million" => 1e6m,
                    "billion" => 1e9m,
                    _ => 1,
                },
                parts.Groups["minus"].Success,
                parts.Groups["bound"].Success)
            : null;

    /// <summary>The most decimals at which a value's size rounds to this, -3 for thousands. Null if none.</summary>
    public int? DecimalsFor(decimal value)
    {
        var spare = Digits.Scale > 0 ? 0 : Math.Max(0, $"{Digits}".Length - SignificantDigits);
        return Enumerable.Range(0, spare + 1).Select(dropped => (int?)(Digits.Scale - dropped))
            .FirstOrDefault(decimals => (decimal)Math.Pow(10, -decimals!.Value) is var step
                && Math.Round(Math.Abs(value) / Unit / step, MidpointRounding.AwayFromZero) * step == Digits);
    }

    /// <summary>Whether a table would print a value so: with its sign, and to the last digit.</summary>
    public bool IsExactly(decimal value) => (IsNegative == value < 0 || Digits == 0)
        && (IsBound ? value != 0 && Math.Abs(value) < Size / 2 : DecimalsFor(value) == Digits.Scale);

    [GeneratedRegex(
        @"(?<bound>[<>])?(?<minus>[-−])?\$?(?<digits>[0-9]+(,[0-9]{3})*(\.[0-9]+)?)\s*(?<unit>thousand|[mb]illion)?",
        RegexOptions.IgnoreCase)]
    private static partial Regex Form();
}
