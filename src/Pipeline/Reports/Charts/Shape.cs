using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Charts;

internal readonly record struct Point(double X, double Y);

/// <param name="Points">What the axes must cover.</param>
internal abstract record Shape(IReadOnlyList<Point> Points);

internal sealed record Polygon(IReadOnlyList<Point> Points, Rgb Color, double Opacity = 1) : Shape(Points)
{
    public static Polygon Rectangle(
        double left, double right, double bottom, double top, Rgb color, double opacity = 1) =>
        new([new(left, bottom), new(left, top), new(right, top), new(right, bottom)], color, opacity);
}

/// <param name="Width">In points.</param>
internal sealed record Polyline(IReadOnlyList<Point> Points, Rgb Color, double Width, bool Dashed = false)
    : Shape(Points)
{
    public const double Thin = 0.7;
    public const double Normal = 1.2;
}

/// <param name="Size">The diameter in points.</param>
internal sealed record Dots(IReadOnlyList<Point> Points, Rgb Color, double Size, double Opacity = 1) : Shape(Points);

/// <summary>Text just beyond the end of a bar.</summary>
internal sealed record EndLabel(Point At, string Text, bool Below) : Shape([At]);

/// <summary>A line across the whole panel: at an x, at a y, or, with neither, along y = x.</summary>
internal sealed record Guide(double? X, double? Y, Rgb Color, bool Dashed) : Shape([])
{
    public const double ShadeOpacity = 0.16;

    /// <summary>If set, the guide is a pale stripe from X to here.</summary>
    public double? Until { get; init; }
}
