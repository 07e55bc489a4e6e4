using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Charts;

/// <summary>One line of a tooltip: a series' value at one position.</summary>
/// <param name="X">Null for a reference line, which holds everywhere.</param>
/// <param name="Series">Empty if it has no name.</param>
internal sealed record Tooltip(double? X, string Series, Rgb Color, string Text)
{
    /// <summary>The length of its interval, on an axis of time.</summary>
    public double Duration { get; init; }

    /// <summary>Whether it is drawn across its interval, and not at the start.</summary>
    public bool FillsInterval { get; init; }

    /// <summary>The height of a point in a scatter, where x alone does not tell points apart.</summary>
    public double? Y { get; init; }

    /// <summary>A value with the decimals that it has, up to two, or up to one from a thousand.</summary>
    public static string Number(double value)
    {
        var decimals = value == Math.Round(value) ? 0
            : value == Math.Round(value, 1) || Math.Abs(value) >= 1000 ? 1 : 2;
        return new ValueFormat(ValueStyle.Number, decimals).Write((decimal)value);
    }
}
