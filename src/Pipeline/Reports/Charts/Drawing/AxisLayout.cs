using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Charts.Drawing;

/// <summary>An axis with its ticks chosen for a length, so that their labels do not touch.</summary>
/// <param name="Upright">Whether the labels are too wide for their slots and read upward.</param>
internal sealed record AxisLayout(double Min, double Max, IReadOnlyList<Tick> Ticks, bool Upright = false)
{
    public static TextStyle Style { get; } = new(7);

    public double Widest => Ticks.SelectMany(tick => tick.Lines).Select(Style.Width).DefaultIfEmpty().Max();

    /// <summary>The height that the labels take below a plot.</summary>
    public double Depth =>
        Upright ? Widest : Ticks.Select(tick => tick.Lines.Count).DefaultIfEmpty().Max() * Style.LineHeight;

    /// <summary>From 0 at the minimum to 1 at the maximum.</summary>
    public double Share(double position) => (position - Min) / (Max - Min);

    public bool FitsAcross(double length)
    {
        const double Gap = 7;
        return Ticks.Zip(Ticks.Skip(1)).All(pair =>
            (Share(pair.Second.Position) - Share(pair.First.Position)) * length
            >= ((pair.First.Width + pair.Second.Width) / 2) + Gap);
    }

    /// <summary>For the bottom of a plot.</summary>
    public static AxisLayout Across(Axis axis, double length, double deepest) => axis.Type switch
    {
        AxisType.Category => CategoryTicks.Across(axis, length, deepest),
        AxisType.Number => Finest(NumberTicks.Choices(axis, length / 34), length),
        _ => Finest(CalendarTicks.Choices(axis).Select(ticks => new AxisLayout(axis.Min, axis.Max, ticks)), length),
    };

    /// <summary>The finest choice whose labels fit, or else one tick of the coarsest.</summary>
    private static AxisLayout Finest(IEnumerable<AxisLayout> choices, double length) =>
        choices.FirstOrDefault(choice => choice.FitsAcross(length)) ?? choices.Last().WithFirstTickOnly();

    private AxisLayout WithFirstTickOnly() => this with { Ticks = [Ticks[0]] };
}

internal sealed record Tick(double Position, params IReadOnlyList<string> Lines)
{
    public double Width => Lines.Select(AxisLayout.Style.Width).DefaultIfEmpty().Max();
}
