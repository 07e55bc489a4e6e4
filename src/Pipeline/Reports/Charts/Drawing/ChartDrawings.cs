namespace RseReports.Pipeline.Reports.Charts.Drawing;

/// <summary>Draws each chart once for all formats, and owns the pictures.</summary>
internal sealed class ChartDrawings : IDisposable
{
    private readonly Dictionary<(Chart, double), ChartDrawing> drawn = [];

    public ChartDrawing Of(Chart chart, double squeeze = 1) => drawn.TryGetValue((chart, squeeze), out var drawing)
        ? drawing
        : drawn[(chart, squeeze)] = ChartPainter.Paint(ChartLayout.Of(chart, squeeze));

    public void Dispose()
    {
        foreach (var drawing in drawn.Values)
        {
            drawing.Picture.Dispose();
        }
    }
}
