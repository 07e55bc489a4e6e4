namespace RseReports.Pipeline.Reports.Charts.Drawing;

/// <summary>
/// A label for each category, wrapped, turned or shortened until it fits. Only a crowd is thinned out.
/// </summary>
internal static class CategoryTicks
{
    private const double Gap = 3;

    public static Ruler Across(Axis axis, double length, double deepest)
    {
        var slot = length / (axis.Max - axis.Min);
        if (axis.Categories.All(name => Ruler.Style.WidestWord(name) <= slot - Gap
            && Ruler.Style.Wrap(name, slot - Gap).Count <= Math.Min(4, deepest / Ruler.Style.LineHeight)))
        {
            return Rule(axis, 1, name => Ruler.Style.Wrap(name, slot - Gap));
        }

        return Down(axis, length, deepest) with { Upright = true };
    }

    /// <summary>For labels that run at a right angle to their axis.</summary>
    public static Ruler Down(Axis axis, double length, double widest)
    {
        var lines = length / (axis.Max - axis.Min) / (Ruler.Style.Size * 1.1);
        return Rule(
            axis, (int)Math.Ceiling(1 / lines), name => Ruler.Style.Fit(name, widest, Math.Clamp((int)lines, 1, 3)));
    }

    private static Ruler Rule(Axis axis, int every, Func<string, List<string>> lines)
    {
        var shown = axis.Categories.Index().Where(name => name.Index % every == 0);
        return new Ruler(axis.Min, axis.Max, [.. shown.Select(name => new Tick(name.Index, lines(name.Item)))]);
    }
}
