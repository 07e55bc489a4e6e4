using RseReports.Metrics.Steps.Uncertainty.History;

namespace RseReports.Metrics.Steps.Uncertainty.Calibrated;

/// <summary>Recent errors in units of their estimated spread, for one interval of the hour.</summary>
internal sealed class ConformalScores
{
    public const int Days = 45;
    public const int MostInADay = (Timeline.ClockHours + 1) * AreaForecasts.RtdPerInterval;

    private const int FewestDays = 10;

    /// <summary>One error in this many may fall beyond each bound.</summary>
    private const int TailOdds = 40;

    private readonly Queue<(int Day, double[] Scores)> held = [];
    private readonly SortedWindow window = new((Days + 1) * MostInADay);

    /// <summary>
    /// The scores that one more, if it is like those of the days before, passes at most once in <see cref="TailOdds"/>
    /// on each side. NaN if there are too few. Days must be asked about in order.
    /// </summary>
    public (double Low, double High) BoundsOn(int day)
    {
        while (held.TryPeek(out var oldest) && oldest.Day < day - Days)
        {
            window.Remove(held.Dequeue().Scores);
        }

        var rank = (window.Count + 1) / TailOdds;
        return held.Count < FewestDays || rank == 0
            ? (double.NaN, double.NaN)
            : (window[rank - 1], window[window.Count - rank]);
    }

    public void Add(int day, Span<double> scores)
    {
        if (!scores.IsEmpty)
        {
            window.Add(scores);
            held.Enqueue((day, scores.ToArray()));
        }
    }
}
