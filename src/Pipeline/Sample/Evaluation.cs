namespace RseReports.Pipeline.Sample;

/// <summary>Gathers the terms of an hour's tests from the forecasts and the resources.</summary>
internal sealed class Evaluation
{
    private const double UpwardSpreads = 2.3;
    private const double DownwardSpreads = 2.15;

    private readonly double[] summedSpreads = new double[SampleHour.Quarters];
    private readonly double[] footprintSpreads = new double[SampleHour.Quarters];

    public Evaluation(AreaHour[] areas)
    {
        for (var quarter = 0; quarter < SampleHour.Quarters; quarter++)
        {
            var spreads = Array.ConvertAll(areas, area => area.Outlooks[quarter].SpreadMw);
            summedSpreads[quarter] = spreads.Sum();

            // Errors are mostly independent between areas.
            footprintSpreads[quarter] =
                Mw.Blend(Math.Sqrt(spreads.Sum(spread => spread * spread)), summedSpreads[quarter], 0.15);
        }
    }

    /// <summary>The T-55 run. Areas mend their offers before T-40 more often than they spoil them.</summary>
    public static TestInputs EarlierRun(AreaHour area, int quarter)
    {
        var (final, noise) = (area.Tests[quarter], area.Area.Noise[Topic.EarlyRun]);
        var change = noise.Chance(0.6, area.Hour.Number)
            ? Mw.Round(area.Area.SizeMw * noise[Topic.Depth].Between(-0.03, 0.015, area.Hour.Number)
                * (area.Area.IsIso ? 0.4 : 1))
            : 0;
        TestSide Changed(TestSide side) =>
            side with { BidRange = Math.Max(0, side.BidRange + change), Ramp = side.Ramp + change };
        return final with { Up = Changed(final.Up), Down = Changed(final.Down) };
    }

    public void Test(AreaHour area)
    {
        area.Fleet.SetBaseSchedules(area.Hour, area.Outlooks);
        for (var quarter = 0; quarter < SampleHour.Quarters; quarter++)
        {
            area.Tests[quarter] = Inputs(area, quarter);
        }
    }

    /// <summary>Slows the fleet, by bisection, until the hour's worst flexibility margin is the episode's.</summary>
    public void StrainRamp(AreaHour area, Episode episode)
    {
        var (enough, tooMuch) = (0.0, 1.0);
        while (tooMuch - enough > 0.001)
        {
            var part = (enough + tooMuch) / 2;
            area.Fleet.Slow(episode.Strain, part);
            Test(area);
            var isUpward = episode.Strain == Strain.RampUp;
            var margin = -area.Tests.Max(test => test.Flexibility(isUpward, area.Hour.Day.Rules).Shortfall);
            (enough, tooMuch) = margin > episode.MarginMw(area.Hour, area.Area) ? (part, tooMuch) : (enough, part);
        }
    }

    private TestInputs Inputs(AreaHour area, int quarter)
    {
        double generation = 0, imports = 0, exports = 0, rangeUp = 0, rangeDown = 0, rampUp = 0, rampDown = 0;
        foreach (var unit in area.Fleet.Units)
        {
            if (!area.Fleet.Counts(unit, area.Hour))
            {
                continue;
            }

            var (plant, level) = (unit.Plant, unit.BaseSchedules[quarter]);
            (plant.IsExport ? ref exports : ref plant.IntertieType is null ? ref generation : ref imports) += level;
            var (low, high) = plant.IsDispatchable
                ? unit.Reach(unit.Start, 15 * (quarter + 1))
                : (unit.Schedules[quarter], unit.Schedules[quarter]);
            rampUp += unit.Sign * (high - unit.Start);
            rampDown += unit.Sign * (unit.Start - low);
            rangeUp += plant.IsDispatchable ? unit.Max - level : 0;
            rangeDown += plant.IsDispatchable ? level - unit.Min : 0;
        }

        TestSide Side(double spreads, double transfer, double range, double ramp, double intertieShare)
        {
            var uncertainty = Mw.Round(spreads * area.Outlooks[quarter].SpreadMw);
            var diversity = uncertainty * (1 - (footprintSpreads[quarter] / summedSpreads[quarter]));
            return new(
                Mw.Round(Math.Max(0, area.TransferCapacity - transfer)), Mw.Round(range), Mw.Round(ramp), uncertainty,
                Mw.Round(spreads * footprintSpreads[quarter]), Mw.Round(diversity), Math.Max(0, -transfer),
                Mw.Round(intertieShare * Math.Abs(imports - exports)));
        }

        var (load, before) = (area.Outlooks[quarter][Run.Rse].Load, area.Before);
        var hasResponse = area.Area.Number % 4 != 3 && area.Hour.Clock is >= 16 and <= 20;
        return new(
            load, hasResponse ? Math.Round(0.012 * area.Area.SizeMw) : 0, Mw.Round(load - before.Load),
            Mw.Round(generation), Mw.Round(imports), Mw.Round(exports), Mw.Round(before.Undersupply),
            Side(UpwardSpreads, before.Transfer, rangeUp, rampUp, intertieShare: 0.05),
            Side(DownwardSpreads, -before.Transfer, rangeDown, rampDown, intertieShare: 0.02));
    }
}
