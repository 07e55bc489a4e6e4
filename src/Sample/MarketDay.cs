namespace RseReports.Sample;

/// <summary>
/// Simulates one trade date hour by hour: offers, hourly interties, the tests, then the markets under their limits.
/// </summary>
internal sealed class MarketDay(SampleDay day, SampleArea[] members, IntertieAdder[] adders)
{
    private static readonly Run[] AfterFmm = [Run.Hasp, Run.Advisory, Run.Rtd0, Run.Rtd5, Run.Rtd10];

    private readonly Fleet[] fleets = Array.ConvertAll(members, area => Fleet.For(area, day, Episodes.On(day, area)));
    private readonly Episode?[] episodes = Array.ConvertAll(members, area => Episodes.On(day, area));
    private readonly bool[] optedIn = Array.ConvertAll(members, area => area.HasOptedIn(day.Date));
    private readonly double[] ties = Array.ConvertAll(members, area => area.TieOn(day, Episodes.On(day, area)));
    private readonly CarryOver[] carryOvers = new CarryOver[members.Length];

    /// <summary>Each hour changes the fleets, so use it before enumerating the next.</summary>
    public IEnumerable<AreaHour[]> Simulate()
    {
        // The hour before midnight is simulated again, untested, to give the day a state to start from.
        var warmUp = StartHour(new SampleDay(day.Date.AddDays(-1)).Hours[^1]);
        ScheduleHour(warmUp, new MeritOrder(warmUp), isFirst: true);
        Dispatch(warmUp, new MeritOrder(warmUp));
        foreach (var hour in day.Hours)
        {
            var areas = StartHour(hour);
            var evaluation = new Evaluation(areas, adders);
            var offers = new MeritOrder(areas);
            Array.ForEach(Array.FindAll(areas, area => area.Episode is not null), evaluation.Test);
            ScheduleHour(areas, offers, isFirst: false);
            var changed = areas.Count(area => new RampAdjuster(evaluation, area).Apply());
            Dispatch(areas, changed > 0 ? new MeritOrder(areas) : offers);
            yield return areas;
        }
    }

    /// <summary>
    /// HASP settles the hourly interties, knowing of capacity failures: those do not depend on its result.
    /// </summary>
    private void ScheduleHour(AreaHour[] areas, MeritOrder offers, bool isFirst)
    {
        offers.SetLimits(unit =>
            unit.Plant.IsDispatchable && !isFirst ? unit.Reach(unit.Start, 40) : (unit.Min, unit.Max));
        bool IsShort(AreaHour area, bool up) =>
            area.Episode is not null && area.Tests.Any(test => test.Capacity(up, day.Rules).Failed);
        offers.Clear(
            Array.ConvertAll(areas, area =>
                Enumerable.Range(0, SampleHour.Quarters).Average(quarter => area.NetDemand(quarter, Run.Hasp))),
            Array.ConvertAll(areas, area =>
                area.TransferRange(IsShort(area, up: true), IsShort(area, up: false), area.Before.Transfer)));
        offers.Schedule((unit, level) =>
        {
            Array.Fill(unit.Schedules, level);
            unit.Start = isFirst ? level : unit.Start;
        });
    }

    private void Dispatch(AreaHour[] areas, MeritOrder offers)
    {
        for (var quarter = 0; quarter < SampleHour.Quarters; quarter++)
        {
            Dispatch(areas, offers, quarter);
        }

        for (var index = 0; index < areas.Length; index++)
        {
            carryOvers[index] = areas[index].After;
        }
    }

    private void Dispatch(AreaHour[] areas, MeritOrder offers, int quarter)
    {
        var ranges = Array.ConvertAll(areas, area => area.TransferRange(
            area.Tests[quarter].Fails(up: true, day.Rules),
            area.Tests[quarter].Fails(up: false, day.Rules),
            quarter == 0 ? area.Before.Transfer : area.Clearings[quarter - 1, (int)Run.Fmm].Transfer));
        offers.SetLimits(unit => unit.Plant.IsDispatchable
            ? unit.Reach(quarter == 0 ? unit.Start : unit.Schedules[quarter - 1], 15)
            : (unit.Schedules[quarter], unit.Schedules[quarter]));

        // A trip takes all that the area could still reach or import, and more. Only the binding markets see it.
        double Tripped(AreaHour area, int index) => area.Undersupply > 0 && quarter == SampleHour.Quarters - 1
            ? offers.HighestSupply(index) + ranges[index].Ceiling + area.Undersupply
                + area.Adders(quarter, Run.Fmm).Conformance - area.NetDemand(quarter, Run.Fmm)
            : 0;
        void Clear(Run run)
        {
            var demands = new double[areas.Length];
            for (var index = 0; index < areas.Length; index++)
            {
                var area = areas[index];
                demands[index] = area.NetDemand(quarter, run) + (run >= Run.Fmm ? Tripped(area, index) : 0);
            }

            var clearings = offers.Clear(demands, ranges);
            for (var index = 0; index < areas.Length; index++)
            {
                areas[index].Clearings[quarter, (int)run] = clearings[index];
            }
        }

        Clear(Run.Fmm);
        offers.Schedule((unit, level) => unit.Schedules[quarter] = level);
        Array.ForEach(AfterFmm, Clear);
    }

    private AreaHour[] StartHour(SampleHour hour)
    {
        var baseTransfers = members.Zip(ties, (area, tie) =>
            Math.Clamp(Math.Round(0.45 * area.TieMw * area.Noise[Topic.BaseTransfer].Drift(hour.Number / 13.0)),
                -tie, tie)).ToArray();
        var areas = new AreaHour[members.Length];
        for (var index = 0; index < areas.Length; index++)
        {
            var isIso = members[index].IsIso;
            areas[index] = new AreaHour(members[index], hour, fleets[index], episodes[index])
            {
                Before = carryOvers[index],
                TransferCapacity = isIso ? ties.Sum() : ties[index],
                BaseTransfer = isIso ? -baseTransfers.Sum() : baseTransfers[index],
                HasOptedIn = optedIn[index],
            };
            fleets[index].Offer(hour, areas[index].Outlooks, areas[index].Episode);
        }

        return areas;
    }
}
