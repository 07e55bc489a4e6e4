using RseReports.Metrics.Steps.Uncertainty.History;

namespace RseReports.Metrics.Steps.Uncertainty;

/// <summary>
/// The advisory forecasts of an interval, and the least and greatest of its three errors (RTD less advisory).
/// </summary>
internal enum ErrorColumn
{
    Load,
    Solar,
    Wind,
    LeastLoad,
    GreatestLoad,
    LeastSolar,
    GreatestSolar,
    LeastWind,
    GreatestWind,
    LeastNetLoad,
    GreatestNetLoad,
}

/// <summary>Every observation of one area in one clock hour, in order of time and stored by column.</summary>
internal sealed class HourErrors
{
    public const int Columns = (int)ErrorColumn.GreatestNetLoad + 1;

    /// <summary>The most observations in a sample, in which the repeated autumn hour can come up twice.</summary>
    public const int LargestSample = (SampleDays.Longest + 2) * Timeline.IntervalsPerHour;

    private readonly double[][] columns;
    private readonly int[] dayStarts;

    public HourErrors(AreaForecasts forecasts, int clockHour)
    {
        var timeline = forecasts.Timeline;
        var capacity = Enumerable.Range(0, timeline.Days).Sum(day => timeline.Hour(day, clockHour).Count);
        columns = [.. Enumerable.Range(0, Columns).Select(_ => new double[capacity])];
        dayStarts = new int[timeline.Days + 1];
        var count = 0;
        for (var day = 0; day < timeline.Days; day++)
        {
            var (first, intervals) = timeline.Hour(day, clockHour);
            for (var interval = first; interval < first + intervals; interval++)
            {
                count += TryObserve(count, forecasts.Advisory[interval], forecasts.Rtd(interval)) ? 1 : 0;
            }

            dayStarts[day + 1] = count;
        }
    }

    public ReadOnlySpan<double> this[ErrorColumn column] => columns[(int)column];

    /// <summary>The first observation of a day, which is also the end of those of the day before.</summary>
    public int FirstOf(int day) => dayStarts[day];

    /// <summary>Whether enough of a sample's days have an observation.</summary>
    public bool Supports(SampleDays sample)
    {
        var days = 0;
        foreach (var day in sample.Days)
        {
            days += dayStarts[day + 1] > dayStarts[day] ? 1 : 0;
        }

        return days >= sample.Needed;
    }

    private bool TryObserve(int row, Forecast advisory, ReadOnlySpan<Forecast> rtd)
    {
        var (a, b, c) = (rtd[0], rtd[1], rtd[2]);
        if (!(advisory.IsKnown && a.IsKnown && b.IsKnown && c.IsKnown))
        {
            return false;
        }

        columns[(int)ErrorColumn.Load][row] = advisory.Load;
        columns[(int)ErrorColumn.Solar][row] = advisory.Solar;
        columns[(int)ErrorColumn.Wind][row] = advisory.Wind;
        Extremes(ErrorColumn.LeastLoad, advisory.Load, a.Load, b.Load, c.Load);
        Extremes(ErrorColumn.LeastSolar, advisory.Solar, a.Solar, b.Solar, c.Solar);
        Extremes(ErrorColumn.LeastWind, advisory.Wind, a.Wind, b.Wind, c.Wind);
        Extremes(ErrorColumn.LeastNetLoad, advisory.NetLoad, a.NetLoad, b.NetLoad, c.NetLoad);
        return true;

        void Extremes(ErrorColumn least, double forecast, double first, double second, double third)
        {
            columns[(int)least][row] = Math.Min(first, Math.Min(second, third)) - forecast;
            columns[(int)least + 1][row] = Math.Max(first, Math.Max(second, third)) - forecast;
        }
    }
}
