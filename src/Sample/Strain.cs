namespace RseReports.Sample;

/// <summary>Settles an area's ramp once its interties are scheduled, so that only a cause fails it.</summary>
internal sealed class Strain(Evaluation evaluation, AreaHour area)
{
    private const double StepShare = 0.004;
    private const int MostSteps = 40;
    private const double MostLostShare = 0.2;

    /// <summary>Leaves the area tested, and tells whether its offers changed.</summary>
    public bool Apply()
    {
        evaluation.Test(area);
        var hasChanged = Mend(up: true) | Mend(up: false);
        if (area.Episode is not { IsReplaced: true } episode)
        {
            return hasChanged;
        }

        // Takes fast range away, by bisection, until the hour's worst margin is the episode's.
        var target = episode.MarginMw(area.Hour, area.Area);
        var (enough, tooMuch) = (0.0, MostLostShare * area.Area.SizeMw);
        while (tooMuch - enough > 0.0002 * area.Area.SizeMw)
        {
            var lost = (enough + tooMuch) / 2;
            area.Fleet.Lose(episode, lost);
            evaluation.Test(area);
            (enough, tooMuch) = WorstMargin(episode.IsUpward) > target ? (lost, tooMuch) : (enough, lost);
        }

        Mend(!episode.IsUpward);
        return true;
    }

    /// <summary>
    /// Operators who see a failure coming offer more. They cannot after a loss of capacity or a turn of the weather,
    /// and after undersupply they get only so far.
    /// </summary>
    private bool Mend(bool up)
    {
        var episode = area.Episode is { IsReplaced: false } planted && planted.IsUpward == up ? planted : null;
        if (episode is { Cause: not Cause.Undersupply })
        {
            return false;
        }

        var target = episode?.MarginMw(area.Hour, area.Area) ?? 0;
        var steps = 0;
        for (; steps < MostSteps && WorstMargin(up) < target; steps++)
        {
            area.Fleet.Widen(up, StepShare * area.Area.SizeMw);
            evaluation.Test(area);
        }

        return steps > 0;
    }

    private double WorstMargin(bool up) => -area.Tests.Max(test => test.Flexibility(up, area.Hour.Day.Rules).Shortfall);
}
