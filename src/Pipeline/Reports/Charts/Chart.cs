using RseReports.Pipeline.Reports.Documents;

namespace RseReports.Pipeline.Reports.Charts;

/// <summary>A chart as shapes in the data's own coordinates, with no size yet.</summary>
/// <param name="Across">How many panels stand side by side; null to let the layout choose.</param>
internal sealed record Chart(
    IReadOnlyList<Panel> Panels,
    IReadOnlyList<LegendEntry> Legend,
    string XTitle,
    string YTitle,
    bool Horizontal,
    ChartHeight Height,
    int? Across) : Block
{
    /// <summary>The most bars or boxes that stand side by side in one category.</summary>
    public int Lanes { get; init; } = 1;
}

internal sealed record Panel(string Title, Axis X, Axis Y, IReadOnlyList<Shape> Shapes)
{
    /// <summary>Evaluated lazily, since only the HTML page needs them.</summary>
    public IEnumerable<Tooltip> Tooltips { get; init; } = [];
}

/// <param name="Categories">The names at 0, 1, 2 and so on.</param>
/// <param name="IsWhole">Whether a tick between whole numbers would mean nothing.</param>
internal sealed record Axis(
    AxisType Type, double Min, double Max, IReadOnlyList<string> Categories, bool IsWhole = false);

/// <param name="End">Where its line ends, if it is one line. A level rule ends at infinity.</param>
internal sealed record LegendEntry(string Name, IReadOnlyList<Swatch> Swatches, Point? End = null);

internal sealed record Swatch(SwatchStyle Style, Rgb Color, double Opacity = 1);

internal enum SwatchStyle { Fill, Line, Dashes, Dot }

internal enum ChartHeight { Compact, Normal, Tall }

internal enum AxisType { Category, Number, Hour, Clock, Time, Date, Month }
