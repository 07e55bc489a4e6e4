namespace RseReports.Pipeline.Reports.Charts.Drawing;

/// <summary>Caches each chart's drawing for all formats, and owns the pictures. It draws one at a time.</summary>
internal sealed class ChartDrawings : IDisposable
{
    private readonly Dictionary<(Chart, double), Task<ChartDrawing>> drawn = [];
    private Task last = Task.CompletedTask;

    /// <summary>Starts drawing in the background. Any exception is thrown when the drawing is asked for.</summary>
    public void DrawAhead(Chart chart) => Start(chart, squeeze: 1);

    public ChartDrawing Of(Chart chart, double squeeze = 1) => Start(chart, squeeze).GetAwaiter().GetResult();

    public void Dispose()
    {
        Task.WaitAny(last);
        foreach (var drawing in drawn.Values.Where(drawing => drawing.IsCompletedSuccessfully))
        {
            drawing.Result.Picture.Dispose();
        }
    }

    private Task<ChartDrawing> Start(Chart chart, double squeeze)
    {
        lock (drawn)
        {
            if (!drawn.TryGetValue((chart, squeeze), out var drawing))
            {
                last = drawn[(chart, squeeze)] = drawing =
                    last.ContinueWith(_ => ChartPainter.Paint(ChartLayout.Of(chart, squeeze)), TaskScheduler.Default);
            }

            return drawing;
        }
    }
}
