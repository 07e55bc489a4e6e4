using RseReports.Pipeline.Reports.Documents;
using SkiaSharp;

namespace RseReports.Pipeline.Reports.Charts.Drawing;

/// <summary>
/// A chart at its size in points. Its text is kept apart from the picture, so that each format sets it as real text
/// in its own way.
/// </summary>
internal sealed record ChartDrawing(double Height, SKPicture Picture, IReadOnlyList<ChartText> Texts)
{
    /// <summary>The width of every chart, and of the page's text.</summary>
    public const double Width = 486;
}

/// <param name="Y">The baseline.</param>
/// <param name="Upright">Whether it reads upward, turned about its anchor.</param>
internal sealed record ChartText(
    string Text, double X, double Y, Align Anchor, TextStyle Style, Rgb Color, bool Upright = false)
{
    public double Left => X - (Style.Width(Text) * Anchor switch { Align.Left => 0, Align.Center => 0.5, _ => 1 });

    public Box Bounds => Upright
        ? new Box(X - (Style.Size * 0.8), Y + (X - Left) - Style.Width(Text), Style.Size, Style.Width(Text))
        : new Box(Left, Y - (Style.Size * 0.8), Style.Width(Text), Style.Size);

    /// <summary>Lines of text from a first baseline downward.</summary>
    public static IEnumerable<ChartText> Lines(
        IEnumerable<string> lines, double x, double baseline, Align anchor, TextStyle style, Rgb color) => lines
        .Select((line, index) => new ChartText(line, x, baseline + (index * style.LineHeight), anchor, style, color));

    /// <summary>Lines of text, centred vertically.</summary>
    public static IEnumerable<ChartText> Centred(
        IReadOnlyList<string> lines, double x, double middle, Align anchor, TextStyle style, Rgb color)
    {
        var leading = style.Size * 1.1;
        var first = middle + (style.Size * 0.35) - ((lines.Count - 1) * leading / 2);
        return lines.Select((line, index) => new ChartText(line, x, first + (index * leading), anchor, style, color));
    }
}

internal readonly record struct Box(double Left, double Top, double Width, double Height)
{
    public double Right => Left + Width;

    public double Bottom => Top + Height;

    public bool Overlaps(Box other) =>
        Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;
}
