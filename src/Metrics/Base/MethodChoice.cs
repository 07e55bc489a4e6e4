using System.Globalization;

namespace RseReports.Metrics.Base;

internal enum SettingType { Word, Number, Whole, Date }

/// <summary>
/// A point where the published method allows more than one reading: a row of <c>method-choices.csv</c>.
/// </summary>
/// <param name="ShownWith">Reports list it if the data supports one of these results, separated by spaces.</param>
internal sealed record MethodChoice(
    string Name, string Default, SettingType Type, string Allowed, string ShownWith, string Description)
{
    public static IReadOnlyList<MethodChoice> All { get; } =
    [
        .. EmbeddedFiles.Rows("method-choices.csv").Select(row => new MethodChoice(
            row["setting"], row["default"], Enum.Parse<SettingType>(row["type"], ignoreCase: true), row["allowed"],
            row["shown_with"], row["description"])),
    ];

    /// <summary>The value in its one canonical spelling, so that equal settings give equal manifests.</summary>
    public string Normalise(string written)
    {
        var text = written.Trim().ToLowerInvariant();
        if (Type == SettingType.Date)
        {
            return Period.TryParseDay(text, out _) ? text : throw Refused(written, "a date such as 2021-06-16");
        }

        if (Type == SettingType.Word)
        {
            return Allowed.Split('|').Contains(text) ? text : throw Refused(written, Allowed.Replace("|", " or "));
        }

        var (range, isWhole) = (Allowed.Split("..").Select(decimal.Parse).ToArray(), Type == SettingType.Whole);
        return decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && number >= range[0] && number <= range[1] && (!isWhole || decimal.IsInteger(number))
            ? number.ToString("0.######")
            : throw Refused(written, $"a {(isWhole ? "whole " : "")}number from {range[0]} to {range[1]}");
    }

    private InputException Refused(string written, string expected) =>
        new($"The [Method] setting {Name} is '{written}', but must be {expected}.");
}
