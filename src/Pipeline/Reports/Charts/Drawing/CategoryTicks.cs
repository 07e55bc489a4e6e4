namespace RseReports.Pipeline.Reports.Charts.Drawing;

/// <summary>
/// A label for each category, wrapped, turned or shortened until it fits. Only if that fails are some skipped.
/// </summary>
internal static class CategoryTicks
{
    private const double Gap = 3;

    public static AxisLayout Across(Axis axis, double length, double deepest)
    {
        var slot = length / (axis.Max - axis.Min);
        if (axis.Categories.All(name => AxisLayout.Style.WidestWord(name) <= slot - Gap
            && AxisLayout.Style.Wrap(name, slot - Gap).Count <= Math.Min(4, deepest / AxisLayout.Style.LineHeight)))
        {
            return Labelled(axis, 1, name => AxisLayout.Style.Wrap(name, slot - Gap));
        }

        return Down(axis, length, deepest) with { Upright = true };
    }

    /// <summary>For labels that run at a right angle to their axis.</summary>
    public static AxisLayout Down(Axis axis, double length, double widest)
    {
        var lines = length / (axis.Max - axis.Min) / (AxisLayout.Style.Size * 1.1);
        var every = (int)Math.Ceiling(1 / lines);
        return Labelled(axis, every, name => AxisLayout.Style.Fit(name, widest, Math.Clamp((int)lines, 1, 3)));
    }

    private static AxisLayout Labelled(Axis axis, int every, Func<string, List<string>> lines)
    {
        var shown = axis.Categories.Index().Where(name => name.Index % every == 0);
        return new AxisLayout(axis.Min, axis.Max, [.. shown.Select(name => new Tick(name.Index, lines(name.Item)))]);
    }
}
