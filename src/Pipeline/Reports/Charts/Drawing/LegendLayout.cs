using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Charts.Drawing;

/// <summary>The legend in rows above the plot, where it cannot cover data.</summary>
internal sealed class LegendLayout
{
    private const double RowHeight = 11;
    private const double SwatchWidth = 14;
    private const double SwatchHeight = 7;
    private const double Inset = 4;
    private const double Gap = 11;
    private const int MaxRows = 10;

    private static readonly TextStyle Style = new(7.5);

    public LegendLayout(IReadOnlyList<LegendEntry> entries, double room)
    {
        var (x, row) = (0.0, 0);
        foreach (var (index, entry) in entries.Index())
        {
            var name = Style.Fit(entry.Name, Math.Min(room, ChartDrawing.Width / 1.5) - SwatchWidth - Inset, 1)
                .FirstOrDefault("");
            var width = SwatchWidth + Inset + Style.Width(name);
            (x, row) = x + width > room ? (0, row + 1) : (x, row);
            var middle = (row + 0.5) * RowHeight;
            Height = ((row + 1) * RowHeight) + 2;
            if (row == MaxRows)
            {
                var more = $"and {entries.Count - index:N0} more";
                Texts.AddRange(ChartText.Centred([more], x, middle, Align.Left, Style, Rgb.Muted));
                return;
            }

            Swatches.AddRange(entry.Swatches.Select(swatch => Draw(swatch, x, middle)));
            Texts.AddRange(ChartText.Centred([name], x + SwatchWidth + Inset, middle, Align.Left, Style, Rgb.Ink));
            x += width + Gap;
        }
    }

    public double Height { get; }

    public List<Shape> Swatches { get; } = [];

    public List<ChartText> Texts { get; } = [];

    private static Shape Draw(Swatch swatch, double left, double middle)
    {
        var ((style, color, opacity), right) = (swatch, left + SwatchWidth);
        return style switch
        {
            SwatchStyle.Fill => Polygon.Rectangle(
                left, right, middle - (SwatchHeight / 2), middle + (SwatchHeight / 2), color, opacity),
            SwatchStyle.Dot => new Dots([new(left + (SwatchWidth / 2), middle)], color, 4.5),
            _ => new Polyline(
                [new(left, middle), new(right, middle)], color, Polyline.Normal, style == SwatchStyle.Dashes),
        };
    }
}
