using System.Buffers;
using RseReports.Metrics.Steps.Uncertainty.History;
using RseReports.Metrics.Steps.Uncertainty.Regression;

namespace RseReports.Metrics.Steps.Uncertainty.Calibrated;

/// <summary>
/// A pool of zeroed arrays with one value for each interval, returned on disposal. Reusing them across areas costs far
/// less than touching new memory.
/// </summary>
internal sealed class SeriesPool(Timeline timeline) : IDisposable
{
    private readonly List<double[]> lent = [];

    /// <summary>With room for the last vector to overhang.</summary>
    public double[] Rent()
    {
        var series = ArrayPool<double>.Shared.Rent(timeline.Count + Lanes.Width);
        Array.Clear(series);
        lent.Add(series);
        return series;
    }

    public void Dispose()
    {
        lent.ForEach(series => ArrayPool<double>.Shared.Return(series));
        lent.Clear();
    }
}
