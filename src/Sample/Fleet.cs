namespace RseReports.Sample;

/// <summary>An area's resources, and what it offers from them each hour.</summary>
internal sealed class Fleet(SampleArea area)
{
    // On the day of an outage the ISO already counts on half of its peaker.
    private const double OutageHeadroom = -0.035;

    // Base schedules load the cheapest resources first.
    private static readonly Role[][] LoadingOrder = [[Role.Hydro], [Role.Fast, Role.Slow], [Role.Peaker]];

    private readonly double[] expectedNeeds = new double[SampleHour.Quarters];
    private Commitment planned;
    private (double Need, bool HasOutage) evening = (double.MinValue, false);

    public Unit[] Units { get; } = [.. area.Plants.Select(plant => new Unit(plant, area))];

    /// <summary>The ISO offers all day what its evening will need, so its bid range follows its net load.</summary>
    public static Fleet For(SampleArea area, SampleDay day, Episode? episode)
    {
        var fleet = new Fleet(area);
        foreach (var hour in day.Hours.Where(hour => area.IsIso && hour.Clock is >= 17 and <= 20))
        {
            Outlook[] outlooks =
                [.. Enumerable.Range(0, SampleHour.Quarters).Select(at => Forecaster.Of(area, hour, at, episode))];
            fleet.PlanFixedSchedules(hour, outlooks);
            var need = Enumerable.Range(0, SampleHour.Quarters).Max(quarter => fleet.Need(hour, outlooks, quarter));
            fleet.evening = (Math.Max(fleet.evening.Need, need), episode is { Cause: Cause.Outage });
        }

        return fleet;
    }

    /// <summary>
    /// Offers enough to cover the hour's forecast with room to spare, unless an episode takes that room.
    /// A change of weather comes too late for the offers and the base schedules.
    /// </summary>
    public void Offer(SampleHour hour, Outlook[] outlooks, Episode? episode)
    {
        var tightness = outlooks.Average(outlook => outlook[Run.Rse].NetLoad) / area.SizeMw;
        var basePrice = area.CostFactor * (14 + (36 * tightness)) * (!hour.Day.IsTight ? 1 : area.IsIso ? 1.8 : 1.4)
            * (1 + (0.25 * area.SharedNoise[Topic.Cost].Drift(hour.Number / 200.0)))
            * (1 + (0.14 * area.Noise[Topic.Cost].Drift(hour.Number / 17.0)));
        foreach (var unit in Units)
        {
            unit.Start = unit.Schedules[^1];
            unit.BasePrice = basePrice;
        }

        PlanFixedSchedules(hour, outlooks);
        for (var quarter = 0; quarter < SampleHour.Quarters; quarter++)
        {
            var surprise = episode?.NetLoadChange(hour.Clock + ((quarter + 0.5) / SampleHour.Quarters)) ?? 0;
            expectedNeeds[quarter] = Need(hour, outlooks, quarter) - (area.SizeMw * surprise);
        }

        var (low, high) = (expectedNeeds.Min(), Math.Max(expectedNeeds.Max(), evening.Need));
        Commit(Commitment.Spanning(
            low - Headroom(Topic.RoomDown, hour), high + RoomUp(hour, tightness, evening.HasOutage), area.SizeMw));
        if (episode is { LosesCapacity: true })
        {
            var room = episode.IsUpward ? planned.Highest - high : low - planned.Lowest;
            Lose(episode, Math.Max(0, room - episode.MarginMw(hour, area)));
        }
    }

    /// <summary>Sets how much range an episode removes in this hour.</summary>
    public void Lose(Episode episode, double mw) => Commit(planned with { Loss = (mw, episode) });

    /// <summary>Offers more fast range.</summary>
    public void Widen(bool up, double mw) => Commit(up
        ? planned with { FastMax = planned.FastMax + mw }
        : planned with { FastMin = Math.Max(0, planned.FastMin - mw) });

    /// <summary>
    /// An area schedules one level for the hour, a little off its forecast. The ISO's schedules follow each interval,
    /// and leave part of the load to the real-time market.
    /// </summary>
    public void SetBaseSchedules(SampleHour hour, Outlook[] outlooks)
    {
        var noise = area.Noise[Topic.BaseSchedule];
        if (area.IsIso)
        {
            for (var quarter = 0; quarter < SampleHour.Quarters; quarter++)
            {
                var left = 0.09 + (0.015 * noise.Drift((hour.Number + (quarter / 4.0)) / 3));
                Schedule(expectedNeeds[quarter] * (1 - left), quarter..(quarter + 1));
            }

            return;
        }

        var scatter = noise.Drift(hour.Number / 5.0) + (0.85 * noise[Topic.Flicker].Normal(hour.Number));
        var load = outlooks.Average(outlook => outlook[Run.Rse].Load);
        Schedule(expectedNeeds.Average() + (load * (area.SchedulingBias + (area.SchedulingError * scatter))), ..);
    }

    /// <summary>Whether the tests see a resource.</summary>
    public bool IsTested(Unit unit, SampleHour hour) =>
        !area.IsIso || hour.Day.Rules.IsoLowPriorityExports || !unit.Plant.IsLowPriorityExport;

    /// <summary>An area's spare capacity shrinks towards the peak. The ISO's is the same all day.</summary>
    private double RoomUp(SampleHour hour, double tightness, bool hasOutage) =>
        !area.IsIso ? Headroom(Topic.RoomUp, hour) * (1.5 - (0.75 * Math.Min(1, tightness)))
        : hasOutage ? area.SizeMw * OutageHeadroom
        : area.SizeMw * (0.055 + (0.02 * area.Noise[Topic.RoomUp].Drift(hour.Day.Number / 3.0)));

    private double Headroom(Topic direction, SampleHour hour) =>
        area.SizeMw * ((area.IsIso ? 0.07 : 0.04) + (0.012 * area.Noise[direction].Drift(hour.Number / 11.0)));

    /// <summary>What the test expects of the dispatchable resources.</summary>
    private double Need(SampleHour hour, Outlook[] outlooks, int quarter)
    {
        var need = outlooks[quarter][Run.Rse].Load;
        foreach (var unit in Units)
        {
            need -= unit.Plant.IsDispatchable || !IsTested(unit, hour) ? 0 : unit.Sign * unit.BaseSchedules[quarter];
        }

        return need;
    }

    private void PlanFixedSchedules(SampleHour hour, Outlook[] outlooks)
    {
        var interties = new Interties(area, hour);
        foreach (var (index, unit) in Units.Index())
        {
            var role = unit.Plant.Role;
            if (role is Role.Solar or Role.Wind)
            {
                for (var quarter = 0; quarter < SampleHour.Quarters; quarter++)
                {
                    var (test, market) = (outlooks[quarter][Run.Rse], outlooks[quarter][Run.Fmm]);
                    unit.BaseSchedules[quarter] = role == Role.Solar ? test.Solar : test.Wind;
                    unit.Schedules[quarter] = role == Role.Solar ? market.Solar : market.Wind;
                }
            }
            else if (role == Role.Hourly)
            {
                (unit.Max, var expected) = interties.Volumes(index);
                Array.Fill(unit.BaseSchedules, expected);
                Array.Fill(unit.Schedules, unit.Max);
            }
        }
    }

    /// <summary>Spreads a total over the dispatchable resources, none of which goes quite to a limit.</summary>
    private void Schedule(double total, Range quarters)
    {
        const double Spare = 0.05;
        var left = total;
        foreach (var unit in Units)
        {
            left -= unit.Plant.IsDispatchable ? Mw.Lerp(unit.Min, unit.Max, Spare) : 0;
        }

        foreach (var roles in LoadingOrder)
        {
            var group = Array.FindAll(Units, unit => roles.Contains(unit.Plant.Role));
            var range = group.Sum(unit => unit.Max - unit.Min);
            var loading = Math.Clamp(left / range, 0, 1 - (2 * Spare));
            left -= loading * range;
            foreach (var unit in group)
            {
                unit.BaseSchedules.AsSpan(quarters).Fill(Mw.Round(Mw.Lerp(unit.Min, unit.Max, Spare + loading)));
            }
        }
    }

    private void Commit(Commitment commitment)
    {
        planned = commitment;
        foreach (var unit in Units.Where(unit => unit.Plant.IsDispatchable))
        {
            var (min, max) = commitment.Limits(unit.Plant);
            (unit.Min, unit.Max) = (Mw.Round(min), Mw.Round(max));
        }
    }
}
