namespace RseReports.Sample;

/// <summary>Adjusts an area's ramp after its interties are scheduled, so that it fails only in an episode.</summary>
internal sealed class RampAdjuster(Evaluation evaluation, AreaHour area)
{
    private const double StepShare = 0.004;
    private const int MaxSteps = 40;
    private const double MaxLostShare = 0.2;

    /// <summary>Runs the area's tests, and returns whether its offers changed.</summary>
    public bool Apply()
    {
        evaluation.Test(area);
        var hasChanged = RestoreMargin(up: true) | RestoreMargin(up: false);
        if (area.Episode is not { IsReplaced: true } episode)
        {
            return hasChanged;
        }

        // Takes fast range away, by bisection, until the hour's worst margin is the episode's.
        var target = episode.MarginMw(area.Hour, area.Area);
        var (enough, tooMuch) = (0.0, MaxLostShare * area.Area.SizeMw);
        while (tooMuch - enough > 0.0002 * area.Area.SizeMw)
        {
            var lost = (enough + tooMuch) / 2;
            area.Fleet.Lose(episode, lost);
            evaluation.Test(area);
            (enough, tooMuch) = WorstMargin(episode.IsUpward) > target ? (lost, tooMuch) : (enough, lost);
        }

        RestoreMargin(!episode.IsUpward);
        return true;
    }

    /// <summary>
    /// Operators who see a failure coming offer more. They cannot after a loss of capacity or a change of weather,
    /// and after undersupply they reach only the episode's margin.
    /// </summary>
    private bool RestoreMargin(bool up)
    {
        var episode = area.Episode is { IsReplaced: false } planted && planted.IsUpward == up ? planted : null;
        if (episode is { Cause: not Cause.Undersupply })
        {
            return false;
        }

        var target = episode?.MarginMw(area.Hour, area.Area) ?? 0;
        var steps = 0;
        for (; steps < MaxSteps && WorstMargin(up) < target; steps++)
        {
            area.Fleet.Widen(up, StepShare * area.Area.SizeMw);
            evaluation.Test(area);
        }

        return steps > 0;
    }

    private double WorstMargin(bool up) => -area.Tests.Max(test => test.Flexibility(up, area.Hour.Day.Rules).Shortfall);
}
