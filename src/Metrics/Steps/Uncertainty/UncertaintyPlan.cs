using RseReports.Metrics.Base;
using RseReports.Metrics.Steps.Uncertainty.Calibrated;
using RseReports.Metrics.Steps.Uncertainty.History;

namespace RseReports.Metrics.Steps.Uncertainty;

/// <summary>
/// The days of a <see cref="Timeline"/> that a sample draws on, ascending, and how many must have data.
/// </summary>
internal sealed record SampleDays(int[] Days, int Needed)
{
    public const int Longest = 180;
}

/// <summary>The samples of one trade date, under that date's rules.</summary>
internal sealed record DayPlan(int Day, bool IsWeekend, SampleDays Histogram, SampleDays Mosaic, SampleDays Seasonal);

/// <summary>
/// What is the same for every area: the days to compute, their samples, and the history that these reach.
/// </summary>
internal sealed class UncertaintyPlan
{
    private const int Season = 90;
    private const int Weekdays = 40;
    private const int WeekendDays = 20;

    private readonly MethodSettings method;
    private readonly Dictionary<Period, SampleDays> seasons = [];

    public UncertaintyPlan(MetricSettings settings)
    {
        (method, Period) = (settings.Method, settings.Period);
        var book = settings.CreateRuleBook();
        var dates = new Period(Period.FirstDay.AddDays(-ConformalScores.Days), Period.LastDay).Days
            .Select(date => (Date: date, Rule: book.On(date).UncertaintySample)).ToList();
        var earliest = dates.Min(each => MosaicDates(each.Date, each.Rule).Concat(SeasonalDates(each.Date)).Min());
        Timeline = new Timeline(new Period(earliest, Period.LastDay));
        Days = [.. dates.Select(each => Plan(each.Date, each.Rule))];
        Floor = method.UncertaintyFloorMw * Forecast.WattsPerMw;
        Pooled = method.PoolsPercentileSample;
    }

    public Period Period { get; }

    public Timeline Timeline { get; }

    /// <summary>The period's days, after the earlier ones that its calibration looks back on.</summary>
    public IReadOnlyList<DayPlan> Days { get; }

    public double Floor { get; }

    public bool Pooled { get; }

    /// <summary>
    /// For dates before the market used the regression, this is the sample that it was introduced with.
    /// </summary>
    private static IEnumerable<DateOnly> MosaicDates(DateOnly date, UncertaintySample rule) =>
        rule == UncertaintySample.Symmetric
            ? Before(date.AddYears(-1).AddDays(Season), Season).Concat(Before(date, Season))
            : Before(date, SampleDays.Longest);

    private static IEnumerable<DateOnly> SeasonalDates(DateOnly date) =>
        Before(Period.QuarterOf(date).FirstDay, Season);

    private static IEnumerable<DateOnly> Before(DateOnly date, int count) =>
        Enumerable.Range(-count, count).Select(date.AddDays);

    private static bool IsWeekend(DateOnly date) => date.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday;

    private DayPlan Plan(DateOnly date, UncertaintySample rule)
    {
        var mosaic = Sample(MosaicDates(date, rule), method.MinimumSampleDays);
        var quarter = Period.QuarterOf(date);
        var seasonal = seasons[quarter] = seasons.GetValueOrDefault(quarter) ?? Sample(SeasonalDates(date), 1);
        var histogram = rule == UncertaintySample.DayType ? DayTypeSample(date) : mosaic;
        return new DayPlan(Timeline.Day(date), IsWeekend(date), histogram, mosaic, seasonal);
    }

    private SampleDays DayTypeSample(DateOnly date)
    {
        var size = IsWeekend(date) ? WeekendDays : Weekdays;
        return Sample(
            Before(date, SampleDays.Longest).Where(day => IsWeekend(day) == IsWeekend(date)).TakeLast(size),
            size * method.MinimumDayTypePercent / 100);
    }

    private SampleDays Sample(IEnumerable<DateOnly> dates, double needed) =>
        new([.. dates.Select(Timeline.Day)], (int)Math.Ceiling(needed));
}
