namespace RseReports.Pipeline.Sample;

/// <summary>An area's resources, and what it offers from them each hour.</summary>
internal sealed class Fleet(SampleArea area)
{
    private Commitment planned;
    private double lowestNeed;

    public Unit[] Units { get; } = [.. Plant.Of(area).Select(plant => new Unit(plant, area))];

    /// <summary>
    /// Offers enough to cover the hour's forecast with room to spare, unless an episode takes that room.
    /// </summary>
    public void Offer(SampleHour hour, Outlook[] outlooks, Episode? episode)
    {
        var tightness = outlooks.Average(outlook => outlook[Run.Rse].NetLoad) / area.SizeMw;
        var goingPrice = area.CostFactor * (14 + (36 * tightness)) * (!hour.Day.IsTight ? 1 : area.IsIso ? 1.8 : 1.4)
            * (1 + (0.25 * area.SharedNoise[Topic.Cost].Drift(hour.Number / 200.0)))
            * (1 + (0.14 * area.Noise[Topic.Cost].Drift(hour.Number / 17.0)));
        foreach (var unit in Units)
        {
            unit.Start = unit.Schedules[^1];
            unit.GoingPrice = goingPrice;
            PlanFixedSchedule(unit, hour, outlooks, tightness);
        }

        var needs = Enumerable.Range(0, SampleHour.Quarters).Select(quarter => Need(hour, outlooks, quarter)).ToArray();
        var roomUp = episode?.Strain == Strain.CapacityUp ? episode.MarginMw(hour, area) : RoomUp(hour, tightness);
        var roomDown = episode?.Strain == Strain.CapacityDown
            ? episode.MarginMw(hour, area)
            : Room(Topic.RoomDown, hour);
        var (slowMin, slowMax) = (0.07 * area.SizeMw, 0.13 * area.SizeMw);
        lowestNeed = needs.Min();
        var fastMin = Math.Max(0, lowestNeed - roomDown - slowMin);
        planned = new(fastMin, Math.Max(fastMin, needs.Max() + roomUp - slowMax), slowMin, slowMax);
        Commit(planned);
    }

    /// <summary>
    /// Trades part (0 to 1) of the fast range for slow range, which costs ramp but leaves enough bid range.
    /// </summary>
    public void SlowDown(Strain strain, double part)
    {
        var range = planned.FastMax - planned.FastMin;
        var rise = part * Math.Clamp((0.99 * lowestNeed) - planned.FastMin, 0, range);
        Commit(strain == Strain.RampUp
            ? planned with { FastMax = planned.FastMax - (part * range), SlowMax = planned.SlowMax + (part * range) }
            : planned with { FastMin = planned.FastMin + rise, SlowMin = 0 });
    }

    /// <summary>Spreads the forecast, a little off, over the dispatchable resources.</summary>
    public void SetBaseSchedules(SampleHour hour, Outlook[] outlooks)
    {
        var dispatchable = Array.FindAll(Units, unit => unit.Plant.IsDispatchable);
        var (min, max) = (dispatchable.Sum(unit => unit.Min), dispatchable.Sum(unit => unit.Max));
        var miss = (area.IsIso ? -0.04 : 0) + (0.015 * area.Noise[Topic.BaseSchedule].Drift(hour.Number / 3.0));
        var scheduled = Enumerable.Range(0, SampleHour.Quarters).Average(quarter => Need(hour, outlooks, quarter))
            + (area.SizeMw * miss);
        var loading = Math.Clamp((scheduled - min) / (max - min), 0.03, 0.94);
        foreach (var unit in dispatchable)
        {
            Array.Fill(unit.BaseSchedules, Mw.Round(Mw.Blend(unit.Min, unit.Max, loading)));
        }
    }

    /// <summary>Whether the tests see a resource.</summary>
    public bool IsTested(Unit unit, SampleHour hour) =>
        !area.IsIso || hour.Day.Rules.IsoLowPriorityExports || !unit.Plant.IsLowPriorityExport;

    /// <summary>Spare capacity shrinks towards the peak, and the ISO's does so for hours around a shortage.</summary>
    private double RoomUp(SampleHour hour, double tightness)
    {
        var evening = area.IsIso && hour.Day.IsTight ? Math.Max(0, 1 - (Math.Abs(hour.Clock - 18) / 6.0)) : 0;
        return Room(Topic.RoomUp, hour) * (1.5 - (0.75 * Math.Min(1, tightness))) * (1 - (0.55 * evening));
    }

    private double Room(Topic direction, SampleHour hour) =>
        area.SizeMw * (0.22 + (0.05 * area.Noise[direction].Drift(hour.Number / 11.0)));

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

    private void PlanFixedSchedule(Unit unit, SampleHour hour, Outlook[] outlooks, double tightness)
    {
        var plant = unit.Plant;
        if (plant.Role is Role.Solar or Role.Wind)
        {
            for (var quarter = 0; quarter < SampleHour.Quarters; quarter++)
            {
                var (test, market) = (outlooks[quarter][Run.Rse], outlooks[quarter][Run.Fmm]);
                unit.BaseSchedules[quarter] = plant.Role == Role.Solar ? test.Solar : test.Wind;
                unit.Schedules[quarter] = plant.Role == Role.Solar ? market.Solar : market.Wind;
            }
        }
        else if (plant.Role == Role.Hourly)
        {
            // Wheels and firm exports are sold in blocks of a day. Both legs of a wheel draw the same number.
            var isWheel = plant.IntertieType == "wheel";
            var isBlock = isWheel || (plant.IsExport && !plant.IsLowPriorityExport);
            var drift = area.Noise[Topic.Volume].Branch(isWheel ? -1 : Array.IndexOf(Units, unit))
                .Drift(isBlock ? hour.Day.Number / 4.0 : hour.Number / 9.0);
            var shape = isBlock ? 1 : plant.IsExport ? 1.5 - (0.7 * tightness) : 0.2 + (0.85 * tightness);
            var isEconomic = plant.Priority == Plant.Economic;
            var scarcity = hour.Day.IsTight && isEconomic && !plant.IsExport ? 0.5 : 1;
            unit.Max =
                Math.Max(plant.Steps, Math.Round(area.SizeMw * plant.Share * shape * scarcity * (1 + (0.25 * drift))));
            var belowGoingPrice = Math.Clamp((1 - plant.Cheapest) / (plant.Dearest - plant.Cheapest), 0, 1);
            var expected = !isEconomic ? 1 : plant.IsExport ? 1 - belowGoingPrice : belowGoingPrice;
            Array.Fill(unit.BaseSchedules, Math.Round(unit.Max * expected));
            Array.Fill(unit.Schedules, unit.Max);
        }
    }

    private void Commit(Commitment commitment)
    {
        foreach (var unit in Units)
        {
            if (unit.Plant.Role == Role.Fast)
            {
                unit.Min = Mw.Round(unit.Plant.MustRun * commitment.FastMin);
                var fastRange = Math.Max(0, commitment.FastMax - commitment.FastMin);
                unit.Max = Mw.Round(unit.Min + (unit.Plant.Share * fastRange));
            }
            else if (unit.Plant.Role == Role.Slow)
            {
                (unit.Min, unit.Max) = (Mw.Round(commitment.SlowMin), Mw.Round(commitment.SlowMax));
            }
        }
    }

    private readonly record struct Commitment(double FastMin, double FastMax, double SlowMin, double SlowMax);
}
